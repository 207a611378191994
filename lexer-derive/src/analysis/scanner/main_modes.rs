//! The *main* modes: the richest one, and those that read most text as it does, like the two between
//! which JavaScript tells a regex from a division.
//!
//! Their product automaton gives the tokens on which they all agree, and defers the others. So a
//! batch, or the table of one-byte tokens, holds however the lexer switches among them.

use crate::analysis::accept::Accept;
use crate::analysis::keywords::KeywordTable;
use crate::automaton::{ClassId, Dfa, StateId};
use crate::collections::Interner;

/// A batch has room for only a fraction of this.
const MOST_STATES: usize = 2048;

pub struct MainModes {
    /// The richest comes first. They all have the same keywords.
    pub modes: Vec<usize>,
    /// With one entry.
    pub dfa: Dfa<Accept>,
}

pub fn find(fast: &Dfa<Accept>, keywords: &[Option<KeywordTable>]) -> MainModes {
    let start = |mode: usize| fast.starts[mode][0];
    // The first mode is likely to be the busiest, so another must be clearly richer.
    let richness = |mode| fast.successors(start(mode)).len() * if mode == 0 { 3 } else { 2 };
    let lead = (0..keywords.len()).rev().max_by_key(|&mode| richness(mode)).unwrap_or(0);
    let is_alike = |&mode: &usize| {
        let pairs = fast.row(start(lead)).iter().zip(fast.row(start(mode)));
        let live = pairs.filter(|(a, b)| **a != StateId::DEAD || **b != StateId::DEAD);
        let lead_of_equals: isize = live.map(|(a, b)| if a == b { 1 } else { -2 }).sum();
        mode != lead && lead_of_equals > 0 && keywords[mode] == keywords[lead]
    };
    let modes: Vec<usize> =
        [lead].into_iter().chain((0..keywords.len()).filter(is_alike)).collect();
    let dfa = match modes[..] {
        [only] => Dfa { starts: vec![vec![start(only)]], ..fast.clone() },
        _ => product(fast, modes.iter().map(|&mode| start(mode)).collect()),
    };
    MainModes { modes, dfa }
}

fn product(fast: &Dfa<Accept>, starts: Vec<StateId>) -> Dfa<Accept> {
    const UNDECIDED: StateId = StateId(1);
    let mut tuples = Interner::default();
    tuples.intern(vec![StateId::DEAD; starts.len()]);
    tuples.intern(Vec::new());
    let starts = vec![vec![StateId(tuples.intern(starts) as u32)]];
    let mut dfa =
        Dfa { classes: fast.classes, transitions: Vec::new(), labels: Vec::new(), starts };
    dfa.add(&vec![StateId::DEAD; fast.classes], Accept::Never);
    dfa.add(&vec![StateId::DEAD; fast.classes], Accept::If(Vec::new()));
    while let Some(tuple) = tuples.values.get(dfa.len()).cloned() {
        let target = |class| {
            let targets: Vec<_> =
                tuple.iter().map(|&state| fast.next(state, ClassId(class))).collect();
            match targets.iter().filter(|&&target| target == StateId::DEAD).count() {
                0 if tuples.values.len() < MOST_STATES => StateId(tuples.intern(targets) as u32),
                dead if dead == targets.len() => StateId::DEAD,
                _ => UNDECIDED,
            }
        };
        let row: Vec<StateId> = (0..fast.classes).map(target).collect();
        let action = fast.label(tuple[0]).action();
        let is_agreed = tuple.iter().all(|&state| fast.label(state).action() == action);
        dfa.add(&row, action.filter(|_| is_agreed).map_or(Accept::Never, Accept::OnStop));
    }
    dfa
}
