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
//! large set may cost more than it saves, so a scan then takes turns with one without it.

use super::thread::{Thread, ThreadEnd};
use crate::grammar::automaton::State;
use crate::grammar::memo_table::{MemoTable, MemoWord};

/// A parser that backtracks by less than this keeps what the memo knows.
const LONGEST_REWIND: usize = 256;

/// What a lexer keeps between tokens.
#[derive(Clone, Copy)]
pub(crate) struct Memo<F> {
    reaches: Reaches,
    /// The offset that `table` describes.
    offset: usize,
    table: F,
}

/// The furthest offsets that scans have read past their tokens.
#[derive(Clone, Copy)]
pub(crate) struct Reaches {
    /// Before this offset, every scan must use the memo.
    pub with_memo: usize,
    without_memo: usize,
}

impl<F: MemoTable> Memo<F> {
    pub const EMPTY: Self =
        Memo { reaches: Reaches { with_memo: 0, without_memo: 0 }, offset: 0, table: F::NONE };

    /// A grammar that cannot overshoot without bound has an empty table, and never needs one.
    #[inline(always)]
    pub fn is_needed_at(&self, offset: usize) -> bool {
        size_of::<F>() > 0 && offset < self.reaches.with_memo
    }

    /// An offset that no scan that the memo remembers has read past.
    #[inline]
    pub fn reach(&self) -> usize {
        self.reaches.with_memo
    }

    /// Prepares for scans from an earlier `offset`, which learn nothing until they reach the memo.
    pub fn rewind(&mut self, offset: usize) {
        if self.offset > offset + LONGEST_REWIND {
            *self = Self::EMPTY;
        }
    }

    /// Lends the memo in a form that does not depend on its size, so that the scanner is compiled
    /// once and not for every grammar.
    pub fn lend<R>(&mut self, scan: impl FnOnce(&mut Reaches, &mut Known) -> R) -> R {
        // A scan forks the memo, a look-ahead forks that, and a step needs one more.
        let mut spare = [F::NONE; 3];
        let table = F::flatten(core::slice::from_mut(&mut self.table));
        let mut known = Known { offset: self.offset, table, spare: F::flatten(&mut spare) };
        let result = scan(&mut self.reaches, &mut known);
        self.offset = known.offset;
        result
    }
}

impl Reaches {
    /// Records a long overshoot from `start` to `reach`, and says whether it could do without the
    /// memo. It could if it read no text that an earlier one did.
    pub fn record_without_memo(&mut self, start: usize, reach: usize) -> bool {
        let is_first = start >= self.without_memo;
        self.without_memo = self.without_memo.max(reach);
        is_first
    }
}

/// The threads at one offset of which it is known how they end.
pub(crate) struct Known<'m> {
    pub offset: usize,
    table: &'m mut [MemoWord],
    spare: &'m mut [MemoWord],
}

impl<'m> Known<'m> {
    /// Knows nothing yet, in `room` for four sets. `None` for a grammar that needs no memo.
    pub fn new(room: &'m mut [MemoWord], offset: usize) -> Option<Self> {
        let (table, spare) = room.split_at_mut(room.len() / 4);
        (!table.is_empty()).then_some(Known { offset, table, spare })
    }

    /// The overshoot in bytes that counts as long. Among many states, as `{1,999}` makes, a
    /// thread may go far without a cycle, and never meet another.
    pub fn long_overshoot(&self) -> usize {
        match self.table.len() {
            0 => usize::MAX,
            1..=2 => 32,
            words => 64 * words,
        }
    }

    /// How many threads a step has to move.
    pub fn width(&self) -> usize {
        self.table.iter().map(|[low, high]| (low | high).count_ones() as usize).sum()
    }

    pub fn restart(&mut self, offset: usize) {
        self.offset = offset;
        self.table.fill([0; 2]);
    }

    /// A copy to step on its own.
    pub fn fork(&mut self) -> Known<'_> {
        let (table, spare) = self.spare.split_at_mut(self.table.len());
        table.copy_from_slice(self.table);
        Known { offset: self.offset, table, spare }
    }

    pub fn get(&self, thread: Thread) -> Option<ThreadEnd> {
        let State(state) = thread.state;
        if thread.offset != self.offset || state / 64 >= self.table.len() {
            return None;
        }
        let [low, high] = self.table[state / 64];
        match (high >> (state % 64) & 1, low >> (state % 64) & 1) {
            (0, 0) => None,
            (0, _) => Some(ThreadEnd::Dead),
            (_, 0) => Some(ThreadEnd::Live),
            _ => Some(ThreadEnd::Undecided),
        }
    }

    pub fn insert(&mut self, state: State, ending: ThreadEnd) {
        record(self.table, state, [ending as u64 & 1, ending as u64 >> 1]);
    }

    /// Moves on to `offset`, where each thread is in the state that `next` gives, if any.
    pub fn step(&mut self, offset: usize, next: impl Fn(Thread) -> Option<State>) {
        let words = self.table.len();
        for word in 0..words {
            (self.spare[word], self.table[word]) = (self.table[word], [0; 2]);
        }
        for word in 0..words {
            let [low, high] = self.spare[word];
            let mut bits = low | high;
            while bits != 0 {
                let bit = bits.trailing_zeros() as usize;
                if let Some(state) =
                    next(Thread { state: State(word * 64 + bit), offset: self.offset })
                {
                    record(self.table, state, [low >> bit & 1, high >> bit & 1]);
                }
                bits &= bits - 1;
            }
        }
        self.offset = offset;
    }
}

/// A state that has no room ends within a bounded distance, and need not be remembered.
fn record(table: &mut [MemoWord], State(state): State, [low, high]: MemoWord) {
    if state / 64 < table.len() {
        table[state / 64][0] |= low << (state % 64);
        table[state / 64][1] |= high << (state % 64);
    }
}
