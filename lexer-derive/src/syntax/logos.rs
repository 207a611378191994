//! The loose spellings that logos' attribute parser lets through, rewritten as the usual ones.

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::{Block, Expr, ExprBlock, ExprIf, Member, Pat, Stmt, Token, UnOp, token};

use super::arguments::is_item_over;
use super::tokens::{is_punct, is_word};
use super::{Callback, Dialect};
use crate::diagnostics::{Diagnostics, Warning};

/// `arguments` with parentheses around each option's own, and with every comma in place.
pub fn normalise(arguments: TokenStream, diagnostics: &mut Diagnostics) -> TokenStream {
    let (mut code, mut start) = (Vec::from_iter(arguments), 0);
    while let [name, value, rest @ ..] = code.get(start..).unwrap_or_default() {
        let is = |word| is_word(Some(name), word);
        let (after, lacks_comma) = (start + 2, !rest.is_empty() && !is_punct(rest.first(), ","));
        match value {
            TokenTree::Group(old) if is("error") || is("ignore") || is("skip") => {
                let mut list =
                    Group::new(Delimiter::Parenthesis, normalise(old.stream(), diagnostics));
                list.set_span(old.span());
                code[start + 1] = list.into();
                if lacks_comma {
                    code.insert(after, Punct::new(',', Spacing::Alone).into());
                }
            }
            TokenTree::Literal(_) if is("skip") && lacks_comma => {
                ignore_to_comma(&mut code, after, diagnostics);
            }
            TokenTree::Ident(_)
                if (is("subpattern") || is("type")) && is_punct(rest.first(), ",") =>
            {
                code[after] = Punct::new('=', Spacing::Alone).into();
            }
            TokenTree::Punct(_) if is("priority") && is_punct(rest.first(), "+") => {
                drop(code.remove(after))
            }
            _ => {
                let closure = if is("callback") { after } else { start };
                drop_after_block(&mut code, closure, diagnostics);
            }
        }
        start = comma_from(&code, start) + 1;
    }
    code.into_iter().collect()
}

/// logos ends a closure with the brackets that its body starts with: `|lex| { … };`. This drops
/// what follows one at `start`.
fn drop_after_block(code: &mut Vec<TokenTree>, start: usize, diagnostics: &mut Diagnostics) {
    let [open, TokenTree::Ident(_), close, TokenTree::Group(_), next, ..] = &code[start..] else {
        return;
    };
    let ends_body = match next {
        TokenTree::Ident(word) => word != "as",
        TokenTree::Punct(punct) => punct.as_char() == ';',
        TokenTree::Literal(_) => true,
        TokenTree::Group(_) => false,
    };
    if !ends_body || !is_punct(Some(open), "|") || !is_punct(Some(close), "|") {
        return;
    }
    if !is_punct(Some(next), ";") || comma_from(code, start) > start + 5 {
        ignore_to_comma(code, start + 4, diagnostics);
    } else {
        code.remove(start + 4);
    }
}

fn ignore_to_comma(code: &mut Vec<TokenTree>, start: usize, diagnostics: &mut Diagnostics) {
    ignored(code[start].span(), "all up to the next comma", "put a comma before it", diagnostics);
    code.drain(start..comma_from(code, start));
}

fn comma_from(code: &[TokenTree], start: usize) -> usize {
    (start..code.len()).find(|&index| is_punct(code.get(index), ",")).unwrap_or(code.len())
}

/// Parses statements up to the next comma, and gives them the braces that logos does without.
pub fn statements(input: ParseStream) -> Option<Expr> {
    let (ahead, mut stmts) = (input.fork(), Vec::new());
    while !is_item_over(&ahead) {
        if ahead.parse::<Token![;]>().is_ok() {
            continue;
        } else if ahead.fork().parse::<Stmt>().is_ok() {
            stmts.push(ahead.parse().ok()?);
        } else {
            stmts.push(Stmt::Expr(ahead.parse().ok().filter(|_| is_item_over(&ahead))?, None));
        }
    }
    let brace_token = token::Brace(Span::call_site().located_at(input.span()));
    input.advance_to(&ahead);
    Some(ExprBlock { attrs: Vec::new(), label: None, block: Block { brace_token, stmts } }.into())
}

/// Whether a body that is one expression is meant as statements: `for … {} (a, 0)` is no call.
pub fn starts_with_statement(input: ParseStream, dialect: Dialect) -> bool {
    let ahead = input.fork();
    let may_be_block = !input.peek(syn::Ident);
    match may_be_block.then(|| Expr::parse_with_earlier_boundary_rule(&ahead)) {
        _ if is_item_over(&ahead) => false,
        // These have no value.
        Some(Ok(
            Expr::ForLoop(_) | Expr::While(_) | Expr::If(ExprIf { else_branch: None, .. }),
        )) => true,
        Some(Ok(_)) => {
            dialect == Dialect::Logos && (ahead.peek(token::Paren) || ahead.peek(token::Bracket))
        }
        _ => false,
    }
}

/// Gives logos' meaning to the callbacks that work there because it pastes tokens.
pub fn callback(callback: Callback) -> Callback {
    match callback {
        Callback::Function(code) if is_prefix(&code) => Callback::Prefix(code),
        // There, `lex` is in scope unless the parameter has taken it.
        Callback::Closure(mut closure) if matches!(closure.inputs[0].pattern, Pat::Wild(_)) => {
            if let Some((name, true)) = first_lex(closure.code.clone()) {
                closure.inputs[0].pattern = syn::parse_quote!(#name);
            }
            Callback::Closure(closure)
        }
        other => other,
    }
}

/// Whether only the end of `code` is called, as in `OFFSET + len`.
fn is_prefix(code: &Expr) -> bool {
    match code {
        Expr::Binary(_) => true,
        Expr::Field(field) => matches!(field.member, Member::Named(_)),
        Expr::Reference(reference) => is_prefix(&reference.expr),
        Expr::Unary(unary) => !matches!(unary.op, UnOp::Deref(_)) || is_prefix(&unary.expr),
        _ => false,
    }
}

/// The first `lex` in `code`, and whether it is a variable whose member is used.
fn first_lex(code: TokenStream) -> Option<(TokenTree, bool)> {
    let code = Vec::from_iter(code);
    code.iter().enumerate().find_map(|(index, tree)| match tree {
        TokenTree::Group(group) => first_lex(group.stream()),
        _ => is_word(Some(tree), "lex").then(|| {
            let is_variable = !is_punct(code[..index].last(), ".:");
            (tree.clone(), is_variable && is_punct(code.get(index + 1), "."))
        }),
    })
}

/// Warns of what logos passes over in silence.
pub fn ignored(span: Span, what: &str, advice: &str, diagnostics: &mut Diagnostics) {
    diagnostics.warning(
        Warning::Ignored,
        span,
        format!("{what} is ignored, as in logos; {advice}"),
    );
}
