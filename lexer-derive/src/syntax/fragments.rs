//! Writes out the fragments of a `macro_rules!` macro, where the derive has to read them.
//!
//! A fragment such as `$size:expr` arrives in an invisible group. The compiler ignores such a group
//! once a derive has looked at it, so `$size * 2` would become `1 + 2 * 2`. Here it becomes
//! `(1 + 2) * 2`. The brackets in a closure's body and a macro's arguments are passed on unopened,
//! and the fragments in them keep their meaning.

use proc_macro2::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{Expr, GenericArgument, Pat, Path, PathArguments, Type, parse2};

use super::tokens::{is_punct, is_word, regroup};

/// Where a token stands. That decides whether a group there is opened.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// A closure's parameters or its return type.
    Head,
    /// A closure's body.
    Body,
    /// An expression that syn will print, which rebuilds the groups of any closure in it.
    Printed,
    Elsewhere,
}

/// `code`, which starts at `place`, without invisible groups.
pub fn write_out(code: TokenStream, mut place: Place) -> TokenStream {
    if !has_fragment(code.clone()) {
        return code;
    }
    let mut trees = code.into_iter().peekable();
    let mut written = Vec::new();
    while let Some(tree) = trees.next() {
        place = place.of(&tree, &written);
        match &tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let fragment = write_out(group.stream(), place);
                // Or `x:$ty` could become `x:::std::…`.
                if let Some(TokenTree::Punct(last)) = written.last_mut() {
                    let span = last.span();
                    *last = Punct::new(last.as_char(), Spacing::Alone);
                    last.set_span(span);
                }
                written.extend(delimit(fragment, &written, trees.peek()));
            }
            TokenTree::Group(group) if place != Place::Body && !ends_with_macro(&written) => {
                let inside = if place == Place::Printed { place } else { Place::Elsewhere };
                written.push(regroup(group, write_out(group.stream(), inside)));
            }
            _ => written.push(tree),
        }
    }
    written.into_iter().collect()
}

/// The `parsed` expression, in a form that syn can print into the output.
pub fn printable(parsed: Expr) -> syn::Result<Expr> {
    let code = parsed.to_token_stream();
    if has_fragment(code.clone()) { parse2(write_out(code, Place::Printed)) } else { Ok(parsed) }
}

impl Place {
    /// The place of `tree`, if this is that of the last tree `before` it.
    fn of(self, tree: &TokenTree, before: &[TokenTree]) -> Place {
        let is_group = |kind| matches!(tree, TokenTree::Group(group) if group.delimiter() == kind);
        let (is_bar, last) = (is_punct(Some(tree), "|"), before.last());
        let starts_item = last.is_none() || is_punct(last, ",=") || is_word(last, "move");
        let is_value = is_punct(Some(tree), "=") || is_group(Delimiter::Parenthesis);
        match (self, before) {
            (Place::Elsewhere, _) if is_bar && starts_item => Place::Head,
            (Place::Head, _) if is_bar || is_group(Delimiter::Brace) => Place::Body,
            // A return type follows.
            (Place::Body, _) if is_punct(last, "-") && is_punct(Some(tree), ">") => Place::Head,
            // Another option follows.
            (Place::Body, [.., comma, _]) if is_value && is_punct(Some(comma), ",") => {
                Place::Elsewhere
            }
            _ => self,
        }
    }
}

fn has_fragment(code: TokenStream) -> bool {
    code.into_iter().any(|tree| {
        matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::None || has_fragment(group.stream()))
    })
}

/// Whether the next group holds a macro's arguments. After a keyword, `!` negates.
fn ends_with_macro(before: &[TokenTree]) -> bool {
    let [.., name, bang] = before else { return false };
    is_punct(Some(bang), "!") && parse2::<syn::Ident>(name.to_token_stream()).is_ok()
}

/// The fragment, with what it needs to keep its meaning between its neighbours.
fn delimit(fragment: TokenStream, before: &[TokenTree], next: Option<&TokenTree>) -> TokenStream {
    let separates = |tree: Option<&TokenTree>| tree.is_none() || is_punct(tree, ",;");
    let is_alone = separates(before.last()) && separates(next);
    if is_word(fragment.clone().into_iter().next().as_ref(), "let") {
        return if is_punct(next, ";") { fragment } else { quote!(#fragment;) };
    }
    let pattern = || Pat::parse_multi_with_leading_vert.parse2(fragment.clone());
    if is_punct(before.last(), "@&") && matches!(pattern(), Ok(Pat::Or(_)))
        || is_word(before.last(), "as") && is_punct(next, "<")
    {
        return quote!((#fragment));
    }
    let Ok(expression) = parse2(fragment.clone()) else {
        return match parse2(fragment.clone()) {
            Ok(Type::TraitObject(object)) if object.bounds.len() > 1 => quote!((#fragment)),
            Ok(Type::Path(ty)) if ty.qself.is_none() => with_turbofish(ty.path),
            _ => fragment,
        };
    };
    let count = |angle| before.iter().filter(|&tree| is_punct(Some(tree), angle)).count();
    if is_punct(before.last(), "<,") && is_punct(next, ">,") && count("<") > count(">") {
        let is_argument = parse2::<GenericArgument>(fragment.clone()).is_ok();
        return if is_argument { fragment } else { quote!({ #fragment }) };
    }
    let needs_parentheses = match expression {
        Expr::Assign(_) | Expr::Binary(_) | Expr::Break(_) | Expr::Cast(_) => !is_alone,
        Expr::Closure(_) | Expr::Range(_) | Expr::Return(_) | Expr::Struct(_) => !is_alone,
        // These may also be types or the ends of a range pattern, which must stay bare.
        Expr::RawAddr(_) | Expr::Reference(_) | Expr::Unary(_) => next.is_some_and(is_postfix),
        // A call of a field is not a call of a method.
        Expr::Field(_) => matches!(next, Some(TokenTree::Group(_))),
        _ => false,
    };
    if needs_parentheses { quote!((#fragment)) } else { fragment }
}

fn is_postfix(tree: &TokenTree) -> bool {
    match tree {
        TokenTree::Group(group) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
        }
        TokenTree::Punct(dot) if dot.as_char() == '.' => dot.spacing() == Spacing::Alone,
        _ => is_punct(Some(tree), "?"),
    }
}

/// A `$name:path` such as `parse<u8>` may stand for a value. `parse::<u8>` is valid anywhere.
fn with_turbofish(mut path: Path) -> TokenStream {
    for segment in &mut path.segments {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    path.into_token_stream()
}
