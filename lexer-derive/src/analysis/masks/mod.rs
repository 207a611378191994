//! The tables with which the runtime finds most tokens without running the automaton.
//!
//! [`shape`] picks the classes of bytes that cut a mode's text into *pieces*. [`pieces`] then works
//! out which of them are sure to be tokens, and [`tables`] packs that for the runtime. So a poor
//! shape can cost time, but cannot change a token.

mod pieces;
mod shape;
mod tables;
mod wide;

pub use shape::{Shape, Strings};
pub use tables::{Entry, PAIR_SLOTS, Tables};
pub use wide::Wide;

use std::cmp::Reverse;

use super::accept::Accept;
use super::keywords::KeywordTable;
use crate::automaton::{Alphabet, ClassId, Dfa, StateId};

/// Each costs a copy of the code that cuts a block. The runtime has the same limit.
const MOST_MASKS: usize = 3;

/// Modes that read most text alike, like the two with which JavaScript tells a regex from a
/// division. Their tables hold the tokens on which they agree, however a lexer switches among them.
pub struct MaskSet {
    /// They have the same keywords.
    pub modes: Vec<usize>,
    pub masks: Option<(Shape, Tables)>,
}

/// The fast automaton, with its classes by byte.
struct Automaton<'a> {
    dfa: &'a Dfa<Accept>,
    alphabet: &'a Alphabet,
    /// Of the bytes that are a whole character or unit.
    bytes: Vec<ClassId>,
    wide: Vec<ClassId>,
}

impl Automaton<'_> {
    /// The dead state for a byte that is only part of a character.
    fn next(&self, state: StateId, byte: u8) -> StateId {
        let class = self.bytes.get(usize::from(byte));
        class.map_or(StateId::DEAD, |&class| self.dfa.next(state, class))
    }
}

/// The sets that have masks, the busiest first, or else the one busiest. Also, for each byte, its
/// action in the first set if it is a whole token whatever follows.
pub fn plan(
    dfa: &Dfa<Accept>,
    alphabet: &Alphabet,
    keywords: &[Option<KeywordTable>],
) -> (Vec<MaskSet>, Vec<u8>) {
    let (bytes, wide) = (alphabet.byte_classes(), alphabet.wide_classes());
    let automaton = Automaton { dfa, alphabet, bytes, wide };
    let starts = dfa.starts.concat();
    let shapes: Vec<_> = starts.iter().map(|&start| shape::find(&automaton, start)).collect();

    // The first mode is likely to be the busiest, so another must have clearly more kinds of token.
    let mut left: Vec<usize> = (0..starts.len()).collect();
    left.sort_by_key(|&mode| {
        let kinds = dfa.successors(starts[mode]).len() * if mode == 0 { 3 } else { 2 };
        (shapes[mode].is_none(), Reverse(kinds))
    });
    let (mut sets, mut singles) = (Vec::new(), Vec::new());
    while let Some(&lead) = left.first() {
        if sets.len() == MOST_MASKS || (!sets.is_empty() && shapes[lead].is_none()) {
            break;
        }
        let mut modes = left.clone();
        modes.retain(|&mode| {
            let is_same = shapes[mode] == shapes[lead] && keywords[mode] == keywords[lead];
            mode == lead || is_same && are_alike(dfa, starts[lead], starts[mode])
        });
        left.retain(|mode| !modes.contains(mode));
        let starts: Vec<StateId> = modes.iter().map(|&mode| starts[mode]).collect();
        let hosts = keywords[lead].as_ref().map_or(&[][..], |table| &table.hosts);
        if sets.is_empty() {
            singles = pieces::singles(&automaton, &starts, hosts);
        }
        let masks = shapes[lead].clone().map(|shape| {
            let tables = tables::find(&automaton, &starts, &shape, hosts);
            (shape, tables)
        });
        sets.push(MaskSet { modes, masks });
    }
    (sets, singles)
}

/// Whether two starts lead the same way on over two thirds of the classes that start a token.
fn are_alike(dfa: &Dfa<Accept>, first: StateId, second: StateId) -> bool {
    let mut lead = 0;
    for (&a, &b) in dfa.row(first).iter().zip(dfa.row(second)) {
        if a != b {
            lead -= 2;
        } else if a != StateId::DEAD && !dfa.label(a).is_error() {
            lead += 1;
        }
    }
    lead > 0
}
