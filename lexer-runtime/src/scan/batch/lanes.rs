//! From a window of text to the state after each of its bytes.
//!
//! One state depends on the one before it, so a single scan waits on loads. The window is split
//! into lanes that step together, each from a guessed state. Then each lane is scanned again from
//! its true state, until that agrees with the guess: mostly at once.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::{BatchTable, StandIns};
use crate::grammar::Grammar;
use crate::{steps, vector};

const LANES: usize = 6;

/// The sizes of window. A lane is an odd number of cache lines, so that lanes do not evict each other.
pub(super) const SMALL: usize = LANES * 11 * 64;
pub(super) const LARGE: usize = LANES * 43 * 64;

/// How far before a lane to look for the start of its line, and how far to run up without one.
const LONGEST_LINE: usize = 160;
const RUN_UP: usize = 32;

#[derive(Default)]
pub(super) struct Trace {
    /// One more than the window. After the first `len`, none is a cut.
    states: Vec<u8>,
    len: usize,
    /// A copy of the text, for when it is short or needs stand-ins.
    copy: Vec<u8>,
}

/// The table of a grammar that has one, as a constant that the optimiser can see into.
#[inline(always)]
pub(super) fn table<G: Grammar>() -> &'static BatchTable {
    const { &G::BATCH }.as_ref().expect("only a grammar with a batch table starts a batch")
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

    /// Traces the first `WINDOW` bytes of `text`, or all of it.
    #[inline(never)]
    pub fn fill<G: Grammar, const WINDOW: usize>(&mut self, text: &[u8]) {
        let (mut bytes, later) = text.split_at(text.len().min(WINDOW));
        self.len = bytes.len();
        steps::count(WINDOW);
        if bytes.len() < WINDOW || table::<G>().stand_ins.is_some() && !bytes.is_ascii() {
            resize(&mut self.copy, WINDOW)[..bytes.len()].copy_from_slice(bytes);
            self.copy[bytes.len()..].fill(0);
            replace_leads::<G>(&mut self.copy, text);
            bytes = &self.copy;
        }
        let trace = resize(&mut self.states, WINDOW + 1);
        run::<G, WINDOW>(bytes, later, guess::<G>(bytes), trace);
        repair::<G>(&bytes[..self.len], WINDOW / LANES, trace);
        trace[self.len..].fill(0);
    }
}

fn resize(buffer: &mut Vec<u8>, len: usize) -> &mut [u8] {
    buffer.reserve_exact(len.saturating_sub(buffer.len()));
    buffer.resize(len, 0);
    buffer
}

#[inline(never)]
fn replace_leads<G: Grammar>(copy: &mut [u8], text: &[u8]) {
    let Some(StandIns { replaced, classes, by_class }) = &table::<G>().stand_ins else { return };
    for (block, bytes) in copy.as_chunks_mut().0.iter_mut().enumerate() {
        let mut leads = if bytes.is_ascii() { 0 } else { vector::in_ranges(bytes, replaced) };
        while leads != 0 {
            let index = leads.trailing_zeros() as usize;
            bytes[index] = by_class[classes.get(text, 64 * block + index).0];
            leads &= leads - 1;
        }
    }
}

#[inline(always)]
fn step<G: Grammar>(state: usize, byte: u8) -> usize {
    let table = table::<G>();
    table.transitions[byte as usize * table.states..][state % 256] as usize
}

/// Each lane's likely state before its first byte.
#[inline(never)]
fn guess<G: Grammar>(window: &[u8]) -> [usize; LANES] {
    let &BatchTable { first_cut, inside, .. } = table::<G>();
    let mut states = [0; LANES];
    for (state, previous) in states[1..].iter_mut().zip(window.chunks(window.len() / LANES)) {
        let before = &previous[previous.len() - LONGEST_LINE..];
        *state = match memchr::memrchr(b'\n', before) {
            // Most lines start between tokens.
            Some(line_end) => {
                before[line_end..].iter().fold(0, |state, &byte| step::<G>(state, byte))
            }
            // A run-up that meets an error has probably started inside a string, and would
            // otherwise see every later string inside out.
            None => before[LONGEST_LINE - RUN_UP..].iter().fold(0, |state, &byte| {
                let next = step::<G>(state, byte);
                select_unpredictable(next == first_cut.into(), inside.into(), next)
            }),
        };
    }
    states
}

/// `later` is the text after the window, which is fetched into the cache meanwhile.
#[inline(never)]
fn run<G: Grammar, const WINDOW: usize>(
    bytes: &[u8],
    later: &[u8],
    mut states: [usize; LANES],
    trace: &mut [u8],
) {
    let (bytes, trace) = (&bytes[..WINDOW], &mut trace[..WINDOW]);
    for first in (0..WINDOW / LANES).step_by(4) {
        vector::prefetch(later, LANES * first);
        for (lane, state) in states.iter_mut().enumerate() {
            for index in 0..4 {
                let index = lane * (WINDOW / LANES) + first + index;
                *state = step::<G>(*state, bytes[index]);
                trace[index] = *state as u8;
            }
        }
    }
}

#[inline(never)]
fn repair<G: Grammar>(bytes: &[u8], lane_len: usize, trace: &mut [u8]) {
    let mut index = lane_len;
    'stretches: while index < bytes.len() {
        let first = trace[index - 1].into();
        let mut state = first;
        for &byte in bytes[index..].iter().take(8) {
            state = step::<G>(state, byte);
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
            let len =
                bytes[index..].iter().take_while(|&&byte| step::<G>(first, byte) == first).count();
            steps::count(len);
            trace[index..index + len].fill(first as u8);
            index += len;
        }
    }
}
