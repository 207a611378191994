//! The three constructions of the automaton stage, applied to a grammar's rules and modes.

use super::accept::Accept;
use super::actions::Actions;
use super::limits::{limits, too_large, unit};
use super::look_behind::{Entries, LookBehind};
use super::unfinished;
use crate::automaton::{
    self, Boundaries, Determinised, Dfa, Nfa, Pattern, PatternId, Preference, StateId,
};
use crate::diagnostics;
use crate::grammar::Grammar;
use crate::pattern::properties::is_lazy;
use crate::syntax::ModeId;

/// A grammar's NFA, whose patterns are the rules and then the look-aheads.
pub struct Automata<'a, 'd> {
    pub grammar: &'a Grammar<'d>,
    pub actions: &'a Actions<'d>,
    pub nfa: Nfa,
    pub look_behind: Option<LookBehind>,
    pub entries: Entries,
}

impl<'a, 'd> Automata<'a, 'd> {
    pub fn new(grammar: &'a Grammar<'d>, actions: &'a Actions<'d>) -> diagnostics::Result<Self> {
        let rules = grammar.rules.iter().map(|rule| Pattern {
            preference: match (is_lazy(&rule.regex), rule.look_aheads.is_empty()) {
                (false, _) => Preference::All,
                (true, true) => Preference::Lazy,
                (true, false) => Preference::LazyIf,
            },
            may_be_empty: false,
            has_own_start: rule.syntax.unfinished.is_some(),
            ..Pattern::new(&rule.regex)
        });
        let look_aheads = grammar.look_aheads.iter().map(|ahead| Pattern::new(&ahead.regex));
        let patterns: Vec<_> = rules.chain(look_aheads).collect();
        let nfa = Nfa::new(&patterns, unit(grammar), limits(grammar))
            .map_err(|error| too_large(grammar, 0, error))?;
        let look_behind = LookBehind::new(grammar)?;
        let entries = Entries {
            modes: grammar.definition.options.mode_count(),
            look_aheads: grammar.look_aheads.len(),
            cases: look_behind.as_ref().map_or(1, |behind| behind.reverse.cases.len()),
        };
        Ok(Automata { grammar, actions, nfa, look_behind, entries })
    }

    /// The DFA of all the rules but those in the sorted list `left_out`.
    pub fn determinise(&self, left_out: &[usize]) -> diagnostics::Result<Determinised> {
        let (rules, Entries { modes, look_aheads, cases }) = (&self.grammar.rules, self.entries);
        let patterns = |entry| {
            let Some((mode, case)) = self.entries.mode_and_case(entry) else {
                return vec![PatternId(rules.len() + entry - modes)];
            };
            let applies = |&rule: &usize| {
                rules[rule].modes.contains(&ModeId(mode as u8))
                    && left_out.binary_search(&rule).is_err()
                    && self.look_behind.iter().all(|behind| behind.allows(&rules[rule], case))
            };
            (0..rules.len()).filter(applies).map(PatternId).collect()
        };
        let entries: Vec<_> = (0..modes * cases + look_aheads).map(patterns).collect();
        automaton::determinise(&self.nfa, &entries, limits(self.grammar))
            .map_err(|error| too_large(self.grammar, 0, error))
    }

    /// Picks each state's winner, and minimises.
    pub fn minimise(&self, Determinised { dfa, commits, .. }: Determinised) -> Dfa<Accept> {
        let Entries { modes, look_aheads, cases } = self.entries;
        let starts = dfa.starts[..modes * cases + look_aheads].concat();
        let errors = unfinished::candidates(&dfa, &starts, self.actions);
        let (mut errors, mut commits) = (errors.into_iter(), commits.into_iter());
        let mut dfa = dfa.map_labels(|matches| {
            let commits = commits.next().unwrap_or_default();
            let errors = errors.next().unwrap_or_default();
            Accept::new(self.grammar, &self.actions.of_rule, &matches, &commits, errors)
        });
        for state in dfa.states() {
            // A look-ahead needs only one match, however short.
            if *dfa.label(state) == Accept::LookAhead(Boundaries::ALL) {
                dfa.row_mut(state).fill(StateId::DEAD);
            }
        }
        let mut minimal = automaton::minimise(&dfa);
        if minimal.starts.iter().all(|starts| starts.iter().all(|start| *start == starts[0])) {
            minimal.starts.iter_mut().for_each(|starts| starts.truncate(1));
        }
        minimal
    }
}
