//! From a window of text to the state after each of its bytes.
//!
//! One state depends on the one before it, so a single scan waits on loads. The window is split
//! into lanes that step together, each guessing that it starts between tokens. Then each lane is
//! scanned again from its true state, until that agrees with the guess: mostly within a token.

use alloc::boxed::Box;

use super::BatchTable;
use super::cache::zeroed;
use crate::grammar::Grammar;
use crate::scan::classifier::Trie;
use crate::{steps, vector};

const LANES: usize = 6;
const LANE: usize = 21 * 64;
pub(super) const WINDOW: usize = LANES * LANE;

/// A power of two above [`WINDOW`], so that a masked index needs no check.
const ROOM: usize = WINDOW.next_power_of_two();

pub(super) struct Trace {
    states: Box<[u8; ROOM]>,
    len: usize,
    /// A copy of the text, for when it is short or needs stand-ins.
    copy: Box<[u8; WINDOW]>,
}

/// The table of a grammar that has one, as a constant that the optimiser can see into.
#[inline(always)]
pub(super) fn table<G: Grammar>() -> &'static BatchTable {
    const { &G::BATCH }.as_ref().expect("only a grammar with a batch table starts a batch")
}

impl Trace {
    pub fn new() -> Trace {
        Trace { states: zeroed(), len: 0, copy: zeroed() }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline(always)]
    pub fn state(&self, index: usize) -> u8 {
        self.states[index % ROOM]
    }

    #[inline(always)]
    pub fn is_cut<G: Grammar>(&self, index: usize) -> bool {
        self.state(index) >= table::<G>().first_cut
    }

    /// A bit for each cut among the 64 states from `64 * block`.
    #[inline(always)]
    pub fn cuts<G: Grammar>(&self, block: usize) -> u64 {
        vector::at_least(&self.states.as_chunks().0[block], table::<G>().first_cut)
    }

    /// Traces the first window of `text`.
    #[inline(never)]
    pub fn fill<G: Grammar>(&mut self, text: &[u8]) {
        let stand_ins = &table::<G>().stand_ins;
        self.len = text.len().min(WINDOW);
        steps::count(WINDOW);
        let bytes = match text.first_chunk() {
            Some(bytes) if stand_ins.is_none() || bytes.is_ascii() => bytes,
            _ => {
                self.copy[..self.len].copy_from_slice(&text[..self.len]);
                self.copy[self.len..].fill(0);
                if let Some((classes, stand_ins)) = stand_ins {
                    replace_leads(&mut self.copy, text, classes, stand_ins);
                }
                &*self.copy
            }
        };
        guess::<G>(bytes, &mut self.states);
        repair::<G>(&bytes[..self.len], &mut self.states);
        self.states[self.len..].fill(0);
    }
}

#[inline(always)]
fn replace_leads(copy: &mut [u8; WINDOW], text: &[u8], classes: &Trie, stand_ins: &[u8]) {
    for (block, bytes) in copy.as_chunks_mut().0.iter_mut().enumerate() {
        let mut leads = vector::at_least(bytes, 0xC0);
        while leads != 0 {
            let index = leads.trailing_zeros() as usize;
            bytes[index] = stand_ins[classes.get(text, 64 * block + index).0];
            leads &= leads - 1;
        }
    }
}

#[inline(always)]
fn step<G: Grammar>(state: u8, byte: u8) -> u8 {
    let table = table::<G>();
    table.transitions[byte as usize * table.states..][state as usize]
}

#[inline(never)]
fn guess<G: Grammar>(bytes: &[u8; WINDOW], trace: &mut [u8; ROOM]) {
    let mut states = [0; LANES];
    for index in 0..LANE {
        for (lane, state) in states.iter_mut().enumerate() {
            *state = step::<G>(*state, bytes[lane * LANE + index]);
            trace[lane * LANE + index] = *state;
        }
    }
}

#[inline(never)]
fn repair<G: Grammar>(bytes: &[u8], trace: &mut [u8; ROOM]) {
    let mut index = LANE;
    while index < bytes.len() {
        let (from, mut state) = (index, trace[index - 1]);
        for (&byte, guessed) in bytes[from..].iter().zip(&mut trace[from..]) {
            state = step::<G>(state, byte);
            if state == *guessed {
                break;
            }
            *guessed = state;
            index += 1;
        }
        steps::count(index - from);
        index = (index + 1).next_multiple_of(LANE);
    }
}
