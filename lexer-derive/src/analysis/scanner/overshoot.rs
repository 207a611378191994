//! Which states can read without bound and then give it all back. Only they could make rollback
//! quadratic, so only they need room in the runtime's memo.

use std::ops::Range;

use crate::analysis::accept::Accept;
use crate::analysis::look_behind::Entries;
use crate::automaton::{Boundaries, Dfa, StateId};
use crate::syntax::{ModeId, Options, Unmatched};

/// The minimal DFA, numbered as the runtime wants it.
pub struct Exact {
    /// The states of the look-aheads come first, then the others that the memo needs.
    pub dfa: Dfa<Accept>,
    /// The entries of the look-aheads. Those of the modes come before, and any others after.
    pub look_aheads: Range<usize>,
    /// Those of them that can read without bound.
    pub unbounded: Vec<usize>,
    /// The first state after those of the look-aheads.
    pub token_states: usize,
    /// The first state after those that the memo needs, or 0 if it needs none.
    pub remembered: usize,
}

pub fn arrange(dfa: Dfa<Accept>, entries: Entries, options: &Options) -> Exact {
    let entries = entries.modes..entries.modes + entries.look_aheads;
    let can_loop = loops_without_accepting(&dfa);
    let look_aheads = dfa.reachable(dfa.starts[entries.clone()].concat());
    let tokens =
        dfa.reachable([&dfa.starts[..entries.start], &dfa.starts[entries.end..]].concat().concat());
    let takes_one_char =
        |mode| matches!(options.unmatched_in(ModeId(mode as u8)), Unmatched::Char | Unmatched::Gap);
    let gives_back = (0..options.mode_count()).any(takes_one_char)
        || options.mode_options.iter().any(|mode| mode.otherwise.is_some());
    // Other errors take all that was read, so only a token can be overshot.
    let roots =
        tokens.iter().copied().filter(|&state| gives_back || *dfa.label(state) != Accept::Never);
    let mut overshoots = vec![false; dfa.len()];
    dfa.reachable(roots)
        .iter()
        .for_each(|state| overshoots[state.index()] = can_loop[state.index()]);
    let (overshooting, others): (Vec<StateId>, _) =
        tokens.iter().partition(|state| overshoots[state.index()]);

    let is_unbounded = |&entry: &usize| dfa.starts[entry].iter().any(|it| can_loop[it.index()]);
    let unbounded: Vec<_> = entries.clone().filter(is_unbounded).collect();
    let is_needed = !overshooting.is_empty() || !unbounded.is_empty();
    let token_states = 1 + look_aheads.len();
    let remembered = if is_needed { token_states + overshooting.len() } else { 0 };
    Exact {
        dfa: dfa.select(&[look_aheads, overshooting, others].concat()),
        look_aheads: entries,
        unbounded,
        token_states,
        remembered,
    }
}

/// For each state, whether an endless path from it avoids all the states that surely accept.
fn loops_without_accepting(dfa: &Dfa<Accept>) -> Vec<bool> {
    let is_open = |state: &StateId| {
        !matches!(dfa.label(*state), Accept::Always(_) | Accept::LookAhead(Boundaries::ALL))
    };
    let (mut ways_on, mut predecessors) = (vec![0; dfa.len()], vec![Vec::new(); dfa.len()]);
    for state in dfa.live_states().filter(is_open) {
        for target in dfa.successors(state).into_iter().filter(is_open) {
            ways_on[state.index()] += 1;
            predecessors[target.index()].push(state.index());
        }
    }
    // Peel off the states with no way on. What is left leads to a cycle.
    let mut stuck: Vec<usize> = (0..dfa.len()).filter(|&state| ways_on[state] == 0).collect();
    while let Some(state) = stuck.pop() {
        for &predecessor in &predecessors[state] {
            ways_on[predecessor] -= 1;
            if ways_on[predecessor] == 0 {
                stuck.push(predecessor);
            }
        }
    }
    ways_on.into_iter().map(|ways| ways > 0).collect()
}
