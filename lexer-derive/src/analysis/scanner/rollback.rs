//! Static rollback: where every path to a state passed the same accepting state the same number of
//! bytes ago, a scan that stops there needs no marker to find its token.

use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::automaton::{Alphabet, Dfa};

/// The token of a scan that stops in a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// This action, ending so many bytes back.
    Back(ActionId, usize),
    Defer,
}

/// A forward data-flow analysis. A state's value only ever falls: unknown, then `Back`, then `Defer`.
pub fn exits(dfa: &Dfa<Accept>, alphabet: &Alphabet) -> Vec<Exit> {
    let mut is_wide = vec![false; dfa.classes];
    alphabet.wide_classes().iter().for_each(|class| is_wide[class.0] = true);
    let own = |accept: &Accept| match *accept {
        Accept::Never => None,
        Accept::Always(action) | Accept::OnStop(action) => Some(Exit::Back(action, 0)),
        Accept::If(_) | Accept::LookAhead(_) => Some(Exit::Defer),
    };
    let mut exits: Vec<Option<Exit>> = dfa.labels.iter().map(own).collect();
    dfa.starts.iter().for_each(|starts| exits[starts[0].index()] = Some(Exit::Defer));

    let mut pending: Vec<_> =
        dfa.live_states().filter(|state| exits[state.index()].is_some()).collect();
    while let Some(state) = pending.pop() {
        for (class, &target) in dfa.row(state).iter().enumerate() {
            if target.0 == 0 || !matches!(dfa.label(target), Accept::Never) {
                continue;
            }
            let offered = match exits[state.index()] {
                Some(Exit::Back(action, bytes))
                    if !is_wide[class] && !matches!(dfa.label(state), Accept::OnStop(_)) =>
                {
                    Exit::Back(action, bytes + 1)
                }
                _ => Exit::Defer,
            };
            let met = Some(if exits[target.index()].is_none_or(|exit| exit == offered) {
                offered
            } else {
                Exit::Defer
            });
            if std::mem::replace(&mut exits[target.index()], met) != met {
                pending.push(target);
            }
        }
    }
    exits.into_iter().map(|exit| exit.unwrap_or(Exit::Defer)).collect()
}
