//! The body of a closure. It is an expression or, as logos allows, statements without braces.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseBuffer, ParseStream, Parser};
use syn::{Block, Expr, ExprBlock, ExprIf, Stmt, Token, token};

use super::Dialect;
use super::arguments::{end_of_item, is_item_over, rest_of_item};
use super::fragments::{Place, write_out};
use crate::diagnostics::Result;

pub struct Body {
    pub expression: Expr,
    /// The user's own tokens, with any braces that they lack. If syn printed the expression, the
    /// fragments in it would lose their grouping.
    pub code: TokenStream,
    pub lacks_braces: bool,
}

/// Parses an item that is wholly in parentheses, and drops them. They would draw a warning, but
/// logos demands them around a tuple.
pub fn in_parentheses<T>(
    input: ParseStream,
    dialect: Dialect,
    parse: fn(ParseStream, Dialect) -> Result<T>,
) -> Option<T> {
    let (inside, ..) = input.cursor().group(Delimiter::Parenthesis)?;
    let ahead = input.fork();
    ahead.parse::<TokenTree>().and_then(|_| end_of_item(&ahead)).ok()?;
    let inside = write_out(inside.token_stream(), Place::Body);
    let parsed = (|input: ParseStream| parse(input, dialect)).parse2(inside).ok()?;
    input.advance_to(&ahead);
    Some(parsed)
}

pub fn parse(input: ParseStream, dialect: Dialect) -> Result<Body> {
    if is_item_over(input) {
        return Err(input.error("expected an expression"));
    } else if let Some(body) = in_parentheses(input, dialect, parse) {
        return Ok(body);
    }
    let ahead = input.fork();
    let expression = ahead.parse::<Expr>();
    let is_whole = expression.is_ok() && is_item_over(&ahead);
    let may_be_statements = !is_whole || starts_with_statement(input, dialect);
    if let Some(body) = may_be_statements.then(|| statements(input)).flatten() {
        return Ok(body);
    } else if let Ok(expression) = expression {
        return Ok(Body { expression, code: take_until(input, &ahead), lacks_braces: false });
    }
    // The code is half typed, or newer than syn. In a macro's arguments an editor can complete it,
    // and the compiler can judge it without giving up on the rest of the derive's output.
    let code = rest_of_item(input);
    let end = code.last().map_or(input.span(), TokenTree::span);
    let block = quote_spanned!(Span::call_site().located_at(end)=> { #(#code)* });
    let code = quote!({
        macro_rules! __unparsed { ($($token:tt)*) => { $($token)* }; }
        __unparsed!(#block)
    });
    Ok(Body { expression: Expr::Verbatim(code.clone()), code, lacks_braces: false })
}

fn take_until(input: ParseStream, end: &ParseBuffer) -> TokenStream {
    let next =
        || if input.cursor() < end.cursor() { input.parse::<TokenTree>().ok() } else { None };
    std::iter::from_fn(next).collect()
}

/// Parses statements up to the next comma, and gives them the braces that logos does without.
fn statements(input: ParseStream) -> Option<Body> {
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
    let (span, code) = (Span::call_site().located_at(input.span()), take_until(input, &ahead));
    let block = Block { brace_token: token::Brace(span), stmts };
    let expression = ExprBlock { attrs: Vec::new(), label: None, block }.into();
    Some(Body { expression, code: quote_spanned!(span=> { #code }), lacks_braces: true })
}

/// Whether a body that is one expression is meant as statements: `for … {} (a, 0)` is no call.
fn starts_with_statement(input: ParseStream, dialect: Dialect) -> bool {
    let ahead = input.fork();
    let may_be_block = !input.peek(syn::Ident);
    match may_be_block.then(|| Expr::parse_with_earlier_boundary_rule(&ahead)) {
        _ if is_item_over(&ahead) => false,
        // These have no value.
        Some(Ok(
            Expr::ForLoop(_) | Expr::While(_) | Expr::If(ExprIf { else_branch: None, .. }),
        )) => true,
        Some(Ok(Expr::Const(_))) => false,
        Some(Ok(_)) => {
            dialect == Dialect::Logos && (ahead.peek(token::Paren) || ahead.peek(token::Bracket))
        }
        _ => false,
    }
}
