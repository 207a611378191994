//! Writes out the fragments of a `macro_rules!` macro, so that no later stage meets one.
//!
//! A fragment such as `$size:expr` arrives in an invisible group. The compiler ignores such groups
//! in a derive's output, so `$size * 2` would become `1 + 2 * 2`. Here it becomes `(1 + 2) * 2`.
//! This works on tokens, because a fragment may stand in the arguments of a macro.

use proc_macro2::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Expr, GenericArgument, Path, PathArguments, Type, parse2};

use super::tokens::{is_punct, is_word, regroup};

/// `code` without invisible groups.
pub fn write_out(code: TokenStream) -> TokenStream {
    if !has_fragment(code.clone()) {
        return code;
    }
    let mut trees = code.into_iter().peekable();
    let mut written = Vec::new();
    while let Some(tree) = trees.next() {
        match &tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let fragment = write_out(group.stream());
                // Or `x:$ty` could become `x:::std::…`.
                if let Some(TokenTree::Punct(last)) = written.last_mut() {
                    let span = last.span();
                    *last = Punct::new(last.as_char(), Spacing::Alone);
                    last.set_span(span);
                }
                written.extend(delimit(fragment, &written, trees.peek()));
            }
            TokenTree::Group(group) if !is_quoted(&written) && has_fragment(group.stream()) => {
                written.push(regroup(group, write_out(group.stream())));
            }
            _ => written.push(tree),
        }
    }
    written.into_iter().collect()
}

fn has_fragment(code: TokenStream) -> bool {
    code.into_iter().any(|tree| {
        matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::None || has_fragment(group.stream()))
    })
}

/// Whether the next group is the argument of `stringify!`, whose text must not change.
fn is_quoted(before: &[TokenTree]) -> bool {
    matches!(before, [.., name, bang] if is_punct(Some(bang), "!") && is_word(Some(name), "stringify"))
}

/// The fragment, with what it needs to keep its meaning between its neighbours.
fn delimit(fragment: TokenStream, before: &[TokenTree], next: Option<&TokenTree>) -> TokenStream {
    let separates = |tree: Option<&TokenTree>| tree.is_none() || is_punct(tree, ",;");
    let is_alone = separates(before.last()) && separates(next);
    if is_word(fragment.clone().into_iter().next().as_ref(), "let") {
        return if is_punct(next, ";") { fragment } else { quote!(#fragment;) };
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
