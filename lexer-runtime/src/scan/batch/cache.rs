//! When to scan a window, and how the lexer finds its place in one.

use alloc::boxed::Box;

use super::BatchTable;
use super::lanes::{LARGE, SMALL, Trace};
use super::tokens::Tokens;
use crate::grammar::Match;

/// The bytes that a lexer scans plainly before its first batch, so that one that is made, cloned
/// or moved for a few tokens pays nothing.
const WARM_UP: usize = 1024;

/// Less text than this does not repay a window.
const LEAST_TEXT: usize = SMALL / 3;

/// The bytes scanned plainly after a window that did not pay.
const REST: usize = 8 * LARGE;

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
    /// How often popping has had to resume.
    interruptions: usize,
    trace: Trace,
    tokens: Tokens,
}

impl Batch {
    pub const AVAILABLE: bool = true;

    #[inline]
    pub fn new(offset: usize) -> Batch {
        Batch { popped: 0, limit: 0, due: offset + WARM_UP, window: None }
    }

    /// The next token, and what `popped` must become if it is taken.
    #[inline(always)]
    pub fn peek(&self) -> Option<(Match, usize)> {
        if self.popped >= self.limit {
            return None;
        }
        let window = self.window.as_deref()?;
        Some((window.tokens.get(self.popped, window.base), self.popped + 1))
    }

    #[inline(always)]
    pub fn is_due(&self, offset: usize) -> bool {
        offset >= self.due
    }

    /// Pops the token at `offset`, if a batch can give it. Between restarts, `offset` never falls.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn resume(&mut self, table: &BatchTable, text: &[u8], offset: usize) -> Option<Match> {
        self.pause();
        if !self
            .window
            .as_ref()
            .is_some_and(|window| (window.base..window.base + window.trace.len()).contains(&offset))
        {
            if text.len() - offset < LEAST_TEXT {
                self.due = usize::MAX;
                return None;
            }
            let window = self.window.get_or_insert_with(Window::new);
            let last_len = window.trace.len();
            if core::mem::take(&mut window.interruptions) * table.least_stretch
                > last_len.max(SMALL)
            {
                window.trace.clear();
                self.due = offset + REST;
                return None;
            }
            window.base = offset;
            // A large window has fewer seams, but wastes more if the lexer goes no further.
            let size = if last_len > 0 && text.len() - offset >= LARGE { LARGE } else { SMALL };
            window.trace.fill(table, size, &text[offset..]);
            window.tokens.clear();
        }
        let window = self.window.as_deref_mut()?;
        window.interruptions += 1;
        let cut = offset - window.base;
        if window.trace.state(cut) < table.first_cut {
            return None;
        }
        let next = window.tokens.find(self.popped, cut);
        if next.is_none() {
            window.tokens.fill(table, &window.trace, &text[window.base..], cut);
        }
        (self.popped, self.limit) = (next.unwrap_or(0), window.tokens.len());
        if self.limit == 0 {
            self.due = window.base + window.trace.len();
        }
        let (found, popped) = self.peek()?;
        self.popped = popped;
        Some(found)
    }

    /// Stops popping, because the cursor or the mode has changed.
    #[inline]
    pub fn pause(&mut self) {
        self.limit = 0;
    }

    /// Starts afresh, as a lexer made at `offset` would.
    pub fn restart(&mut self, offset: usize) {
        self.forget();
        self.due = offset + WARM_UP;
    }

    /// Drops the window, because the text has changed.
    pub fn forget(&mut self) {
        self.pause();
        self.due = 0;
        if let Some(window) = &mut self.window {
            window.trace.clear();
            window.interruptions = 0;
        }
    }
}

impl Window {
    #[cold]
    fn new() -> Box<Window> {
        Box::new(Window {
            base: 0,
            interruptions: 0,
            trace: Trace::default(),
            tokens: Tokens::EMPTY,
        })
    }
}
