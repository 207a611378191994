//! Short rollback in the back ends.
//!
//! A scan notes a token when it leaves that token's state for one that has none. If it then stops
//! within a few bytes, it goes back to the token. A longer way back is deferred, because only the exact
//! scanner's memo keeps that linear.

use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::automaton::{Dfa, StateId};

/// The most bytes that a back end gives back.
pub const ROLLBACK: usize = 32;

/// The token of a scan that stops in a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// This action, which may be to defer.
    Action(ActionId),
    /// The token that was noted last, if it ends at most so many bytes back.
    RollBack(usize),
}

pub fn exits(dfa: &Dfa<Accept>) -> Vec<Exit> {
    let is_sure = |label: &Accept| matches!(label, Accept::Always(_));
    let after_sure = without_token_after(dfa, is_sure);
    // Whether a state with look-ahead had a token is not known any more.
    let after_unsure = without_token_after(dfa, |label| !is_sure(label) && !label.is_error());
    let exit = |state: StateId| match dfa.label(state).action() {
        Some(action) => Exit::Action(action),
        None if after_sure[state.index()] && !after_unsure[state.index()] => {
            Exit::RollBack(ROLLBACK)
        }
        // One byte has refused such a state's token, so the state before that one counts.
        None if after_unsure[state.index()] && dfa.is_final(state) => Exit::RollBack(2),
        None => Exit::Action(ActionId::DEFER),
    };
    dfa.states().map(exit).collect()
}

/// By state, whether it accepts nothing and the last state before it that does can be a `source`.
fn without_token_after(dfa: &Dfa<Accept>, is_source: impl Fn(&Accept) -> bool) -> Vec<bool> {
    let accepts = |state: &StateId| *dfa.label(*state) != Accept::Never;
    let mut pending: Vec<_> =
        dfa.live_states().filter(|state| accepts(state) && is_source(dfa.label(*state))).collect();
    let mut found = vec![false; dfa.len()];
    while let Some(state) = pending.pop() {
        for target in dfa.successors(state) {
            if !accepts(&target) && !std::mem::replace(&mut found[target.index()], true) {
                pending.push(target);
            }
        }
    }
    found
}
