//! Which callbacks visibly leave the extras alone. A stream can undo those without a copy.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, Pat};

use crate::syntax::Rule;

/// The lexer's functions that neither change its extras nor hand it on.
const HARMLESS: &[&str] =
    &["bump", "bump_nested", "bump_until", "location", "remainder", "slice", "span", "truncate"];

pub fn spares_extras(rule: &Rule) -> bool {
    match &rule.callback {
        None => true,
        Some(Expr::Closure(closure)) => match &closure.inputs[0] {
            Pat::Wild(_) => true,
            Pat::Ident(lexer) => only_calls_harmless(&lexer.ident, closure.body.to_token_stream()),
            _ => false,
        },
        Some(_) => false,
    }
}

fn only_calls_harmless(lexer: &Ident, code: TokenStream) -> bool {
    let trees: Vec<TokenTree> = code.into_iter().collect();
    (0..trees.len()).all(|index| match &trees[index..] {
        [TokenTree::Group(group), ..] => only_calls_harmless(lexer, group.stream()),
        [TokenTree::Ident(name), TokenTree::Punct(dot), TokenTree::Ident(function), ..]
            if name == lexer =>
        {
            dot.as_char() == '.' && HARMLESS.iter().any(|harmless| function == harmless)
        }
        [TokenTree::Ident(name), ..] => name != lexer,
        _ => true,
    })
}
