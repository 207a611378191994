//! The errors that the fast automaton can give by itself, so that a run of them is no slower than
//! a run of tokens.

use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::automaton::{Dfa, StateId};
use crate::collections::Collect;
use crate::syntax::Unmatched;

/// `modes` says how far each mode's errors extend, or `None` if it has `otherwise`.
pub fn add(dfa: &mut Dfa<Accept>, modes: &[Option<Unmatched>]) {
    let starts = dfa.starts.concat();
    if dfa.len() == 1 + starts.len() {
        return;
    }
    // An error takes all that a scan has read, unless the scan may have passed a token.
    let mut roots: Vec<_> =
        dfa.states().filter(|&at| *dfa.label(at) != Accept::Never).collect_vec();
    let mut single = None;
    for (&start, unmatched) in starts.iter().zip(modes) {
        if !matches!(unmatched, Some(Unmatched::Prefix)) {
            roots.push(start);
        }
        // It takes one character if none can start a token.
        if matches!(unmatched, Some(Unmatched::Prefix | Unmatched::Char)) {
            for class in 0..dfa.classes {
                if dfa.row(start)[class] == StateId::DEAD {
                    let row = vec![StateId::DEAD; dfa.classes];
                    dfa.row_mut(start)[class] = *single
                        .get_or_insert_with(|| dfa.add(&row, Accept::OnStop(ActionId::UNMATCHED)));
                }
            }
        }
    }
    let mut is_error = vec![true; dfa.len()];
    for state in dfa.reachable(roots).into_iter().chain(starts) {
        is_error[state.index()] = false;
    }
    for state in dfa.live_states().filter(|state| is_error[state.index()]) {
        dfa.labels[state.index()] = Accept::OnStop(ActionId::UNMATCHED);
    }
}
