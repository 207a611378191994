//! A regular expression as a tree, from which the automata are built.

use super::alphabet::{Set, Unit};
use super::boundary::Boundaries;

#[derive(Clone, PartialEq)]
pub struct Regex {
    pub kind: RegexKind,
    /// The assertions anywhere in it.
    pub looks: Looks,
    /// The bytes of every match, if all are equally long.
    pub fixed_len: Option<usize>,
    /// Whether every match is valid UTF-8.
    pub is_utf8: bool,
}

#[derive(Clone, PartialEq)]
pub enum RegexKind {
    Empty,
    /// An assertion, such as `^` or `\b`, which holds at these boundaries.
    Look(Boundaries),
    Literal(Box<[u8]>),
    Class(Class),
    Repetition(Repetition),
    /// With its name, if it has one.
    Group(Option<Box<str>>, Box<Regex>),
    Concat(Vec<Regex>),
    Alternation(Vec<Regex>),
}

/// Any one of some characters, or of some bytes.
#[derive(Clone, PartialEq)]
pub struct Class {
    pub unit: Unit,
    pub ranges: Set,
}

#[derive(Clone, PartialEq)]
pub struct Repetition {
    pub min: u32,
    pub max: Option<u32>,
    pub greedy: bool,
    pub sub: Box<Regex>,
}

/// What some assertions need to know about the text on each side of an offset.
#[derive(Clone, Copy, PartialEq)]
pub enum Looks {
    /// There is no assertion.
    Nothing,
    Ascii,
    /// Also whether a character is one of these, which `\w` matches.
    UnicodeWords(&'static Set),
}

impl Looks {
    pub fn is_empty(self) -> bool {
        matches!(self, Looks::Nothing)
    }

    pub fn unicode_words(self) -> Option<&'static Set> {
        if let Looks::UnicodeWords(words) = self { Some(words) } else { None }
    }

    pub fn union(self, other: Looks) -> Looks {
        if self.is_empty() || other.unicode_words().is_some() { other } else { self }
    }
}

impl Class {
    /// Whether it has a member of several bytes.
    pub fn is_wide(&self) -> bool {
        self.unit == Unit::Char && matches!(self.ranges[..], [.., (_, 0x80..)])
    }
}

impl Regex {
    /// The expressions directly inside it.
    pub fn subs(&self) -> &[Regex] {
        match &self.kind {
            RegexKind::Repetition(Repetition { sub, .. }) | RegexKind::Group(_, sub) => {
                std::slice::from_ref(sub)
            }
            RegexKind::Concat(subs) | RegexKind::Alternation(subs) => subs,
            _ => &[],
        }
    }

    pub fn group_name(&self) -> Option<&str> {
        if let RegexKind::Group(name, _) = &self.kind { name.as_deref() } else { None }
    }

    /// Whether some path through it consumes nothing.
    pub fn is_nullable(&self) -> bool {
        match &self.kind {
            RegexKind::Literal(_) | RegexKind::Class(_) => false,
            RegexKind::Repetition(Repetition { min: 0, .. }) => true,
            RegexKind::Alternation(branches) => branches.iter().any(Regex::is_nullable),
            _ => self.subs().iter().all(Regex::is_nullable),
        }
    }

    pub fn is_lazy(&self) -> bool {
        matches!(self.kind, RegexKind::Repetition(Repetition { greedy: false, .. }))
            || self.subs().iter().any(Regex::is_lazy)
    }

    /// The most characters and classes on a path through it; `usize::MAX` if there is no end.
    pub fn most_characters(&self) -> usize {
        let parts = self.subs().iter().map(Regex::most_characters);
        match &self.kind {
            RegexKind::Literal(bytes) => {
                std::str::from_utf8(bytes).map_or(bytes.len(), |text| text.chars().count())
            }
            RegexKind::Class(_) => 1,
            RegexKind::Repetition(Repetition { max, sub, .. }) => {
                sub.most_characters().saturating_mul(max.map_or(usize::MAX, |max| max as usize))
            }
            RegexKind::Alternation(_) => parts.fold(0, usize::max),
            _ => parts.fold(0, usize::saturating_add),
        }
    }
}
