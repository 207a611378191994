//! Finds and replaces names in code that has no syntax tree.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;

use super::fragments::{Place, write_out};
use super::tokens::{is_punct, regroup};

/// Replaces names at any depth. `replacement` also learns whether the name is that of a lifetime.
/// A group with no such name stays as it is, with any [fragments](super::fragments) in it.
pub fn replace_names(
    code: &dyn ToTokens,
    replacement: &mut dyn FnMut(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut replaced = Vec::new();
    for tree in code.to_token_stream() {
        let new = match &tree {
            TokenTree::Group(group) => {
                let mut is_changed = false;
                let inside = replace_names(&group.stream(), &mut |name, is_lifetime| {
                    replacement(name, is_lifetime).inspect(|_| is_changed = true)
                });
                is_changed.then(|| regroup(group, write_out(inside, Place::Body)).into())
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
