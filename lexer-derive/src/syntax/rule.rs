//! One `#[token]`, `#[regex]` or `skip`, with its options.

use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, Expr, Ident, LitBool, Result, Token, token};

use super::arguments::{Word, each, expected, group, number, set_once, simple_value, value};
use super::{Dialect, Literal, Options, VariantId};
use crate::diagnostics::{Diagnostics, unknown};

const NAMES: &[&str] = &[
    "allow_greedy",
    "callback",
    "followed_by",
    "ignore",
    "mode",
    "not_followed_by",
    "pop",
    "priority",
    "push",
    "switch",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleKind {
    Regex,
    Token,
}

/// In the order of how much they ignore.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Case {
    Exact,
    IgnoreAscii,
    Ignore,
}

/// Whether a look-ahead context must match or must not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Polarity {
    Present,
    Absent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ModeId(pub u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
}

pub struct Rule {
    pub kind: RuleKind,
    /// `None` for a skip.
    pub variant: Option<VariantId>,
    pub pattern: Literal,
    pub callback: Option<Expr>,
    pub priority: Option<usize>,
    pub case: Case,
    followed_by: Option<Literal>,
    not_followed_by: Option<Literal>,
    modes: Option<Vec<ModeId>>,
    pub mode_change: Option<ModeChange>,
}

impl RuleKind {
    pub fn of(attribute: &Attribute) -> Option<RuleKind> {
        let is = |name| attribute.path().is_ident(name);
        is("token").then_some(RuleKind::Token).or(is("regex").then_some(RuleKind::Regex))
    }
}

