//! Modes as rules name them, and how rules change them.

use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Result, Token, token};

use super::Options;
use super::arguments::{Word, each, expected, group, value};
use crate::diagnostics::{Diagnostics, unknown};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ModeId(pub u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
    /// Enters the second, whose `pop` returns to the first.
    SwitchAndPush(ModeId, ModeId),
}

impl ModeChange {
    pub fn targets(self) -> Vec<ModeId> {
        match self {
            ModeChange::Pop => Vec::new(),
            ModeChange::Push(mode) | ModeChange::Switch(mode) => vec![mode],
            ModeChange::SwitchAndPush(left, entered) => vec![left, entered],
        }
    }

    /// Both, if one rule can have both.
    pub(super) fn and(self, other: ModeChange) -> Option<ModeChange> {
        use ModeChange::{Push, Switch, SwitchAndPush};
        match (self, other) {
            (Switch(left), Push(entered)) | (Push(entered), Switch(left)) => {
                Some(SwitchAndPush(left, entered))
            }
            _ => None,
        }
    }
}

/// Parses `= Mode` after the option `name`.
pub fn one(input: ParseStream, name: &Ident, options: &Options) -> Result<ModeId> {
    mode(value(input, name, &format!("{name} = Mode"))?, options)
}

/// Parses `= Mode`, `= _` or `(First, Second)` after the option `name`.
pub fn several(
    input: ParseStream,
    name: &Ident,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<ModeId>> {
    if input.peek(token::Paren) {
        group(input, name, "", |input| modes(input, name, options, diagnostics))?
    } else if input.peek2(Token![_]) {
        value::<Token![_]>(input, name, "mode = _")?;
        Ok((0..=u8::MAX).take(options.mode_count()).map(ModeId).collect())
    } else {
        Ok(vec![one(input, name, options)?])
    }
}

fn modes(
    input: ParseStream,
    name: &Ident,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<ModeId>> {
    if input.is_empty() {
        return Err(expected(name, &format!("{name}(First, Second)")));
    }
    let mut modes = Vec::new();
    each(input, diagnostics, &mut |input, _| {
        mode(input.parse()?, options).map(|mode| modes.push(mode))
    });
    Ok(modes)
}

/// A mode's name, with or without its enum's in front.
struct ModeName(Ident);

impl Parse for ModeName {
    fn parse(input: ParseStream) -> Result<ModeName> {
        let expected = |error: Error| {
            Error::new(error.span(), "expected a mode; for several, write `mode(First, Second)`")
        };
        let Word(mut name) = input.parse().map_err(expected)?;
        while input.parse::<Option<Token![::]>>()?.is_some() {
            name = input.parse()?;
        }
        Ok(ModeName(name))
    }
}

fn mode(ModeName(name): ModeName, options: &Options) -> Result<ModeId> {
    let index = options.modes.iter().position(|mode| *mode == name).ok_or_else(|| {
        let known: Vec<String> = options.modes.iter().map(Ident::to_string).collect();
        let mut message = unknown("mode", &name.to_string(), &known);
        if known.is_empty() {
            message += &format!(
                "\nhelp: add `#[{}(modes(Initial, {name}))]` to the enum",
                options.dialect.attribute()
            );
        }
        Error::new(name.span(), message)
    })?;
    Ok(ModeId(index as u8))
}
