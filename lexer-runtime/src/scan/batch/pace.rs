//! Whether batches pay, judged by what the last window yielded.
//!
//! A batch has a fixed price for each byte. Direct code passes long runs almost for nothing, but
//! pays for every match, and dearly for each whose kind the CPU did not predict. The prices below
//! are in tenths of a batch's step, and were fitted to the benchmark's inputs.

use super::lanes::{LARGE, SMALL, TINY};
use crate::grammar::batch::Rival;
use crate::support::paths::{always_batches, is_optimised};
use crate::vector::{self, Cuts};

/// The bytes that a clone or a moved lexer scans plainly before its first batch, so that one that
/// is made for a few tokens pays nothing.
pub(super) const WARM_UP: usize = 1024;

/// The bytes scanned plainly after a window that did not pay. Each further one doubles them.
const REST: usize = 4 * LARGE;
const MOST_DOUBLINGS: u32 = 5;

/// The matches of a window whose kinds are looked at.
const SAMPLE: usize = 192;

/// A real predictor has a longer memory, and is not surprised by this many.
const FORGIVEN: usize = 30;

const BYTE: usize = 10;
const INTERRUPTION: usize = 600;
const SURPRISE: usize = 400;
const TABLE_BYTE: usize = 4;
const TABLE_MATCH: usize = 200;

/// Where a lexer that starts at `offset` tries its first batch.
#[inline(always)]
pub(super) fn first_try(rival: Rival, offset: usize) -> usize {
    match rival {
        _ if !is_optimised() => usize::MAX,
        _ if always_batches() => offset + WARM_UP,
        // Most data is better off without, so try only where a wasted window would not be noticed.
        Rival::Data => offset + 2 * LARGE,
        Rival::Source if offset == 0 => WARM_UP / 8,
        _ => offset + WARM_UP,
    }
}

/// Without kernels, listing the matches costs more than the batch saves over direct code. Asking the
/// CPU is left until a batch is due, since a lexer for one line would notice it.
pub(super) fn can_pay(rival: Rival) -> bool {
    matches!(rival, Rival::Table) || always_batches() || vector::has_list_kernels()
}

/// How much later than [`first_try`] a lexer starts that will probably stop within a few KB.
pub(super) fn slow_start() -> usize {
    if always_batches() { 0 } else { 2 * LARGE }
}

/// The size of window for the text that is `left`, unless that is too little to repay one. The
/// first also pays for the heap.
pub(super) fn window(left: usize, is_first: bool) -> Option<usize> {
    let least = if is_first { TINY } else { TINY / 2 };
    // A large window has fewer seams, but wastes more if the lexer goes no further.
    let sizes =
        [(LARGE, if is_first { usize::MAX } else { LARGE }), (SMALL, SMALL * 3 / 4), (TINY, least)];
    sizes.into_iter().find(|&(_, least)| left >= least).map(|(size, _)| size)
}

/// What has been seen of the current window.
#[derive(Default)]
pub(super) struct Yield {
    pub matches: usize,
    /// How often the lexer had to find its place in the window again.
    pub interruptions: usize,
    /// The matches in [`SAMPLE`] that the two before them did not foretell.
    surprises: usize,
    windows: usize,
    rests: u32,
}

impl Yield {
    /// Takes note of one list of the window.
    #[inline]
    pub fn note(&mut self, cuts: &Cuts, labels: &[u8; 512], has_more: bool) {
        if self.matches == 0 && self.windows % 16 == 0 {
            // A stream's buffer is never long, though its text may be.
            let is_long = has_more || self.windows > 0 || self.rests > 0;
            self.surprises = if is_long { surprises(cuts, labels) } else { SAMPLE };
        }
        self.matches += cuts.len;
    }

    /// Closes a window of `len` bytes, and gives the bytes to scan plainly before the next.
    pub fn rest(&mut self, rival: Rival, len: usize) -> usize {
        let batch = BYTE * len + INTERRUPTION * self.interruptions;
        let plain = match rival {
            Rival::Table => TABLE_BYTE * len + TABLE_MATCH * self.matches,
            _ => len + SURPRISE * self.surprises.saturating_sub(FORGIVEN) / SAMPLE * self.matches,
        };
        if batch <= plain || always_batches() {
            *self =
                Yield { surprises: self.surprises, windows: self.windows + 1, ..Yield::default() };
            return 0;
        }
        // A window inside one long comment says little, so a first rest is short.
        let rest =
            if self.rests == 0 { SMALL } else { REST << (self.rests - 1).min(MOST_DOUBLINGS) };
        *self = Yield { rests: self.rests.saturating_add(1), ..Yield::default() };
        rest
    }
}

/// Plays a branch predictor that expects what followed the last three kinds the last time.
fn surprises(cuts: &Cuts, labels: &[u8; 512]) -> usize {
    let (mut expected, mut history, mut count) = ([0; 256], 0_u8, 0);
    let states = &cuts.states[..cuts.len.min(2 * SAMPLE)];
    for (index, &state) in states.iter().enumerate() {
        let kind = labels[2 * usize::from(state)];
        let was = core::mem::replace(&mut expected[usize::from(history)], kind);
        // The first half only teaches it.
        count += usize::from(was != kind && index >= states.len() / 2);
        history = history << 3 ^ kind;
    }
    count * SAMPLE / states.len().div_ceil(2).max(1)
}
