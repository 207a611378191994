//! When to scan a window, and how the lexer finds its place in one.

use alloc::boxed::Box;
use core::ops::Range;

use super::lanes::Trace;
use super::pace::{self, WARM_UP, Yield};
use super::tokens::{Stretch, Tokens};
use crate::grammar::batch::BatchTable;
use crate::grammar::{Action, Match};

pub(crate) struct Batch {
    /// The tokens taken from the list. While that is below `limit`, the lexer's next is there too.
    pub popped: usize,
    limit: usize,
    /// Before this offset, [`resume`](Self::resume) has nothing to offer.
    due: usize,
    window: Option<Box<Window>>,
}

struct Window {
    base: usize,
    yielded: Yield,
    trace: Trace,
    tokens: Tokens,
}

impl Batch {
    pub const AVAILABLE: bool = true;

    #[inline(always)]
    pub fn new(table: &Option<BatchTable>, offset: usize) -> Batch {
        let due = match table {
            Some(table) => pace::first_try(table.rival, offset),
            None => usize::MAX,
        };
        Batch { popped: 0, limit: 0, due, window: None }
    }

    /// Whether the next token is number `popped`.
    #[inline(always)]
    pub fn is_ready(&self) -> bool {
        self.popped < self.limit
    }

    #[inline(always)]
    pub fn ready(&self) -> Stretch<'_> {
        self.stretch(self.popped..self.limit.max(self.popped))
    }

    /// Pops `len` tokens that are ready, or were before a [`pause`](Self::pause).
    #[inline(always)]
    pub fn take(&mut self, len: usize) -> impl DoubleEndedIterator<Item = Match> + Clone {
        self.popped += len;
        self.stretch(self.popped - len..self.popped).matches()
    }

    #[inline(always)]
    fn stretch(&self, indices: Range<usize>) -> Stretch<'_> {
        self.window
            .as_ref()
            .map_or(Stretch::default(), |window| window.tokens.stretch(indices, window.base))
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Match {
        match &self.window {
            Some(window) => window.tokens.get(index, window.base),
            None => unreachable!("a limit needs a window"),
        }
    }

    #[inline(always)]
    pub fn is_due(&self, offset: usize) -> bool {
        offset >= self.due
    }

    /// Pops the token at `offset`, if a batch can give it. Between restarts, `offset` never falls.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn resume(&mut self, table: &BatchTable, text: &[u8], offset: usize) -> Option<Match> {
        let holds = |window: &Window| offset.wrapping_sub(window.base) < window.trace.len();
        if !self.window.as_deref().is_some_and(holds) {
            let size = self.next_window(table, text.len(), offset)?;
            self.window.as_deref_mut()?.trace.fill(table, size, &text[offset..]);
        }
        let window = self.window.as_deref_mut()?;
        let cut = offset - window.base;
        if window.trace.state(cut) < table.first_cut {
            return None;
        }
        let next = window.tokens.find(self.popped, cut);
        if next.is_none() {
            let text = &text[window.base..];
            window.tokens.fill(table, &window.trace, text, cut, &mut window.yielded);
        } else {
            window.yielded.interruptions += 1;
        }
        let (index, limit) = (next.unwrap_or(0), window.tokens.len());
        if limit == 0 {
            self.due = window.base + window.trace.len();
            return None;
        }
        (self.popped, self.limit) = (index + 1, limit);
        Some(window.tokens.get(index, window.base))
    }

    /// Prepares a window at `offset` and gives its size, if one is likely to pay.
    fn next_window(&mut self, table: &BatchTable, text_len: usize, offset: usize) -> Option<usize> {
        if !pace::can_pay(table.rival) {
            self.due = usize::MAX;
            return None;
        }
        let is_first = self.window.as_ref().is_none_or(|window| window.trace.len() == 0);
        let Some(size) = pace::window(text_len.saturating_sub(offset), is_first) else {
            self.due = text_len;
            return None;
        };
        let window = self.window.get_or_insert_with(Window::new);
        let last_len = window.trace.len();
        let rest = if last_len > 0 { window.yielded.rest(table.rival, last_len) } else { 0 };
        window.trace.clear();
        window.tokens.clear();
        window.base = offset;
        self.due = offset + rest;
        (rest == 0).then_some(size)
    }

    /// If the match at `offset` was popped as [`Action::DEFER`], leaves it to the other scanners.
    #[inline]
    pub fn step_aside(&mut self, offset: usize) -> bool {
        let was_popped = self.limit > 0 && {
            let last = self.get(self.popped - 1);
            last.action == Action::DEFER && last.start == offset
        };
        if was_popped {
            self.wait_past(offset);
        }
        was_popped
    }

    /// Leaves the match at `offset` to the other scanners.
    #[inline]
    pub fn wait_past(&mut self, offset: usize) {
        (self.limit, self.due) = (0, self.due.max(offset + 1));
    }

    /// Stops popping, because the cursor or the mode has changed.
    #[inline(always)]
    pub fn pause(&mut self) {
        self.limit = 0;
    }

    pub fn put_off(&mut self) {
        self.due = self.due.saturating_add(pace::slow_start());
    }

    /// Starts afresh at `offset`.
    pub fn restart(&mut self, offset: usize) {
        self.forget();
        if self.due != usize::MAX {
            self.due = offset + WARM_UP;
        }
    }

    /// Drops the window, because the text has lost its first `dropped` bytes or grown.
    #[cfg(feature = "std")]
    pub fn rebase(&mut self, dropped: usize) {
        self.forget();
        if self.due != usize::MAX {
            self.due = self.due.saturating_sub(dropped);
        }
    }

    fn forget(&mut self) {
        self.pause();
        if let Some(window) = &mut self.window {
            window.trace.clear();
            (window.yielded.matches, window.yielded.interruptions) = (0, 0);
        }
    }
}

impl Window {
    #[cold]
    fn new() -> Box<Window> {
        let (yielded, trace) = Default::default();
        Box::new(Window { base: 0, yielded, trace, tokens: Tokens::EMPTY })
    }
}
