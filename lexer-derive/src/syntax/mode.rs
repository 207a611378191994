//! Modes as rules name them, and how rules change them.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Ident, Token, token};

use super::arguments::{self, each, value};
use super::options::{ModeId, Options};
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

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

/// For the option `name` of a mode, where it stands on the enum or on a rule.
pub fn misplaced(name: &Ident) -> Error {
    let example = format!("modes(First, Second({name} = First))");
    Error::new(name.span(), format!("`{name}` is an option of one mode: `{example}`"))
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
    let mut modes = Vec::new();
    if input.peek(token::Paren) {
        let list = arguments::list(input, name, &format!("{name}(First, Second)"))?;
        each(&list, diagnostics, &mut |input, _| mode(input, options).map(|mode| modes.push(mode)));
    } else if input.peek2(Token![_]) {
        value(input, name, "mode = _")?.parse::<Token![_]>()?;
        modes.extend((0..options.mode_count()).map(|mode| ModeId(mode as u8)));
    } else {
        modes.push(one(input, name, options)?);
    }
    Ok(modes)
}

/// Parses a mode's name, with or without its enum's in front.
fn mode(input: ParseStream, options: &Options) -> Result<ModeId> {
    const PROBLEM: &str = "expected a mode; for several, write `mode(First, Second)`";
    input.parse::<Option<Token![::]>>()?;
    let mut name = arguments::word(input, PROBLEM)?;
    while input.parse::<Option<Token![::]>>()?.is_some() {
        name = arguments::name(input, PROBLEM)?;
    }
    let index =
        options.modes.iter().position(|mode| mode.unraw() == name.unraw()).ok_or_else(|| {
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
