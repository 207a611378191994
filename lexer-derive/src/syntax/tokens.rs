//! Helpers for code that has no syntax tree, such as the arguments of a macro.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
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

/// Replaces names at any depth. `replacement` also learns whether the name is that of a lifetime.
pub fn replace_names(
    code: &dyn ToTokens,
    replacement: &mut dyn FnMut(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut replaced = Vec::new();
    for tree in code.to_token_stream() {
        let new = match &tree {
            TokenTree::Group(group) => {
                Some(regroup(group, replace_names(&group.stream(), replacement)).into())
            }
            TokenTree::Ident(name) => replacement(name, is_punct(replaced.last(), "'")),
            _ => None,
        };
        replaced.extend(new.unwrap_or_else(|| tree.into()));
    }
    replaced.into_iter().collect()
}

/// Whether `code` has a name that `is_wanted`, which also learns whether it is that of a lifetime.
pub fn mentions(code: &dyn ToTokens, is_wanted: &dyn Fn(&Ident, bool) -> bool) -> bool {
    let mut is_found = false;
    replace_names(code, &mut |name, is_lifetime| {
        is_found |= is_wanted(name, is_lifetime);
        None
    });
    is_found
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
