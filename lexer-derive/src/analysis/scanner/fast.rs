//! The automaton that the back ends run.
//!
//! A scan that stops in a state that has an action has its token. Any other stop is deferred, so
//! whatever this automaton cannot decide only has to lead to such a stop.

use super::situations::{self, Situations};
use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::analysis::build::Automata;
use crate::analysis::keywords::Hashed;
use crate::automaton::{Alphabet, Dfa, StateId, Unit};

/// The automaton, and the situations if it tells them apart.
pub fn automaton(automata: &Automata, hashed: &Hashed) -> (Dfa<Accept>, Option<Situations>) {
    let (mut dfa, undecided) = (hashed.rest.dfa.clone(), hashed.rest.undecided);
    defer_odd_letters(&mut dfa, &automata.nfa.alphabet, &hashed.odd_letters, undecided);
    defer_refused_hosts(&mut dfa, hashed);

    let (by_situation, situations) = situations::find(automata, &dfa.starts);
    let fork = match situations {
        Some(_) => dfa.add(&vec![StateId::DEAD; dfa.classes], Accept::OnStop(ActionId::FORK)),
        None => undecided,
    };
    // A mode's first start serves every situation, and forks on a character where they disagree.
    let mut starts = Vec::new();
    for mode in 0..automata.entries.modes {
        let mut row = dfa.row(by_situation[0][mode]).to_vec();
        for other in &by_situation[1..] {
            let differing = row.iter_mut().zip(dfa.row(other[mode])).filter(|(a, b)| *a != *b);
            differing.for_each(|(target, _)| *target = fork);
        }
        starts.push(dfa.add(&row, Accept::Never));
    }
    for &start in by_situation.iter().flatten().filter(|_| situations.is_some()) {
        let row = dfa.row(start).to_vec();
        starts.push(dfa.add(&row, Accept::Never));
    }
    dfa.starts = starts.iter().map(|&start| vec![start]).collect();
    (dfa.select(&dfa.reachable(starts)), situations)
}

/// Keeps only the transitions of each situation's start on which its mode's first start forks.
pub fn prune_starts(dfa: &mut Dfa<Accept>, modes: usize) {
    let starts = dfa.starts.concat();
    for (index, &start) in starts.iter().enumerate().skip(modes) {
        for class in 0..dfa.classes {
            if dfa.label(dfa.row(starts[index % modes])[class]).action() != Some(ActionId::FORK) {
                dfa.row_mut(start)[class] = StateId::DEAD;
            }
        }
    }
}

/// Where a host's look-ahead fails, the text may still be a keyword, so the scan must not roll back.
fn defer_refused_hosts(dfa: &mut Dfa<Accept>, Hashed { rest, tables, .. }: &Hashed) {
    for state in dfa.live_states() {
        let Accept::OnStop(action) = *dfa.label(state) else { continue };
        if tables.iter().flatten().any(|table| table.hosts.contains(&action)) {
            let refusals = dfa.row_mut(state).iter_mut().filter(|target| **target == rest.refused);
            refusals.for_each(|target| *target = rest.undecided);
        }
    }
}

fn defer_odd_letters(
    dfa: &mut Dfa<Accept>,
    alphabet: &Alphabet,
    odd_letters: &[(StateId, char)],
    undecided: StateId,
) {
    let wide = alphabet.wide_classes();
    for &(state, odd) in odd_letters {
        let is_start = dfa.starts.iter().any(|starts| starts.contains(&state));
        let row = dfa.row_mut(state);
        // Where only ASCII is expected, to defer all the rest spares telling its characters apart.
        // At a start the rest are errors, which may come in long runs.
        if !is_start && wide.iter().all(|class| row[class.0] == StateId::DEAD) {
            wide.iter().for_each(|class| row[class.0] = undecided);
        }
        let first_unit = if alphabet.unit == Unit::Char {
            odd.into()
        } else {
            odd.to_string().as_bytes()[0].into()
        };
        row[alphabet.class_of(first_unit).0] = undecided;
    }
}
