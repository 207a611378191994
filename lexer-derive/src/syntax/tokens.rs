//! Helpers for code that has no syntax tree, such as the arguments of a macro.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

pub fn is_punct(tree: Option<&TokenTree>, wanted: &str) -> bool {
    matches!(tree, Some(TokenTree::Punct(punct)) if wanted.contains(punct.as_char()))
}

pub fn is_word(tree: Option<&TokenTree>, wanted: &str) -> bool {
    matches!(tree, Some(TokenTree::Ident(word)) if word.unraw() == wanted)
}

pub fn regroup(old: &Group, tokens: TokenStream) -> TokenTree {
    let mut group = Group::new(old.delimiter(), tokens);
    group.set_span(old.span());
    group.into()
}

/// A copy of the user's code that lints and editors take for generated code.
pub fn as_generated(code: &dyn ToTokens) -> TokenStream {
    let respan = |mut tree| {
        match &tree {
            // Only its span says which crate it means.
            TokenTree::Ident(name) if name == "$crate" => return tree,
            TokenTree::Group(group) => tree = regroup(group, as_generated(&group.stream())),
            _ => {}
        }
        tree.set_span(Span::call_site());
        tree
    };
    code.to_token_stream().into_iter().map(respan).collect()
}
