//! Runs: the bytes on which a state loops, in a form that vector compares can test.

use std::cmp::Reverse;

use crate::analysis::accept::Accept;
use crate::analysis::actions::Actions;
use crate::automaton::{Alphabet, ClassId, Dfa, StateId};

/// More ranges than this cost more in a vector than they save.
pub const MOST_RANGES: usize = 5;

/// A loop inside a token on so few bytes, like the stars that close a comment, is seldom long.
const FEWEST_MEMBERS: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Run {
    /// Inclusive: of the members, or if `negated` of the other bytes.
    pub ranges: Vec<(u8, u8)>,
    pub negated: bool,
}

/// How long a run is likely to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    Short,
    Medium,
    Long,
}

impl Run {
    /// The fewer bytes a run takes, the sooner it ends: white space and digits, names, strings.
    pub fn length(&self) -> Length {
        match (0..0x80).filter(|&byte| self.contains(byte)).count() {
            ..20 => Length::Short,
            20..80 => Length::Medium,
            _ => Length::Long,
        }
    }

    pub fn contains(&self, byte: u8) -> bool {
        self.ranges.iter().any(|&(low, high)| (low..=high).contains(&byte)) != self.negated
    }
}

/// The run of each state. It may leave some of the state's loop to ordinary transitions.
pub fn find(dfa: &Dfa<Accept>, alphabet: &Alphabet, actions: &Actions) -> Vec<Option<Run>> {
    let (bytes, wide) = (alphabet.byte_classes(), alphabet.wide_classes());
    let run = |state: StateId| {
        if state == StateId::DEAD || !dfa.row(state).contains(&state) {
            return None;
        }
        // A run that takes every character beyond ASCII need not decode any.
        let takes_wide = wide.iter().all(|&class| dfa.next(state, class) == state);
        let loops_on = |byte: &u8| {
            bytes
                .get(usize::from(*byte))
                .map_or(takes_wide, |&class| dfa.next(state, class) == state)
        };
        let (members, others): (Vec<u8>, Vec<u8>) = (0..=255).partition(loops_on);
        let fewest = if is_inside(dfa.label(state), actions) { FEWEST_MEMBERS } else { 1 };
        (members.len() >= fewest).then(|| cheapest(byte_ranges(&members), byte_ranges(&others)))
    };
    dfa.states().map(run).collect()
}

fn is_inside(accept: &Accept, actions: &Actions) -> bool {
    *accept == Accept::Never
        || accept.is_error()
        || accept.action().is_some_and(|action| actions.is_unfinished(action))
}

/// For each state, two bytes like `*/` that are the only way out of it. Its run stops only at the
/// first, and the state after that differs from it only on the second.
pub fn closers(
    dfa: &Dfa<Accept>,
    alphabet: &Alphabet,
    runs: &[Option<Run>],
    actions: &Actions,
) -> Vec<Option<[u8; 2]>> {
    let (bytes, wide) = (alphabet.byte_classes(), alphabet.wide_classes());
    let closer = |state: StateId| {
        let run = runs[state.index()].as_ref().filter(|run| run.negated)?;
        let &[(first, last)] = &run.ranges[..] else { return None };
        let after = dfa.next(state, *bytes.get(usize::from(first)).filter(|_| first == last)?);
        let differs = |class: &ClassId| dfa.next(state, *class) != dfa.next(after, *class);
        let second = bytes.iter().position(differs)?;
        let is_only = !bytes[second + 1..].iter().any(differs) && !wide.iter().any(differs);
        let is_alike = is_inside(dfa.label(state), actions) && dfa.label(after) == dfa.label(state);
        (is_only && is_alike).then_some([first, second as u8])
    };
    dfa.states().map(closer).collect()
}

fn cheapest(members: Vec<(u8, u8)>, others: Vec<(u8, u8)>) -> Run {
    if others.len() <= members.len().min(MOST_RANGES) {
        return Run { ranges: others, negated: true };
    }
    Run { ranges: widest(members, MOST_RANGES), negated: false }
}

pub fn widest(mut ranges: Vec<(u8, u8)>, count: usize) -> Vec<(u8, u8)> {
    ranges.sort_by_key(|(low, high)| Reverse(high - low));
    ranges.truncate(count);
    ranges
}

/// Sorted bytes as inclusive ranges.
pub fn byte_ranges(bytes: &[u8]) -> Vec<(u8, u8)> {
    bytes.chunk_by(|a, b| a + 1 == *b).map(|range| (range[0], range[range.len() - 1])).collect()
}
