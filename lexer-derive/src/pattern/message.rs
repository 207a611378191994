//! The wording of errors in patterns.

use std::fmt::Display;
use std::ops::Range;

use regex_syntax::ast::{self, ErrorKind};

use super::tree::NESTING_LIMIT;
use crate::syntax::{Definition, Literal, Rule};

/// The characters shown on each side of a mistake.
const MARGIN: usize = 40;

/// A mistake at a place in a pattern's text.
pub struct Mistake {
    pub place: Range<usize>,
    pub problem: String,
    pub help: Option<&'static str>,
}

impl Mistake {
    pub fn new(span: &ast::Span, problem: impl Display) -> Mistake {
        let place = span.start.offset..span.end.offset;
        Mistake { place, problem: problem.to_string(), help: None }
    }

    pub fn in_syntax(error: &ast::Error, pattern: &str) -> Mistake {
        const AHEAD: &str = "look-ahead is an option of the rule, not part of the pattern";
        const BEHIND: &str = "look-behind is an option of the rule, not part of the pattern";
        let mistake = Mistake::new(error.span(), error.kind());
        let culprit = pattern.get(mistake.place.clone()).unwrap_or_default();
        let (problem, help) = match error.kind() {
            ErrorKind::UnsupportedLookAround => match culprit.rsplit('?').next() {
                Some("<!") => (BEHIND, "move it to `not_preceded_by = \"…\"`"),
                Some("<=") => (BEHIND, "move it to `preceded_by = \"…\"`"),
                Some("!") => (AHEAD, "move it to `not_followed_by = \"…\"`"),
                _ => (AHEAD, "move it to `followed_by = \"…\"`"),
            },
            ErrorKind::UnsupportedBackreference => (
                "a finite automaton cannot match a back-reference",
                "match the opening, and find its end in a callback with `lex.bump_until(…)`",
            ),
            ErrorKind::NestLimitExceeded(_) => return Mistake::too_deep(error.span()),
            ErrorKind::RepetitionMissing | ErrorKind::GroupUnclosed | ErrorKind::ClassUnclosed
                if pattern.len() <= 3 =>
            {
                let help = "to match this text as it is, write `#[token]`, or escape it with `\\`";
                return Mistake { help: Some(help), ..mistake };
            }
            _ => return mistake,
        };
        Mistake { problem: problem.to_owned(), help: Some(help), ..mistake }
    }

    pub fn too_deep(span: &ast::Span) -> Mistake {
        let problem = format!("the pattern nests deeper than the limit of {NESTING_LIMIT} levels");
        let help = "this limit cannot be raised; remove groups that only wrap other groups";
        Mistake { help: Some(help), ..Mistake::new(span, problem) }
    }

    /// Stable Rust cannot point inside a literal, so the message shows the place itself.
    pub fn show(&self, pattern: &str) -> String {
        let part = |range: Range<usize>| {
            let mut visible = Vec::new();
            for c in pattern.get(range).unwrap_or_default().chars() {
                if c.is_control() { visible.extend(c.escape_default()) } else { visible.push(c) }
            }
            visible
        };
        let (before, rest) = (part(0..self.place.start), part(self.place.start..pattern.len()));
        let width = part(self.place.clone()).len().clamp(1, MARGIN);
        let mut line: String = if before.len() > MARGIN { "…".into() } else { String::new() };
        line.extend(&before[before.len().saturating_sub(MARGIN)..]);
        let indent = " ".repeat(line.chars().count());
        line.extend(&rest[..rest.len().min(width + MARGIN)]);
        if rest.len() > width + MARGIN {
            line.push('…');
        }
        let help = self.help.map(|help| format!("\nhelp: {help}")).unwrap_or_default();
        format!("{}\n    {line}\n    {indent}{}{help}", self.problem, "^".repeat(width))
    }
}

pub fn matches_empty(definition: &Definition, rule: &Rule) -> String {
    let help = if rule.pattern.text.as_bytes().is_empty() {
        let attribute = definition.options.dialect.attribute();
        format!("for a token at the end of input, mark a variant `#[{attribute}(end)]`")
    } else {
        "make it match at least one character, for example with `+` in place of `*`".to_owned()
    };
    format!(
        "{} can match the empty string, so the lexer would never move on\nhelp: {help}",
        definition.describe(rule)
    )
}

pub fn looks_too_far(characters: usize) -> String {
    let length =
        if characters == usize::MAX { "any number".into() } else { characters.to_string() };
    format!(
        "a look-behind can match at most {limit} characters, and this one can match {length}\n\
         help: give each repetition a bound, such as `{{0,8}}` in place of `*`\n\
         help: to remember text from further back, let an earlier token switch to a mode (`modes(…)` on the enum)",
        limit = super::LOOK_BEHIND_LIMIT,
    )
}

pub fn always_matches(literal: &Literal) -> String {
    format!(
        "the look-behind {literal} can match the empty string, so it matches everywhere; make it \
         match at least one character, or add `allow(unreachable)` to the enum's options"
    )
}

pub fn never_repeats(definition: &Definition, rule: &Rule) -> String {
    format!(
        "{} has a lazy quantifier that can never repeat, because the rule can end right after it; \
         drop its `?`, say what must follow with `followed_by`, or add `allow(unreachable)` to the enum's options",
        definition.describe(rule)
    )
}
