//! The errors that the fast automaton can give by itself, so that a run of them is no slower than
//! a run of tokens.

use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::automaton::{Dfa, StateId};
use crate::syntax::{ModeId, Options, Unmatched};

pub fn add(dfa: &mut Dfa<Accept>, options: &Options) {
    let starts = dfa.starts.concat();
    if dfa.len() == 1 + starts.len() {
        return;
    }
    // An error takes all that a scan has read, unless the scan may have passed a token.
    let mut roots: Vec<_> = dfa.states().filter(|&at| *dfa.label(at) != Accept::Never).collect();
    let mut single = None;
    for (mode, &start) in starts.iter().enumerate() {
        let has_otherwise = options.mode_options.get(mode).is_some_and(|of| of.otherwise.is_some());
        let unmatched = (!has_otherwise).then(|| options.unmatched_in(ModeId(mode as u8)));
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
