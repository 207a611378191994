//! One option in an attribute, such as `priority = 3`, and the forms that its value can take.
//!
//! An `example` shows the user what to write, if the value does not have the form that is wanted.

use std::fmt::Display;

use proc_macro2::{Ident, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{LitInt, MacroDelimiter, MetaList, Token, token};

use super::arguments::{is_item_over, look_up, word};
use crate::diagnostics::{Diagnostics, Error, Result};

/// An option whose name has been read.
pub struct Setting<'a> {
    pub name: Ident,
    /// What follows the name.
    pub input: ParseStream<'a>,
    pub diagnostics: &'a mut Diagnostics,
}

impl<'a> Setting<'a> {
    /// Parses parentheses, which must hold something.
    pub fn list(&self, example: &str) -> Result<MetaList> {
        match self.input.peek(token::Paren).then(|| self.input.parse()) {
            Some(Ok(TokenTree::Group(group))) if !group.stream().is_empty() => Ok(MetaList {
                path: self.name.clone().into(),
                delimiter: MacroDelimiter::Paren(token::Paren(group.delim_span())),
                tokens: group.stream(),
            }),
            _ => self.expected(example),
        }
    }

    /// Passes the `=`, so that the value is next.
    pub fn value(&self, example: &str) -> Result<ParseStream<'a>> {
        let has_value = self.input.parse::<Token![=]>().is_ok() && !is_item_over(self.input);
        if has_value { Ok(self.input) } else { self.expected(example) }
    }

    /// Parses `= value`, where the example says more than the value's own parser would.
    pub fn simple_value<T: Parse>(&self, example: &str) -> Result<T> {
        let span = self.value(example)?.span();
        self.input.parse().map_err(|_| Error::new(span, format!("expected `{example}`")))
    }

    pub fn number(&self, example: usize) -> Result<usize> {
        let number: LitInt = self.simple_value(&format!("{} = {example}", self.name))?;
        let message = format!("`{}` takes a whole number that is not negative", self.name);
        number.base10_parse().map_err(|_| Error::new(number.span(), message))
    }

    /// Parses `= word`, and stores the value that goes with the word.
    pub fn choose<T: Copy>(&self, slot: &mut Option<T>, choices: &[(&str, T)]) -> Result<()> {
        let examples = choices.iter().map(|(word, _)| format!("{} = {word}", self.name));
        let example = Vec::from_iter(examples).join("` or `");
        let word = word(self.value(&example)?, &format!("expected `{example}`"))?;
        self.set(slot, look_up(&word, &format!("`{}` value", self.name), choices)?)
    }

    /// Stores the option's value, unless it has one.
    pub fn set<T>(&self, slot: &mut Option<T>, value: T) -> Result<()> {
        if slot.is_some() {
            return self.given_twice();
        }
        *slot = Some(value);
        Ok(())
    }

    pub fn given_twice(&self) -> Result<()> {
        self.refuse(format!("`{}` is given twice", self.name))
    }

    pub fn expected<T>(&self, example: &str) -> Result<T> {
        self.refuse(format!("expected `{example}`"))
    }

    /// Fails with an error at the name.
    pub fn refuse<T>(&self, message: impl Display) -> Result<T> {
        Err(Error::new(self.name.span(), message))
    }
}
