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
pub use wide::{Role, Wide};

use std::cmp::Reverse;

use super::accept::Accept;
use super::actions::Actions;
use super::keywords::KeywordTable;
use super::scanner::situations::Situations;
use crate::automaton::{Alphabet, ClassId, Dfa, StateId};

/// Each costs a copy of the code that cuts a block.
pub const MOST_MASK_SETS: usize = 3;

/// Each costs a table of 2 KiB.
const MOST_SITUATIONS: usize = 8;

/// Modes that read most text alike, like the two with which JavaScript tells a regex from a
/// division. Their tables hold the tokens on which they agree, however a lexer switches among them.
pub struct MaskSet {
    /// They have the same keywords.
    pub modes: Vec<usize>,
    pub shape: Shape,
    pub tables: Tables,
}

/// The fast automaton, with its classes by byte.
struct Automaton<'a> {
    dfa: &'a Dfa<Accept>,
    alphabet: &'a Alphabet,
    actions: &'a Actions<'a>,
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

/// The sets that have masks, the busiest first. Also, for each mode and byte, its action if it is a
/// whole token whatever follows.
pub fn plan(
    dfa: &Dfa<Accept>,
    alphabet: &Alphabet,
    actions: &Actions,
    keywords: &[Option<KeywordTable>],
    situations: Option<&Situations>,
) -> (Vec<MaskSet>, Vec<u8>) {
    let (bytes, wide) = (alphabet.byte_classes(), alphabet.wide_classes());
    let automaton = Automaton { dfa, alphabet, actions, bytes, wide };
    let all_starts = dfa.starts.concat();
    let by_situation: Vec<_> = all_starts.chunks(keywords.len()).collect();
    let starts = by_situation[0];
    // Most words come after a space, and that after another word.
    let usual = situations.map_or(0, |situations| situations.after(b"a a ").max(1));
    let usual = by_situation[usual];
    // A mode that is entered until its rules fail seldom lasts long enough to repay a block.
    let options = &actions.definition.options.mode_options;
    let is_brief = |mode: usize| mode > 0 && options[mode].otherwise.is_some();
    let shape =
        |mode| shape::find(&automaton, starts[mode], usual[mode]).filter(|_| !is_brief(mode));
    let shapes: Vec<_> = (0..starts.len()).map(shape).collect();

    let hosts = |mode: usize| keywords[mode].as_ref().map_or(&[][..], |table| &table.hosts);
    let singles =
        (0..starts.len()).flat_map(|mode| pieces::singles(&automaton, starts[mode], hosts(mode)));

    // The first mode is likely to be the busiest, so another must have clearly more kinds of token.
    let mut left: Vec<usize> = (0..starts.len()).collect();
    left.sort_by_key(|&mode| {
        let kinds = dfa.successors(starts[mode]).len() * if mode == 0 { 3 } else { 2 };
        (shapes[mode].is_none(), Reverse(kinds))
    });
    let mut sets = Vec::new();
    while let Some(&lead) = left.first().filter(|_| sets.len() < MOST_MASK_SETS) {
        let Some(shape) = shapes[lead].clone() else { break };
        let mut modes = left.clone();
        modes.retain(|&mode| {
            let is_same = shapes[mode] == shapes[lead] && keywords[mode] == keywords[lead];
            mode == lead || is_same && are_alike(dfa, starts[lead], starts[mode])
        });
        left.retain(|mode| !modes.contains(mode));
        let of_modes = |starts: &&[StateId]| modes.iter().map(|&mode| starts[mode]).collect();
        let mut starts: Vec<Vec<StateId>> = by_situation.iter().map(of_modes).collect();
        if starts.len() > 1 {
            // In an unknown situation, a piece is a token only if it is the same one in all.
            starts[0] = starts[1..].concat();
            starts.truncate(if starts.len() > MOST_SITUATIONS { 1 } else { usize::MAX });
        }
        let tables = tables::find(&automaton, &starts, &shape, hosts(lead));
        sets.push(MaskSet { modes, shape, tables });
    }
    (sets, singles.collect())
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
