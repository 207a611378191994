//! The option `unfinished`, which makes more states accept.
//!
//! A text is *unfinished* for a rule if the pattern does not match it, but could with more text. The
//! states of such texts get an action that makes the rule's error. The longest match does the rest.

use super::accept::Candidate;
use super::actions::Actions;
use crate::automaton::{Boundaries, Dfa, Matches, PatternId, StateId};

/// By state, the errors of the rules that its text may be unfinished for, in the order written.
/// The `starts` are the states of the empty text, which is never unfinished.
pub fn candidates(
    dfa: &Dfa<Matches>,
    starts: &[StateId],
    actions: &Actions,
) -> Vec<Vec<Candidate>> {
    let mut candidates = vec![Vec::new(); dfa.len()];
    if actions.unfinished.is_empty() {
        return candidates;
    }
    let mut predecessors = vec![Vec::new(); dfa.len()];
    for state in dfa.live_states().filter(|state| !starts.contains(state)) {
        dfa.successors(state).iter().for_each(|target| predecessors[target.index()].push(state));
    }
    for &(action, rule) in &actions.unfinished {
        let matched = |state| {
            let found = dfa.label(state).iter().find(|found| found.0 == PatternId(rule));
            found.map_or(Boundaries::NONE, |found| found.1)
        };
        // Going back from the matches leaves out the texts that an anchor keeps from ever matching.
        let mut pending =
            Vec::from_iter(dfa.states().filter(|&state| matched(state) != Boundaries::NONE));
        let mut is_seen = vec![false; dfa.len()];
        while let Some(later) = pending.pop() {
            for &state in &predecessors[later.index()] {
                if !std::mem::replace(&mut is_seen[state.index()], true) {
                    pending.push(state);
                    let boundaries = Boundaries::ALL.without(matched(state));
                    if boundaries != Boundaries::NONE {
                        candidates[state.index()].push(Candidate::new(action, boundaries));
                    }
                }
            }
        }
    }
    candidates
}
