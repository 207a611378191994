//! Modes as rules name them, and how rules change them.

use proc_macro2::Ident;

use super::input::{Input, expected};
use super::options::{ModeId, Options};
use crate::collections::Collect;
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
pub fn one(input: &mut Input, name: &Ident, options: &Options) -> Result<ModeId> {
    mode(input.value(name, &format!("{name} = Mode"))?, options)
}

/// Parses `= Mode`, `= _` or `(First, Second)` after the option `name`.
pub fn several(
    input: &mut Input,
    name: &Ident,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<ModeId>> {
    let mut modes = Vec::new();
    if let Some(mut list) = input.parentheses() {
        if list.is_empty() {
            return Err(expected(name, &format!("{name}(First, Second)")));
        }
        list.each(diagnostics, &mut |input, _| mode(input, options).map(|mode| modes.push(mode)));
    } else if input.has_word(1, "_") {
        input.value(name, "mode = _")?.advance();
        for mode in 0..options.mode_count() {
            modes.push(ModeId(mode as u8));
        }
    } else {
        modes.push(one(input, name, options)?);
    }
    Ok(modes)
}

/// Parses a mode's name, with or without its enum's in front.
fn mode(input: &mut Input, options: &Options) -> Result<ModeId> {
    const PROBLEM: &str = "expected a mode; for several, write `mode(First, Second)`";
    let mut name = input.word(PROBLEM)?;
    while input.has(1, ':') && input.eat(':') && input.eat(':') {
        name = input.name(PROBLEM)?;
    }
    let index = options.modes.iter().position(|mode| *mode == name).ok_or_else(|| {
        let known: Vec<String> = options.modes.iter().map(Ident::to_string).collect_vec();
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
