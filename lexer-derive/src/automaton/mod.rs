//! Stage 3: patterns become an NFA, a DFA and a minimal DFA. Nothing here knows of Rust syntax,
//! priorities or actions.
//!
//! [`Nfa::new`] is Thompson's construction, [`determinise`] the subset construction, and
//! [`minimise`] Hopcroft's algorithm. [`reverse`] builds the automaton that reads backwards.
//!
//! The automata step over the classes of an [`Alphabet`], not over bytes, so `\p{L}` is one
//! transition and not hundreds of UTF-8 states.

mod alphabet;
mod boundary;
mod closure;
mod dfa;
mod hopcroft;
mod interner;
mod nfa;
mod reverse;
mod subset;

pub use alphabet::{Alphabet, ClassId, Unit, members};
pub use boundary::{Boundaries, Boundary, Side, unicode_words};
pub use dfa::{Dfa, StateId, merge_classes};
pub use hopcroft::minimise;
pub use interner::{Interner, distinct, sorted};
pub use nfa::{Nfa, Node, Pattern, PatternId, Preference};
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

    /// The other limits grow with `states`, but never fall below their defaults.
    pub fn of(self, limit: Limit) -> usize {
        let scale = self.states.max(Self::DEFAULT.states);
        match limit {
            Limit::NfaStates => scale.saturating_mul(10),
            Limit::DfaStates => self.states,
            Limit::Cases => scale / 20,
            Limit::Work => scale.saturating_mul(600),
        }
    }
}

type Result<T> = std::result::Result<T, TooLarge>;

/// A limit was passed, mostly because of `pattern`.
#[derive(Debug)]
pub struct TooLarge {
    pub limit: Limit,
    pub pattern: PatternId,
}

impl TooLarge {
    /// Blames the pattern that has most nodes, given the owners of nodes in order.
    fn blaming(limit: Limit, owners: &[PatternId]) -> TooLarge {
        let largest = owners.chunk_by(|a, b| a == b).max_by_key(|nodes| nodes.len());
        TooLarge { limit, pattern: largest.map_or(PatternId(0), |nodes| nodes[0]) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    NfaStates,
    DfaStates,
    /// The sets of look-behind patterns that can match at one offset. Each needs its own starts.
    Cases,
    /// The steps of the subset construction, which few states can also run up if each is huge.
    Work,
}
