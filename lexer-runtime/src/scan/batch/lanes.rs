//! From a window of text to the state after each of its bytes.
//!
//! One state depends on the one before it, so a single scan waits on loads. The window is split
//! into lanes that step together, each from a guessed state. Then each lane is scanned again from
//! its true state, until that agrees with the guess: mostly at once.

use alloc::vec::Vec;

use crate::grammar::batch::{BatchTable, StandIns};
use crate::support::newer::{chunk, select};
use crate::support::steps;
use crate::vector;

const LANES: usize = 6;

/// The sizes of window. A lane is an odd number of cache lines, so that lanes do not evict each other.
pub(super) const TINY: usize = LANES * 5 * 64;
pub(super) const SMALL: usize = LANES * 11 * 64;
pub(super) const LARGE: usize = LANES * 43 * 64;

/// How far before a lane to look for the start of its line, and how far to run up without one.
const LONGEST_LINE: usize = 128;
const RUN_UP: usize = 32;

#[derive(Default)]
pub(super) struct Trace {
    /// One more than the window. After the first `len`, none is a cut.
    states: Vec<u8>,
    len: usize,
    /// A copy of the text, for when it is short or needs stand-ins.
    copy: Vec<u8>,
}

impl Trace {
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    pub fn state(&self, index: usize) -> u8 {
        self.states[index]
    }

    /// The states in whole blocks of 64, and one more.
    #[inline]
    pub fn blocks(&self) -> &[u8] {
        &self.states[..=self.len.next_multiple_of(64)]
    }

    /// Traces the first `window` bytes of `text`, or all of it. That is one of the three sizes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fill(&mut self, table: &BatchTable, window: usize, text: &[u8]) {
        let (mut bytes, later) = text.split_at(text.len().min(window));
        self.len = bytes.len();
        steps::count(window);
        if bytes.len() < window || table.stand_ins.is_some() && !bytes.is_ascii() {
            resize(&mut self.copy, window)[..bytes.len()].copy_from_slice(bytes);
            self.copy[bytes.len()..].fill(0);
            replace_leads(table, &mut self.copy, text);
            bytes = &self.copy;
        }
        let trace = resize(&mut self.states, window + 1);
        let states = guess(table, bytes);
        // With a constant size, one index serves all the lanes.
        match window {
            LARGE => run(table, LARGE, bytes, later, states, trace),
            SMALL => run(table, SMALL, bytes, later, states, trace),
            _ => run(table, TINY, bytes, later, states, trace),
        }
        repair(table, &bytes[..self.len], window / LANES, trace);
        trace[self.len..].fill(0);
    }
}

fn resize(buffer: &mut Vec<u8>, len: usize) -> &mut [u8] {
    buffer.reserve_exact(len.saturating_sub(buffer.len()));
    buffer.resize(len, 0);
    buffer
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn replace_leads(table: &BatchTable, copy: &mut [u8], text: &[u8]) {
    let Some(StandIns { replaced, classes, by_class }) = &table.stand_ins else { return };
    for (block, bytes) in copy.chunks_exact_mut(64).enumerate() {
        let mut leads =
            if bytes.is_ascii() { 0 } else { vector::in_ranges(chunk(bytes, 0), replaced) };
        while leads != 0 {
            let index = leads.trailing_zeros() as usize;
            bytes[index] = by_class[classes.get(text, 64 * block + index).0];
            leads &= leads - 1;
        }
    }
}

#[inline(always)]
fn step(table: &BatchTable, state: usize, byte: u8) -> usize {
    table.transitions[byte as usize * table.states..][state % 256] as usize
}

/// Each lane's likely state before its first byte.
#[cfg_attr(not(debug_assertions), inline(always))]
fn guess(table: &BatchTable, window: &[u8]) -> [usize; LANES] {
    let &BatchTable { first_cut, inside, .. } = table;
    let mut states = [0; LANES];
    for (state, previous) in states[1..].iter_mut().zip(window.chunks(window.len() / LANES)) {
        let before = &previous[previous.len() - LONGEST_LINE..];
        let half = |index| u128::from(vector::in_ranges(chunk(before, index), &[(b'\n', b'\n')]));
        let line_ends = half(0) | half(1) << 64;
        *state = match line_ends.checked_ilog2() {
            // Most lines start between tokens.
            Some(line_end) => {
                before[line_end as usize..].iter().fold(0, |state, &byte| step(table, state, byte))
            }
            // A run-up that meets an error has probably started inside a string, and would
            // otherwise see every later string inside out.
            None => before[LONGEST_LINE - RUN_UP..].iter().fold(0, |state, &byte| {
                let next = step(table, state, byte);
                select(next == first_cut.into(), inside.into(), next)
            }),
        };
    }
    states
}

/// `later` is the text after the window, which is fetched into the cache meanwhile.
#[cfg_attr(not(debug_assertions), inline(always))]
fn run(
    table: &BatchTable,
    window: usize,
    bytes: &[u8],
    later: &[u8],
    mut states: [usize; LANES],
    trace: &mut [u8],
) {
    let (bytes, trace) = (&bytes[..window], &mut trace[..window]);
    for first in (0..window / LANES).step_by(4) {
        vector::prefetch(later, LANES * first);
        for index in 0..4 {
            for (lane, state) in states.iter_mut().enumerate() {
                let index = lane * (window / LANES) + first + index;
                *state = step(table, *state, bytes[index]);
                trace[index] = *state as u8;
            }
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn repair(table: &BatchTable, bytes: &[u8], lane_len: usize, trace: &mut [u8]) {
    let mut index = lane_len;
    'stretches: while index < bytes.len() {
        let first = trace[index - 1].into();
        let mut state = first;
        for &byte in bytes[index..].iter().take(8) {
            state = step(table, state, byte);
            if state == trace[index].into() {
                index = (index + 1).next_multiple_of(lane_len);
                continue 'stretches;
            }
            steps::count(1);
            trace[index] = state as u8;
            index += 1;
        }
        // A wrong guess is mostly inside a long comment. While its state stays the same, no
        // look-up waits for the one before it.
        if state == first {
            let len = bytes[index..]
                .iter()
                .take_while(|&&byte| step(table, first, byte) == first)
                .count();
            steps::count(len);
            trace[index..index + len].fill(first as u8);
            index += len;
        }
    }
}
