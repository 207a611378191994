//! The automaton that the back ends run.
//!
//! A scan that stops in a state that has an action has its token. Any other stop is deferred, so
//! whatever this automaton cannot decide only has to lead to such a stop.

use super::stops;
use crate::analysis::Entries;
use crate::analysis::accept::Accept;
use crate::analysis::keywords::Hashed;
use crate::automaton::{Alphabet, ClassId, Dfa, Interner, Nfa, StateId, Unit};

/// Beyond this many states that stand for several, tokens are deferred to keep the code small.
const MOST_SETS: usize = 256;

pub fn automaton(hashed: &Hashed, nfa: &Nfa, entries: Entries) -> Dfa<Accept> {
    let mut dfa = hashed.rest.clone();
    let undecided = dfa.add(&vec![StateId::DEAD; dfa.classes], Accept::If(Vec::new()));
    defer_odd_letters(&mut dfa, &nfa.alphabet, &hashed.odd_letters, undecided);
    stops::decide(&mut dfa, nfa, entries.modes, undecided);
    let starts = add_common_starts(&mut dfa, entries, undecided);
    dfa.starts = starts.iter().map(|&start| vec![start]).collect();
    dfa.select(&dfa.reachable(starts))
}

/// Adds one start for each mode, whatever text came before. It follows all the mode's own starts
/// at once, through states that each stand for a set, and has a token only where they all agree.
/// So it has no transition only for a character with which no rule of the mode ever starts.
///
/// It defers as soon as one of them dies. Were it to read on where the exact scanner stops, the
/// memo would not learn of that, and lexing could take quadratic time.
fn add_common_starts(dfa: &mut Dfa<Accept>, entries: Entries, undecided: StateId) -> Vec<StateId> {
    let starts: Vec<_> = (0..entries.modes).map(|mode| entries.starts(&dfa.starts, mode)).collect();
    let (first_start, first_set) = (dfa.len(), dfa.len() + entries.modes);
    let mut sets = Interner::default();
    loop {
        let start = starts.get(dfa.len() - first_start);
        let set = start.or_else(|| sets.values.get(dfa.len() - first_set));
        let Some(set) = set.cloned() else { break };
        let target = |class| {
            let mut targets: Vec<_> = set.iter().map(|&at| dfa.next(at, ClassId(class))).collect();
            targets.sort_unstable();
            targets.dedup();
            match targets[..] {
                [only] => only,
                [first, ..] if first != StateId::DEAD && sets.values.len() < MOST_SETS => {
                    StateId((first_set + sets.intern(targets)) as u32)
                }
                _ => undecided,
            }
        };
        let row: Vec<StateId> = (0..dfa.classes).map(target).collect();
        let label = if start.is_some() { Accept::Never } else { common_label(dfa, &set) };
        dfa.add(&row, label);
    }
    (first_start..first_set).map(|start| StateId(start as u32)).collect()
}

fn common_label(dfa: &Dfa<Accept>, states: &[StateId]) -> Accept {
    let first = dfa.label(states[0]);
    if states.iter().all(|&state| dfa.label(state) == first) {
        return first.clone();
    }
    let is_agreed = states.iter().all(|&state| dfa.label(state).action() == first.action());
    first.action().filter(|_| is_agreed).map_or(Accept::If(Vec::new()), Accept::OnStop)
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
