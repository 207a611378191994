//! Stage 3: patterns become an NFA, a DFA and a minimal DFA. Nothing here knows of Rust syntax,
//! priorities or actions.
//!
//! The automata step over the classes of an [`Alphabet`], not over bytes, so `\p{L}` is one
//! transition and not hundreds of UTF-8 states.

mod alphabet;
mod boundary;
mod dfa;
mod hopcroft;
mod nfa;
mod regex;
mod reverse;
mod subset;
mod utf8;

pub use alphabet::{Alphabet, ClassId, Set, Unit};
pub use boundary::{Boundaries, Boundary, Side};
pub use dfa::{Dfa, StateId, merge_classes};
pub use hopcroft::minimise;
pub use nfa::{Nfa, Node, Pattern, PatternId, Preference};
pub use regex::{Class, Looks, Regex, RegexKind, Repetition};
pub use reverse::{Reverse, reverse};
pub use subset::{Determinised, Matches, determinise};

/// How large the automata may grow, so that a runaway pattern fails in seconds.
#[derive(Clone, Copy)]
pub struct Limits {
    /// Of the DFA, before it is minimised.
    pub states: usize,
}

impl Limits {
    pub const DEFAULT: Limits = Limits { states: 20_000 };

    pub fn nfa_states(self) -> usize {
        self.states.max(Self::DEFAULT.states).saturating_mul(10)
    }

    /// The sets of look-behind patterns that can match at one offset. Each needs its own starts.
    pub fn cases(self) -> usize {
        self.states.max(Self::DEFAULT.states) / 20
    }

    /// The steps of the subset construction, which few states can also run up if each is huge.
    pub fn work(self) -> usize {
        self.states.max(Self::DEFAULT.states).saturating_mul(600)
    }
}

/// A limit was passed, mostly because of `pattern`.
#[derive(Debug)]
pub struct TooLarge {
    pub limit: Limit,
    pub pattern: PatternId,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Limit {
    NfaStates,
    DfaStates,
    Cases,
    Work,
}
