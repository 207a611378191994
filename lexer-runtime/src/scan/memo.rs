//! What keeps rollback linear, in a fixed amount of memory.
//!
//! With rules `/` and `/\*.*?\*/`, each `/` of `/* /* /* …` is a token found only by reading to
//! the end of the text and rolling back. Reps's cure remembers every failed pair of state and
//! offset. But the automaton is deterministic, so the failed states at one offset give those at
//! all later offsets: the memo keeps just one such set, and a scan steps a copy along beside it.
//! The second `/*` joins the first one's thread within a few bytes, and stops.
//!
//! Each pair of state and offset is thus explored at most once. Stepping the set is slow, so it
//! starts only when two long overshoots overlap, and ends where the text has not been read yet.

use super::automaton::State;
use super::thread::{Fate, Thread};

/// A parser that backtracks by less than this keeps what the memo knows.
const LONGEST_REWIND: usize = 256;

/// Two bits for each of 64 states: a `Fate`, or 0.
pub type Marks = [u64; 2];

/// A map from the low-numbered states to their fates.
pub trait Fates: Copy + Send + Sync + Unpin + AsRef<[Marks]> + AsMut<[Marks]> {
    const NONE: Self;
}

impl<const WORDS: usize> Fates for [Marks; WORDS] {
    const NONE: Self = [[0; 2]; WORDS];
}

#[derive(Clone, Copy)]
pub(crate) struct Memo<F> {
    /// Where `fates` hold.
    pub offset: usize,
    /// How far the scans that use the memo have read.
    pub horizon: usize,
    /// How far the last long overshoot without it read.
    forgiven: usize,
    fates: F,
}

impl<F: Fates> Memo<F> {
    pub const EMPTY: Self = Memo { offset: 0, horizon: 0, forgiven: 0, fates: F::NONE };

    /// Whether the grammar can overshoot without bound at all.
    pub const HAS_ROOM: bool = size_of::<F>() > 0;

    #[inline(always)]
    pub fn is_needed_at(&self, offset: usize) -> bool {
        Self::HAS_ROOM && offset < self.horizon
    }

    /// Whether a long overshoot from `start` to `reach` can do without the memo: so it can if it
    /// reads no text that the last one did.
    pub fn forgive(&mut self, start: usize, reach: usize) -> bool {
        let is_first = start >= self.forgiven;
        self.forgiven = self.forgiven.max(reach);
        is_first
    }

    /// Prepares for scans from an earlier `offset`, which learn nothing until they reach the memo.
    pub fn rewind(&mut self, offset: usize) {
        if self.offset > offset + LONGEST_REWIND {
            *self = Self::EMPTY;
        }
    }

    pub fn emptied_at(&self, offset: usize) -> Self {
        Memo { offset, fates: F::NONE, ..*self }
    }

    pub fn fate(&self, thread: Thread) -> Option<Fate> {
        if thread.offset != self.offset {
            return None;
        }
        let State(state) = thread.state;
        let [low, high] = self.fates.as_ref().get(state / 64)?.map(|word| word >> (state % 64) & 1);
        [None, Some(Fate::Dies), Some(Fate::Survives), Some(Fate::Undecided)]
            [(low | high << 1) as usize]
    }

    /// A state that has no room here ends within a bounded distance, and need not be remembered.
    pub fn insert(&mut self, State(state): State, fate: Fate) {
        if let Some([low, high]) = self.fates.as_mut().get_mut(state / 64) {
            *low |= (fate as u64 & 1) << (state % 64);
            *high |= (fate as u64 >> 1) << (state % 64);
        }
    }

    pub fn for_each(&self, mut visit: impl FnMut(Thread, Fate)) {
        for (word, [low, high]) in self.fates.as_ref().iter().enumerate() {
            let mut bits = low | high;
            while bits != 0 {
                let thread = Thread {
                    state: State(word * 64 + bits.trailing_zeros() as usize),
                    offset: self.offset,
                };
                if let Some(fate) = self.fate(thread) {
                    visit(thread, fate);
                }
                bits &= bits - 1;
            }
        }
    }
}
