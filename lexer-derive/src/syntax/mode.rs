//! Modes as rules name them, and how rules change them.

use syn::parse::ParseStream;
use syn::{Ident, Token, token};

use super::arguments::{self, each};
use super::options::{ModeId, Options};
use super::setting::Setting;
use crate::diagnostics::{Error, Result, unknown};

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
}

/// For an option of a mode, where it stands on the enum or on a rule.
pub fn misplaced(setting @ Setting { name, .. }: &Setting) -> Result<()> {
    let example = format!("modes(First, Second({name} = First))");
    setting.refuse(format!("`{name}` is an option of one mode: `{example}`"))
}

/// Parses `= Mode` after the name of an option.
pub fn one(setting: &Setting, options: &Options) -> Result<ModeId> {
    parse(setting.value(&format!("{} = Mode", setting.name))?, options)
}

/// Parses `= Mode`, `= _` or `(First, Second)` after the name of an option.
pub fn several(setting: &mut Setting, options: &Options) -> Result<Vec<ModeId>> {
    let (mut modes, input) = (Vec::new(), setting.input);
    if input.peek(token::Paren) {
        let list = setting.list(&format!("{}(First, Second)", setting.name))?;
        each(&list, setting.diagnostics, |input, _| parse(input, options).map(|it| modes.push(it)));
    } else if input.peek2(Token![_]) {
        setting.value("mode = _")?.parse::<Token![_]>()?;
        modes.extend((0..options.mode_count()).map(|mode| ModeId(mode as u8)));
    } else {
        modes.push(one(setting, options)?);
    }
    Ok(modes)
}

/// Parses a mode's name, with or without its enum's in front.
pub fn parse(input: ParseStream, options: &Options) -> Result<ModeId> {
    const PROBLEM: &str = "expected a mode; for several, write `mode(First, Second)`";
    input.parse::<Option<Token![::]>>()?;
    let mut name = arguments::word(input, PROBLEM)?;
    while input.parse::<Option<Token![::]>>()?.is_some() {
        name = arguments::name(input, PROBLEM)?;
    }
    options.mode_named(&name).ok_or_else(|| {
        let known: Vec<String> = options.modes.iter().map(Ident::to_string).collect();
        let mut message = unknown("mode", &name.to_string(), &known);
        if known.is_empty() {
            let attribute = options.dialect.attribute();
            message += &format!("\nhelp: add `#[{attribute}(modes(Initial, {name}))]` to the enum");
        }
        Error::new(name.span(), message)
    })
}
