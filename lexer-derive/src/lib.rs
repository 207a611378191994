//! The derive macros of `lexer-runtime`. Depend on that crate, which re-exports them.

#![forbid(unsafe_code)]

mod analysis;
mod automaton;
mod diagnostics;
mod emit;
mod expand;
mod export;
mod grammar;
mod pattern;
mod syntax;
#[cfg(test)]
mod tests;

use proc_macro::TokenStream;
use syntax::Dialect;

#[doc = include_str!("attributes.md")]
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, error))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    expand::expand(input.into(), Dialect::Lexer).into()
}

/// The derive under the names and defaults of logos.
///
/// It takes the options of [`Lexer`] in `#[logos(…)]` and finds the runtime at `::logos`. The error
/// type is `()`, a byte-order mark is kept, and it generates no inherent function. Rules that
/// do less than they seem to draw no warning.
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, end, extras))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    expand::expand(input.into(), Dialect::Logos).into()
}

/// Not public: statements with which the runtime checks that it agrees with this crate.
#[doc(hidden)]
#[proc_macro]
pub fn __assert_agreement(_: TokenStream) -> TokenStream {
    emit::agreement::assertions().into()
}
