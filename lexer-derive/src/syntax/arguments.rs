//! The comma-separated lists inside attributes.

use proc_macro2::{Delimiter, Group, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseBuffer, ParseStream, Parser};
use syn::{Error, Ident, LitInt, LitStr, Result, Token, parenthesized, token};

use super::item::Attribute;
use super::{Dialect, logos};
use crate::diagnostics::{Diagnostics, unknown};

/// Hands the arguments of an attribute to `parse`. `example` shows what they should look like.
pub fn of(
    attribute: &Attribute,
    example: &str,
    dialect: Dialect,
    diagnostics: &mut Diagnostics,
    parse: &mut dyn FnMut(ParseStream, &mut Diagnostics),
) {
    let arguments = match &attribute.arguments {
        Some(arguments) if dialect == Dialect::Logos => logos::normalise(arguments, diagnostics),
        Some(arguments) if arguments.delimiter() == Delimiter::Parenthesis => arguments.clone(),
        Some(arguments) => Group::new(Delimiter::Parenthesis, arguments.stream()),
        None => return diagnostics.error_on(&attribute.tokens, format!("expected `{example}`")),
    };
    let parser = |input: ParseStream| {
        parse(&parentheses(input)?, diagnostics);
        Ok(())
    };
    let result = parser.parse2(TokenTree::Group(arguments).into());
    diagnostics.check(result);
}

fn parentheses<'a>(input: &ParseBuffer<'a>) -> Result<ParseBuffer<'a>> {
    let content;
    parenthesized!(content in input);
    Ok(content)
}

/// Parses each item of a list. After a mistake it goes on from the next comma.
pub fn each(
    input: ParseStream,
    diagnostics: &mut Diagnostics,
    item: &mut dyn FnMut(ParseStream, &mut Diagnostics) -> Result<()>,
) {
    while !input.is_empty() {
        let attempt = input.fork();
        let result = item(&attempt, diagnostics).and_then(|()| comma(&attempt));
        if diagnostics.check(result).is_some() {
            input.advance_to(&attempt);
        } else {
            while input.parse().is_ok_and(|tree| !is_comma(&tree)) {}
        }
    }
}

fn is_comma(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == ',')
}

/// Takes all that is left. To parse a `TokenStream` would leave a fork that cannot be joined.
pub fn rest(input: ParseStream) -> Result<()> {
    while !input.is_empty() {
        input.parse::<TokenTree>()?;
    }
    Ok(())
}

fn comma(input: ParseStream) -> Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}

/// Parses the parentheses after the option `name`.
pub fn group<T>(
    input: ParseStream,
    name: &Ident,
    example: &str,
    parse: impl FnOnce(ParseStream) -> T,
) -> Result<T> {
    if !input.peek(token::Paren) {
        return Err(expected(name, example));
    }
    Ok(parse(&parentheses(input)?))
}

/// Parses the `= value` after the option `name`.
pub fn value<T: Parse>(input: ParseStream, name: &Ident, example: &str) -> Result<T> {
    if input.parse::<Option<Token![=]>>()?.is_none() || input.is_empty() || input.peek(Token![,]) {
        return Err(expected(name, example));
    }
    input.parse()
}

/// As [`value`], for a value of one token, where the example says more than its parser would.
pub fn simple_value<T: Parse>(input: ParseStream, name: &Ident, example: &str) -> Result<T> {
    value(input, name, example)
        .map_err(|error| Error::new(error.span(), format!("expected `{example}`")))
}

pub fn number(input: ParseStream, name: &Ident, example: usize) -> Result<usize> {
    let number: LitInt = simple_value(input, name, &format!("{name} = {example}"))?;
    number.base10_parse().map_err(|_| {
        Error::new(number.span(), format!("`{name}` takes a whole number that is not negative"))
    })
}

pub fn expected(name: &Ident, example: &str) -> Error {
    Error::new(name.span(), format!("expected `{example}`"))
}

/// Stores an option's value, unless it has one.
pub fn set_once<T>(slot: &mut Option<T>, name: &Ident, value: T) -> Result<()> {
    if slot.is_some() {
        return Err(Error::new(name.span(), format!("`{name}` is given twice")));
    }
    *slot = Some(value);
    Ok(())
}

/// A bare or quoted word.
pub struct Word(pub Ident);

impl Parse for Word {
    fn parse(input: ParseStream) -> Result<Word> {
        if input.peek(LitStr) {
            let quoted: LitStr = input.parse()?;
            quoted
                .parse_with(Ident::parse_any)
                .map(Word)
                .map_err(|_| Error::new(quoted.span(), "expected one word"))
        } else {
            Ident::parse_any(input)
                .map(Word)
                .map_err(|error| Error::new(error.span(), "expected one word"))
        }
    }
}

impl Word {
    /// The value that goes with this word.
    pub fn among<T: Copy>(&self, what: &str, choices: &[(&str, T)]) -> Result<T> {
        let choice = choices.iter().find(|(word, _)| self.0 == word);
        choice.map(|&(_, value)| value).ok_or_else(|| {
            let words: Vec<&str> = choices.iter().map(|&(word, _)| word).collect();
            Error::new(self.0.span(), unknown(what, &self.0.to_string(), &words))
        })
    }
}

/// Parses `= word` after the option `name`.
pub fn choice<T: Copy>(input: ParseStream, name: &Ident, choices: &[(&str, T)]) -> Result<T> {
    let examples: Vec<_> = choices.iter().map(|(word, _)| format!("{name} = {word}")).collect();
    let word: Word = simple_value(input, name, &examples.join("` or `"))?;
    word.among(&format!("`{name}` value"), choices)
}
