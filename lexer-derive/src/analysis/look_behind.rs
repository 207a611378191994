//! Look-behind, as a choice of the start state.
//!
//! A reverse automaton finds the *case* at a token's start: which look-behind patterns match there.
//! Each mode has an entry for each case, with only the rules whose conditions hold in it. So no
//! later state depends on where the token began, which the runtime's memo relies on.

use super::limits::{limits, too_large, unit};
use crate::automaton::{Nfa, Pattern, PatternId, Reverse, StateId, reverse, sorted};
use crate::diagnostics;
use crate::grammar::{Grammar, Rule};
use crate::pattern::properties::{characters, most};
use crate::syntax::Polarity;

pub struct LookBehind {
    pub nfa: Nfa,
    pub reverse: Reverse,
    /// The most characters that any pattern matches.
    pub most_characters: usize,
}

impl LookBehind {
    /// `None` if no rule has look-behind.
    pub fn new(grammar: &Grammar) -> diagnostics::Result<Option<Self>> {
        let behind = &grammar.look_behinds;
        let lengths = behind.iter().map(|it| most(&it.regex, &characters));
        let Some(most_characters) = lengths.max() else { return Ok(None) };
        let patterns: Vec<_> = behind.iter().map(|it| Pattern::new(&it.regex)).collect();
        let first = grammar.rules.len() + grammar.look_aheads.len();
        let blame = |error| too_large(grammar, first, error);
        let nfa = Nfa::new(&patterns, unit(grammar), limits(grammar)).map_err(blame)?;
        let reverse = reverse(&nfa, limits(grammar)).map_err(blame)?;
        Ok(Some(LookBehind { nfa, reverse, most_characters }))
    }

    /// Whether all that `rule` asks of the text before it holds in `case`.
    pub fn allows(&self, rule: &Rule, case: usize) -> bool {
        rule.look_behinds.iter().all(|&(polarity, pattern)| {
            self.reverse.cases[case].contains(&PatternId(pattern.0))
                == (polarity == Polarity::Present)
        })
    }
}

/// How the automaton's entries are numbered: the modes in the first case, the look-aheads,
/// and then the modes again for each other case. Those of lazy rules that have ended come last.
#[derive(Clone, Copy)]
pub struct Entries {
    pub modes: usize,
    pub look_aheads: usize,
    /// One, without look-behind.
    pub cases: usize,
}

impl Entries {
    pub fn of(self, mode: usize, case: usize) -> usize {
        mode + if case == 0 { 0 } else { self.look_aheads + case * self.modes }
    }

    /// The mode and the case, if `entry` starts tokens.
    pub fn mode_and_case(self, entry: usize) -> Option<(usize, usize)> {
        let index = if entry < self.modes { entry } else { entry.checked_sub(self.look_aheads)? };
        let (mode, case) = (index % self.modes, index / self.modes);
        (case < self.cases && self.of(mode, case) == entry).then_some((mode, case))
    }

    /// Every state in which a token of `mode` can start, out of those of each entry.
    pub fn starts(self, starts: &[Vec<StateId>], mode: usize) -> Vec<StateId> {
        let of_case = |case| starts[self.of(mode, case)].iter().copied();
        sorted((0..self.cases).flat_map(of_case).collect())
    }
}
