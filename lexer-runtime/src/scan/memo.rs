//! What keeps rollback linear, in a fixed amount of memory.
//!
//! With rules `/` and `/\*.*?\*/`, each `/` of `/* /* /* …` is a token found only by reading to
//! the end of the text and rolling back. Reps's cure remembers every failed pair of state and
//! offset. But the automaton is deterministic, so the failed states at one offset give those at
//! all later offsets: the memo keeps just one such set, and a scan steps a copy along beside it.
//! The next `/*` joins the failed thread within a few bytes, and stops.
//!
//! Each pair of state and offset is thus explored at most once. Stepping the set is slow, so it
//! starts only when two long overshoots overlap, and ends where the text has not been read yet. A
//! large set may cost more than it saves, so a scan then races one that does without it.

use super::thread::{Fate, Thread};
use crate::grammar::automaton::State;
use crate::grammar::fates::{Fates, Marks};

/// A parser that backtracks by less than this keeps what the memo knows.
const LONGEST_REWIND: usize = 256;

/// What a lexer keeps between tokens.
#[derive(Clone, Copy)]
pub(crate) struct Memo<F> {
    overshoots: Overshoots,
    /// Where `fates` hold.
    offset: usize,
    fates: F,
}

/// How far scans have read past their tokens.
#[derive(Clone, Copy)]
pub(crate) struct Overshoots {
    /// Those that use the memo. Before this offset, every scan must.
    pub horizon: usize,
    /// Those that do not.
    forgiven: usize,
}

impl<F: Fates> Memo<F> {
    pub const EMPTY: Self =
        Memo { overshoots: Overshoots { horizon: 0, forgiven: 0 }, offset: 0, fates: F::NONE };

    /// A grammar that cannot overshoot without bound has no room for fates, and never needs them.
    #[inline(always)]
    pub fn is_needed_at(&self, offset: usize) -> bool {
        size_of::<F>() > 0 && offset < self.overshoots.horizon
    }

    /// An offset that no scan that the memo remembers has read past.
    #[inline]
    pub fn horizon(&self) -> usize {
        self.overshoots.horizon
    }

    /// Prepares for scans from an earlier `offset`, which learn nothing until they reach the memo.
    pub fn rewind(&mut self, offset: usize) {
        if self.offset > offset + LONGEST_REWIND {
            *self = Self::EMPTY;
        }
    }

    /// Lends the memo in a form that does not depend on its size, so that the scanner is compiled
    /// once and not for every grammar.
    pub fn lend<R>(&mut self, scan: impl FnOnce(&mut Overshoots, &mut Known) -> R) -> R {
        // A scan forks the memo, a context forks that, and a step needs one more.
        let mut spare = [F::NONE; 3];
        let fates = F::flatten(core::slice::from_mut(&mut self.fates));
        let mut known = Known { offset: self.offset, fates, spare: F::flatten(&mut spare) };
        let result = scan(&mut self.overshoots, &mut known);
        self.offset = known.offset;
        result
    }
}

impl Overshoots {
    /// Whether a long overshoot from `start` to `reach` can do without the memo: so it can if it
    /// reads no text that the last one did.
    pub fn forgive(&mut self, start: usize, reach: usize) -> bool {
        let is_first = start >= self.forgiven;
        self.forgiven = self.forgiven.max(reach);
        is_first
    }
}

/// The states whose fates are known at one offset.
pub(crate) struct Known<'m> {
    pub offset: usize,
    fates: &'m mut [Marks],
    spare: &'m mut [Marks],
}

impl<'m> Known<'m> {
    /// Knows nothing yet, in `room` for four sets.
    pub fn new(room: &'m mut [Marks], offset: usize) -> Self {
        let (fates, spare) = room.split_at_mut(room.len() / 4);
        Known { offset, fates, spare }
    }

    pub fn has_room(&self) -> bool {
        !self.fates.is_empty()
    }

    /// The overshoot in bytes that counts as long. Among many states, as `{1,999}` makes, a
    /// thread may go far without a cycle, and never meet another.
    pub fn patience(&self) -> usize {
        match self.fates.len() {
            0 => usize::MAX,
            1..=2 => 32,
            words => 64 * words,
        }
    }

    /// How many threads a step has to move.
    pub fn width(&self) -> usize {
        self.fates.iter().map(|[low, high]| (low | high).count_ones() as usize).sum()
    }

    pub fn restart(&mut self, offset: usize) {
        self.offset = offset;
        self.fates.fill([0; 2]);
    }

    /// A copy to step on its own.
    pub fn fork(&mut self) -> Known<'_> {
        let (fates, spare) = self.spare.split_at_mut(self.fates.len());
        fates.copy_from_slice(self.fates);
        Known { offset: self.offset, fates, spare }
    }

    pub fn fate(&self, thread: Thread) -> Option<Fate> {
        let State(state) = thread.state;
        if thread.offset != self.offset || state / 64 >= self.fates.len() {
            return None;
        }
        let [low, high] = self.fates[state / 64];
        match (high >> (state % 64) & 1, low >> (state % 64) & 1) {
            (0, 0) => None,
            (0, _) => Some(Fate::Dies),
            (_, 0) => Some(Fate::Survives),
            _ => Some(Fate::Undecided),
        }
    }

    pub fn insert(&mut self, state: State, fate: Fate) {
        mark(self.fates, state, [fate as u64 & 1, fate as u64 >> 1]);
    }

    /// Moves on to `offset`, where each thread is in the state that `next` gives, if any.
    pub fn step(&mut self, offset: usize, next: impl Fn(Thread) -> Option<State>) {
        let words = self.fates.len();
        for word in 0..words {
            (self.spare[word], self.fates[word]) = (self.fates[word], [0; 2]);
        }
        for word in 0..words {
            let [low, high] = self.spare[word];
            let mut bits = low | high;
            while bits != 0 {
                let bit = bits.trailing_zeros() as usize;
                if let Some(state) =
                    next(Thread { state: State(word * 64 + bit), offset: self.offset })
                {
                    mark(self.fates, state, [low >> bit & 1, high >> bit & 1]);
                }
                bits &= bits - 1;
            }
        }
        self.offset = offset;
    }
}

/// A state that has no room ends within a bounded distance, and need not be remembered.
fn mark(fates: &mut [Marks], State(state): State, [low, high]: Marks) {
    if state / 64 < fates.len() {
        fates[state / 64][0] |= low << (state % 64);
        fates[state / 64][1] |= high << (state % 64);
    }
}