/// Parses a rule's arguments. A rule with a mistake in an option is kept, so that its pattern is
/// checked too, but it is in no mode, so that no tie follows from the mistake.
pub fn parse(
    input: ParseStream,
    kind: RuleKind,
    variant: Option<VariantId>,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Rule> {
    if input.is_empty() {
        diagnostics.check(input.parse::<Literal>());
    }
    let (mut rule, mut is_first, errors_before) = (None, true, diagnostics.error_count());
    each(input, diagnostics, |input, diagnostics| {
        if std::mem::take(&mut is_first) {
            rule = Some(Rule::new(kind, variant, input.parse()?));
            return Ok(());
        }
        match &mut rule {
            Some(rule) => rule.parse_option(input, options, diagnostics),
            None => input.parse::<proc_macro2::TokenStream>().map(drop),
        }
    });
    if diagnostics.error_count() > errors_before {
        rule.as_mut()?.modes = Some(Vec::new());
    }
    rule
}

pub fn set_callback(slot: &mut Option<Expr>, mut callback: Expr) -> Result<()> {
    while let Expr::Group(group) = callback {
        callback = *group.expr;
    }
    let problem = match &callback {
        Expr::Lit(_) => {
            "expected a callback or an option; for another pattern, write another attribute"
        }
        Expr::Closure(closure) if closure.inputs.len() != 1 => {
            "a callback takes one argument, the lexer: `|lex| …`"
        }
        _ if slot.is_some() => "a second callback; there can be only one",
        _ => {
            *slot = Some(callback);
            return Ok(());
        }
    };
    Err(Error::new_spanned(callback, problem))
}

impl Rule {
    pub fn new(kind: RuleKind, variant: Option<VariantId>, pattern: Literal) -> Rule {
        Rule {
            kind,
            variant,
            pattern,
            callback: None,
            priority: None,
            case: Case::Exact,
            followed_by: None,
            not_followed_by: None,
            modes: None,
            mode_change: None,
        }
    }

    pub fn modes(&self) -> &[ModeId] {
        self.modes.as_deref().unwrap_or(&[ModeId(0)])
    }

    pub fn contexts(&self) -> impl Iterator<Item = (Polarity, &Literal)> {
        let present = self.followed_by.iter().map(|context| (Polarity::Present, context));
        present.chain(self.not_followed_by.iter().map(|context| (Polarity::Absent, context)))
    }

    fn parse_option(
        &mut self,
        input: ParseStream,
        options: &Options,
        diagnostics: &mut Diagnostics,
    ) -> Result<()> {
        if !is_option(input, options) {
            return set_callback(&mut self.callback, input.parse()?);
        }
        let name = &input.parse::<Ident>()?;
        let target = || mode(value(input, name, &format!("{name} = Mode"))?, options);
        match name.to_string().as_str() {
            "callback" => {
                set_callback(&mut self.callback, value(input, name, "callback = function")?)
            }
            "priority" => set_once(&mut self.priority, name, number(input, name, 10)?),
            "followed_by" => set_once(
                &mut self.followed_by,
                name,
                value(input, name, "followed_by = \"pattern\"")?,
            ),
            "not_followed_by" => set_once(
                &mut self.not_followed_by,
                name,
                value(input, name, "not_followed_by = \"pattern\"")?,
            ),
            "allow_greedy" if input.peek(Token![=]) => {
                simple_value::<LitBool>(input, name, "allow_greedy = true").map(drop)
            }
            "allow_greedy" => Ok(()),
            "ignore" => group(input, name, "ignore(case)", |input| {
                self.parse_ignore(input, name, diagnostics)
            })?,
            "mode" if input.peek(token::Paren) => {
                let modes = group(input, name, "mode(First, Second)", |input| {
                    modes(input, name, options, diagnostics)
                })??;
                set_once(&mut self.modes, name, modes)
            }
            "mode" => set_once(&mut self.modes, name, vec![target()?]),
            "push" => self.set_mode_change(name, ModeChange::Push(target()?)),
            "switch" => self.set_mode_change(name, ModeChange::Switch(target()?)),
            "pop" if options.modes.is_empty() => Err(Error::new(
                name.span(),
                "`pop` needs `modes(…)` on the enum; for a function of this name, write `callback = pop`",
            )),
            "pop" => self.set_mode_change(name, ModeChange::Pop),
            other => Err(Error::new(name.span(), unknown("rule option", other, NAMES))),
        }
    }

    fn parse_ignore(
        &mut self,
        input: ParseStream,
        name: &Ident,
        diagnostics: &mut Diagnostics,
    ) -> Result<()> {
        if input.is_empty() {
            return Err(expected(name, "ignore(case)"));
        }
        each(input, diagnostics, |input, _| {
            let choices = [("case", Case::Ignore), ("ascii_case", Case::IgnoreAscii)];
            self.case = self.case.max(input.parse::<Word>()?.among("`ignore` flag", &choices)?);
            Ok(())
        });
        Ok(())
    }

    fn set_mode_change(&mut self, name: &Ident, change: ModeChange) -> Result<()> {
        match self.mode_change.replace(change) {
            Some(_) => {
                Err(Error::new(name.span(), "a rule takes only one of `push`, `pop` and `switch`"))
            }
            None => Ok(()),
        }
    }
}

/// Whether an option comes next, rather than a callback.
fn is_option(input: ParseStream, options: &Options) -> bool {
    let ahead = input.fork();
    let Ok(name) = ahead.parse::<Ident>() else { return false };
    if ahead.is_empty() || ahead.peek(Token![,]) {
        // Code written for logos may have a callback called `pop`.
        name == "allow_greedy"
            || name == "pop" && (options.dialect == Dialect::Lexer || !options.modes.is_empty())
    } else {
        !ahead.peek(Token![::]) && !ahead.peek(Token![!]) && !ahead.peek(Token![.])
    }
}

fn modes(
    input: ParseStream,
    name: &Ident,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<ModeId>> {
    if input.is_empty() {
        return Err(expected(name, "mode(First, Second)"));
    }
    let mut modes = Vec::new();
    each(input, diagnostics, |input, _| mode(input.parse()?, options).map(|mode| modes.push(mode)));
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
