//! A type as written, and the little that its spelling tells.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::parse::{Parse, ParseStream};
use syn::{Lit, Token, token};

use super::arguments::end_of_item;
use super::tokens::is_punct;
use crate::diagnostics::{Error, Result};

/// The names that are surely no alias of `Option` or `bool`.
const PLAIN: &[&str] = &[
    "String", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32",
    "u64", "u128", "usize",
];

#[derive(Clone)]
pub struct Type(pub(super) syn::Type);

impl Type {
    pub fn is_option(&self) -> bool {
        let syn::Type::Path(ty) = &self.0 else { return false };
        let last = ty.path.segments.last().filter(|_| ty.qself.is_none());
        last.is_some_and(|last| last.ident == "Option" && !last.arguments.is_none())
    }

    /// Whether it is `&str`.
    pub fn is_text(&self) -> bool {
        matches!(&self.0, syn::Type::Reference(reference) if is_among(&reference.elem, &["str"]))
    }

    /// Whether it could be `Option` or `bool`, under any name.
    pub fn may_be_optional(&self) -> bool {
        !matches!(self.0, syn::Type::Reference(_)) && !is_among(&self.0, PLAIN)
    }
}

/// Whether it is `&str` or `&[u8]`.
pub fn is_slice(ty: &syn::Type) -> bool {
    let syn::Type::Reference(reference) = ty else { return false };
    reference.mutability.is_none()
        && match &*reference.elem {
            syn::Type::Slice(slice) => is_among(&slice.elem, &["u8"]),
            target => is_among(target, &["str"]),
        }
}

pub fn is_among(ty: &syn::Type, names: &[&str]) -> bool {
    matches!(ty, syn::Type::Path(ty) if names.iter().any(|name| ty.path.is_ident(name)))
}

/// A type that is the value of an option.
impl Parse for Type {
    fn parse(input: ParseStream) -> Result<Type> {
        let start = input.fork();
        let ty = input.parse().map_err(|error| clearer(error, &start))?;
        // Before another option, only a comma is missing. Before anything else, the type is not
        // the one that was meant, and errors would follow from it.
        if !(input.peek2(Token![=]) || input.peek2(Lit) || input.peek2(token::Paren)) {
            end_of_item(input)?;
        }
        Ok(Type(ty))
    }
}

/// The error of the type at `start`, without a list of every token that could come next.
fn clearer(error: Error, start: ParseStream) -> Error {
    let is_named = start.fork().parse::<Ident>().is_ok();
    let (span, mut open) = (start.span(), Vec::new());
    for tree in start.cursor().token_stream() {
        if is_punct(Some(&tree), "<") {
            open.push(tree.span());
        } else if is_punct(Some(&tree), ">") {
            open.pop();
        }
    }
    match open.first() {
        Some(&angle) => Error::new(angle, "this `<` has no `>`"),
        None if is_named => error,
        None => Error::new(span, "expected a type"),
    }
}

impl ToTokens for Type {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}
