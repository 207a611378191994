//! The comma-separated lists inside attributes, and the words in them.

use proc_macro2::{Ident, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::{Attribute, LitStr, Meta, MetaList, Token};

use super::{Dialect, logos};
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

/// The list of an attribute.
pub fn of(
    attribute: &Attribute,
    example: &str,
    dialect: Dialect,
    diagnostics: &mut Diagnostics,
) -> Option<MetaList> {
    let Meta::List(mut list) = attribute.meta.clone() else {
        diagnostics.add(Error::new_spanned(&attribute.meta, format!("expected `{example}`")));
        return None;
    };
    if dialect == Dialect::Logos {
        list.tokens = logos::normalise(list.tokens, diagnostics);
    }
    Some(list)
}

/// Parses each item of the list. After a mistake it goes on from the next comma.
pub fn each(
    list: &MetaList,
    diagnostics: &mut Diagnostics,
    mut item: impl FnMut(ParseStream, &mut Diagnostics) -> Result<()>,
) {
    let result = list.parse_args_with(|input: ParseStream| {
        while !input.is_empty() {
            let attempt = input.fork();
            let result = item(&attempt, diagnostics).and_then(|()| end_of_item(&attempt));
            if diagnostics.check(result).is_some() {
                input.advance_to(&attempt);
            }
            rest_of_item(input);
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    });
    diagnostics.check(result);
}

pub fn is_item_over(input: ParseStream) -> bool {
    input.is_empty() || input.peek(Token![,])
}

pub fn end_of_item(input: ParseStream) -> Result<()> {
    if is_item_over(input) { Ok(()) } else { Err(input.error("expected `,`")) }
}

/// Takes all up to the next comma.
pub fn rest_of_item(input: ParseStream) -> Vec<TokenTree> {
    std::iter::from_fn(|| if is_item_over(input) { None } else { input.parse().ok() }).collect()
}

/// A name, which may be a keyword. `problem` is the message if there is none.
pub fn name(input: ParseStream, problem: &str) -> Result<Ident> {
    Ident::parse_any(input).map_err(|error| Error::new(error.span(), problem))
}

/// A name, bare or in quotes.
pub fn word(input: ParseStream, problem: &str) -> Result<Ident> {
    let Some(quoted) = input.parse::<Option<LitStr>>()? else { return name(input, problem) };
    quoted.parse_with(Ident::parse_any).map_err(|_| Error::new(quoted.span(), problem))
}

/// Parses a word, which messages call `what`, and gives the value that goes with it.
pub fn among<T: Copy>(input: ParseStream, what: &str, choices: &[(&str, T)]) -> Result<T> {
    look_up(&word(input, "expected one word")?, what, choices)
}

pub fn look_up<T: Copy>(word: &Ident, what: &str, choices: &[(&str, T)]) -> Result<T> {
    let known: Vec<_> = choices.iter().map(|&(known, _)| known).collect();
    match known.iter().position(|known| word == known) {
        Some(index) => Ok(choices[index].1),
        None => Err(Error::new(word.span(), unknown(what, &word.to_string(), &known))),
    }
}
