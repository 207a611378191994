//! The automaton that the back ends run.
//!
//! A scan that stops in a state that has an action has its token. Any other stop is deferred, so
//! whatever this automaton cannot decide only has to lead to such a stop.

use super::stops;
use crate::analysis::accept::Accept;
use crate::analysis::keywords::Hashed;
use crate::automaton::{Alphabet, Dfa, Nfa, StateId, Unit};

pub fn automaton(hashed: &Hashed, nfa: &Nfa, modes: usize) -> Dfa<Accept> {
    let mut dfa = hashed.rest.clone();
    let undecided = dfa.add(&vec![StateId::DEAD; dfa.classes], Accept::If(Vec::new()));
    defer_odd_letters(&mut dfa, &nfa.alphabet, &hashed.odd_letters, undecided);
    stops::decide(&mut dfa, nfa, modes, undecided);
    let starts: Vec<StateId> = (0..modes).map(|mode| add_common_start(&mut dfa, mode)).collect();
    dfa.starts = starts.iter().map(|&start| vec![start]).collect();
    dfa.select(&dfa.reachable(starts))
}

/// One start for all boundaries, which defers the characters on which they disagree.
fn add_common_start(dfa: &mut Dfa<Accept>, mode: usize) -> StateId {
    let mut row = dfa.row(dfa.starts[mode][0]).to_vec();
    for &other in &dfa.starts[mode][1..] {
        row.iter_mut()
            .zip(dfa.row(other))
            .filter(|(target, other)| *target != *other)
            .for_each(|(target, _)| *target = StateId::DEAD);
    }
    dfa.add(&row, Accept::Never)
}

fn defer_odd_letters(
    dfa: &mut Dfa<Accept>,
    alphabet: &Alphabet,
    odd_letters: &[(StateId, char)],
    undecided: StateId,
) {
    let wide = alphabet.wide_classes();
    for &(state, odd) in odd_letters {
        let row = dfa.row_mut(state);
        // Where only ASCII is expected, to defer all the rest spares telling its characters apart.
        if wide.iter().all(|class| row[class.0] == StateId::DEAD) {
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
