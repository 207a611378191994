//! Runs the automaton stage on a grammar, and words its failures.

use proc_macro2::Span;

use super::accept::Accept;
use super::actions::Actions;
use super::look_behind::{Entries, LookBehind};
use crate::automaton::{
    self, Boundaries, Determinised, Dfa, Limit, Limits, Nfa, Pattern, PatternId, Preference,
    StateId, TooLarge, Unit,
};
use crate::collections::Collect;
use crate::diagnostics::{self, Error};
use crate::pattern::{Grammar, is_lazy};
use crate::syntax::{Encoding, ModeId};

/// The patterns are the rules and then the contexts.
pub struct Automata<'a, 'd> {
    pub grammar: &'a Grammar<'d>,
    pub actions: &'a Actions<'d>,
    pub nfa: Nfa,
    pub look_behind: Option<LookBehind<'d>>,
    pub entries: Entries,
}

impl<'a, 'd> Automata<'a, 'd> {
    pub fn new(grammar: &'a Grammar<'d>, actions: &'a Actions<'d>) -> diagnostics::Result<Self> {
        let rules = grammar.rules.iter().map(|rule| Pattern {
            preference: match (is_lazy(&rule.hir), rule.contexts.is_empty()) {
                (false, _) => Preference::All,
                (true, true) => Preference::LeftmostFirst,
                (true, false) => Preference::LeftmostFirstIf,
            },
            may_be_empty: false,
            ..Pattern::new(&rule.hir)
        });
        let contexts = grammar.contexts.iter().map(|context| Pattern::new(&context.hir));
        let patterns: Vec<_> = rules.chain(contexts).collect_vec();
        let nfa = Nfa::new(&patterns, unit(grammar), limits(grammar))
            .map_err(|error| too_large(grammar, &error))?;
        let look_behind = LookBehind::new(grammar)?;
        let entries = Entries {
            modes: grammar.definition.options.mode_count(),
            contexts: grammar.contexts.len(),
            cases: look_behind.as_ref().map_or(1, |behind| behind.reverse.cases.len()),
        };
        Ok(Automata { grammar, actions, nfa, look_behind, entries })
    }

    /// The DFA of all the rules but those in the sorted list `left_out`.
    pub fn determinise(&self, left_out: &[usize]) -> diagnostics::Result<Determinised> {
        let (rules, Entries { modes, contexts, cases }) = (&self.grammar.rules, self.entries);
        let patterns = |entry| {
            let Some((mode, case)) = self.entries.mode_and_case(entry) else {
                return vec![PatternId(rules.len() + entry - modes)];
            };
            let applies = |&rule: &usize| {
                rules[rule].modes.contains(&ModeId(mode as u8))
                    && left_out.binary_search(&rule).is_err()
                    && self.look_behind.iter().all(|behind| behind.allows(&rules[rule], case))
            };
            (0..rules.len()).filter(applies).map(PatternId).collect_vec()
        };
        let entries: Vec<_> = (0..modes * cases + contexts).map(patterns).collect_vec();
        automaton::determinise(&self.nfa, &entries, limits(self.grammar))
            .map_err(|error| too_large(self.grammar, &error))
    }

    /// Picks each state's winner, and minimises.
    pub fn minimise(&self, Determinised { dfa, commits, .. }: Determinised) -> Dfa<Accept> {
        let mut commits = commits.iter();
        let mut dfa = dfa.map_labels(|matches| {
            Accept::new(
                self.grammar,
                &self.actions.of_rule,
                &matches,
                commits.next().map_or(&[], Vec::as_slice),
            )
        });
        for state in dfa.states() {
            // A context needs only one match, however short.
            if *dfa.label(state) == Accept::Context(Boundaries::ALL) {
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

pub fn unit(grammar: &Grammar) -> Unit {
    if grammar.encoding == Encoding::Utf8 { Unit::Char } else { Unit::Byte }
}

pub fn limits(grammar: &Grammar) -> Limits {
    match grammar.definition.options.state_limit {
        // Even with no rules there is a start state for each mode.
        Some(states) if !grammar.rules.is_empty() => Limits { states },
        _ => Limits::DEFAULT,
    }
}

pub fn too_large(grammar: &Grammar, error: &TooLarge) -> Error {
    let (culprit, span) = match grammar.rules.get(error.pattern.0) {
        Some(rule) => (grammar.definition.describe(rule.syntax), rule.syntax.pattern.span),
        None => {
            let literal = grammar.contexts[error.pattern.0 - grammar.rules.len()].literal;
            (format!("the look-ahead {literal}"), literal.span)
        }
    };
    too_large_for(grammar, &error.limit, &culprit, span)
}

pub fn too_large_for(grammar: &Grammar, limit: &Limit, culprit: &str, span: Span) -> Error {
    let limits = limits(grammar);
    let passed = match limit {
        Limit::NfaStates => format!("the NFA has more than {} states", limits.nfa_states()),
        Limit::DfaStates => format!("the automaton has more than {} states", limits.states),
        Limit::Cases => {
            format!("the look-behinds can hold in more than {} combinations", limits.cases())
        }
        Limit::Work => format!("the automaton takes more than {} steps to build", limits.work()),
    };
    let enough = if *limit == Limit::DfaStates {
        limits.states
    } else {
        limits.states.max(Limits::DEFAULT.states)
    };
    let message = format!(
        "{passed}, mostly because of {culprit}\n\
         help: counted repetitions multiply states; match loosely and check the length in a callback\n\
         help: or raise this limit, which grows with `state_limit`, on the enum: `#[{}(state_limit = {})]`",
        grammar.definition.options.dialect.attribute(),
        enough.saturating_mul(5).max(100),
    );
    Error::new(span, message)
}
