//! The comma-separated lists inside attributes, and the simple values of options.
//!
//! A function that takes an option's `name` parses what follows that name. Its `example` shows the
//! user what to write.

use proc_macro2::{Ident, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, LitInt, LitStr, MacroDelimiter, Meta, MetaList, Token, token};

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
    item: &mut dyn FnMut(ParseStream, &mut Diagnostics) -> Result<()>,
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

/// Parses parentheses, which must hold something.
pub fn list(input: ParseStream, name: &Ident, example: &str) -> Result<MetaList> {
    match input.peek(token::Paren).then(|| input.parse()) {
        Some(Ok(TokenTree::Group(group))) if !group.stream().is_empty() => Ok(MetaList {
            path: name.clone().into(),
            delimiter: MacroDelimiter::Paren(token::Paren(group.delim_span())),
            tokens: group.stream(),
        }),
        _ => Err(expected(name, example)),
    }
}

/// Passes the `=`, so that the value is next.
pub fn value<'a>(input: ParseStream<'a>, name: &Ident, example: &str) -> Result<ParseStream<'a>> {
    if input.parse::<Token![=]>().is_err() || is_item_over(input) {
        return Err(expected(name, example));
    }
    Ok(input)
}

/// Parses `= value`, where the example says more than the value's own parser would.
pub fn simple_value<T: Parse>(input: ParseStream, name: &Ident, example: &str) -> Result<T> {
    let span = value(input, name, example)?.span();
    input.parse().map_err(|_| Error::new(span, format!("expected `{example}`")))
}

pub fn number(input: ParseStream, name: &Ident, example: usize) -> Result<usize> {
    let number: LitInt = simple_value(input, name, &format!("{name} = {example}"))?;
    number.base10_parse().map_err(|_| {
        Error::new(number.span(), format!("`{name}` takes a whole number that is not negative"))
    })
}

/// Parses `= word`, and gives the value that goes with the word.
pub fn choice<T: Copy>(input: ParseStream, name: &Ident, choices: &[(&str, T)]) -> Result<T> {
    let examples: Vec<_> = choices.iter().map(|(word, _)| format!("{name} = {word}")).collect();
    let example = examples.join("` or `");
    let word = word(value(input, name, &example)?, &format!("expected `{example}`"))?;
    look_up(&word, &format!("`{name}` value"), choices)
}

/// The same for a word alone, which messages call `what`.
pub fn among<T: Copy>(input: ParseStream, what: &str, choices: &[(&str, T)]) -> Result<T> {
    look_up(&word(input, "expected one word")?, what, choices)
}

fn look_up<T: Copy>(word: &Ident, what: &str, choices: &[(&str, T)]) -> Result<T> {
    let found = choices.iter().find(|(known, _)| word == known).map(|&(_, value)| value);
    found.ok_or_else(|| {
        let known: Vec<_> = choices.iter().map(|&(known, _)| known).collect();
        Error::new(word.span(), unknown(what, &word.to_string(), &known))
    })
}

pub fn expected(name: &Ident, example: &str) -> Error {
    Error::new(name.span(), format!("expected `{example}`"))
}

/// Stores an option's value, unless it has one.
pub fn set_once<T>(slot: &mut Option<T>, name: &Ident, value: T) -> Result<()> {
    if slot.is_some() {
        return Err(given_twice(name));
    }
    *slot = Some(value);
    Ok(())
}

pub fn given_twice(name: &Ident) -> Error {
    Error::new(name.span(), format!("`{name}` is given twice"))
}
