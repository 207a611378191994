//! Lexes a stretch of text into blocks, and records what each depends on.
//!
//! The fast scanners see the text only up to where the block must end, so they never read far, and
//! the loop over plain tokens tests no offset. They defer the token that reaches that end. The exact
//! scanner sees all the text, and stops at the marks of [`Overshoots`].

use alloc::vec::Vec;

use super::block::Block;
use super::checkpoint::Checkpoint;
use super::overshoots::Overshoots;
use super::tree::Sum;
use super::window::Window;
use crate::grammar::modes::Modes;
use crate::grammar::{Action, Grammar};
use crate::lexer::driver::Step;
use crate::lexer::error::ErrorSpan;
use crate::lexer::hook::Hook;
use crate::lexer::{LexError, LexOwned, Lexer};
use crate::scan::cursor::{Cursor, Place, Resolved};
use crate::scan::exact::Advice;
use crate::scan::input::CHARACTER;
use crate::text::Extent;
use crate::text::source::Source;

/// The most items in a new block.
pub(super) const BLOCK_ITEMS: usize = 128;

/// The most bytes in a new block, unless it starts with a token that is longer.
pub(super) const BLOCK_BYTES: usize = 4096;

/// The offsets here count from the start of the text. Those of the lexer count from `base`.
pub(super) struct Builder<'t, T: LexOwned> {
    lexer: Lexer<'t, T>,
    window: &'t Window<'t, T::Text>,
    overshoots: &'t mut Overshoots,
    base: usize,
    /// That of the lexer's source.
    extent: Extent,
    /// The `origin` of a text whose start the lexer does not see, or else 0.
    hidden_origin: u8,
    /// The end of the text that the fast scanners last saw.
    fast_end: usize,
    /// The first mark that the cursor's memo may rest on.
    first_mark: Option<usize>,
    /// The block that is being filled, where it starts, and whether a scan in it has used a mark.
    block: Block<T>,
    start: usize,
    uses_marks: bool,
    /// Whether a `seek` had gone back when that block started.
    is_behind: bool,
    is_open: bool,
    pub blocks: Vec<(Block<T>, Sum)>,
    /// The furthest that a match has ended.
    pub offset: usize,
    pub has_ended: bool,
    /// The place of the edit, if any.
    edit: Option<usize>,
    last_checkpoint: Option<usize>,
}

impl<'t, T: LexOwned> Builder<'t, T> {
    pub fn new(
        window: &'t Window<'t, T::Text>,
        overshoots: &'t mut Overshoots,
        offset: usize,
        from: Checkpoint<T::OwnedExtras>,
        edit: Option<usize>,
    ) -> Self {
        window.open(offset);
        let (base, (source, extent)) = (window.base(), window.text());
        let (origin, hidden_origin) = if base == 0 { (from.origin, 0) } else { (0, from.origin) };
        let end = offset - base;
        let mut cursor = Cursor::new(Place { start: end, end, origin, ..Place::new(extent) });
        cursor.set_modes(Modes::of(from.modes_below.iter().copied(), from.mode));
        Builder {
            lexer: Lexer::with_hook(source, window, cursor, from.extras),
            window,
            overshoots,
            base,
            extent,
            hidden_origin,
            fast_end: 0,
            first_mark: None,
            block: Block::new(),
            start: offset,
            uses_marks: false,
            is_behind: false,
            is_open: false,
            blocks: Vec::new(),
            offset,
            has_ended: false,
            edit,
            last_checkpoint: None,
        }
    }

    fn cursor_end(&self) -> usize {
        self.base + self.lexer.cursor.place.end
    }

    fn origin(&self) -> u8 {
        self.hidden_origin.max(self.lexer.cursor.place.origin)
    }

    /// Whether a [`Checkpoint`] would hold all that the lexer's next items depend on.
    fn is_settled(&self) -> bool {
        let place = &self.lexer.cursor.place;
        self.cursor_end() == self.offset && place.ends == 0 && !place.stalls.count_at(place.end)
    }

    pub fn agrees_with(&self, other: &Checkpoint<T::OwnedExtras>) -> bool
    where
        T::OwnedExtras: PartialEq,
    {
        let modes = &self.lexer.cursor.modes;
        self.is_settled()
            && self.origin() == other.origin
            && (modes.current(), modes.below()) == (other.mode, &other.modes_below[..])
            && self.lexer.extras == other.extras
    }

    fn checkpoint(&mut self) -> Option<Checkpoint<T::OwnedExtras>> {
        let len = self.window.whole.size();
        let spacing = Checkpoint::<T::OwnedExtras>::spacing(self.offset, len, self.edit);
        let is_due = self.last_checkpoint.is_none_or(|last| self.offset - last >= spacing);
        (is_due && self.is_settled()).then(|| {
            self.last_checkpoint = Some(self.offset);
            let cursor = &self.lexer.cursor;
            Checkpoint {
                mode: cursor.mode(),
                modes_below: cursor.modes.below().into(),
                extras: self.lexer.extras.clone(),
                origin: self.origin(),
            }
        })
    }

    /// Adds up to `room` items to the open block, or to a new one. It stops with the first match
    /// that reaches `goal`, and gives the number of items added.
    pub fn fill(&mut self, room: usize, goal: usize) -> usize {
        if !core::mem::replace(&mut self.is_open, true) {
            self.block.checkpoint = self.checkpoint();
            (self.start, self.is_behind) = (self.offset, self.cursor_end() < self.offset);
            self.lexer.cursor.place.reach = 0;
        }
        // A block may grow a good deal before it is split, so that no tiny ones are left over.
        let has_goal = goal - self.start <= BLOCK_BYTES * 3 / 2;
        let (text, extent) = self.fast_text(if has_goal { goal } else { self.start + BLOCK_BYTES });
        let (first, len) = (self.offset, self.block.len());
        let stop = if extent == Extent::Whole { goal } else { self.fast_end };
        self.block.reserve(room);
        loop {
            self.lexer.cursor.place.extent = extent;
            let Some(mut action) = self.add_plain_tokens(text, len + room) else { break };
            let Place { start, end, .. } = self.lexer.cursor.place;
            self.lexer.cursor.place.extent = self.extent;
            self.offset = self.offset.max(self.base + start);
            if action == Action::DEFER && end == text.len() && extent == Extent::Partial {
                if self.base + start > first && (!has_goal || start == end) {
                    // The next block starts with this token, which may be a long one.
                    self.lexer.cursor.set_end(start);
                    break;
                } else if !has_goal && self.overshoots.is_empty() {
                    action = self.scan_long_token();
                }
            }
            self.add_item(action);
            self.offset = self.offset.max(self.cursor_end());
            if self.has_ended || self.offset >= stop || self.block.len() == len + room {
                break;
            }
        }
        self.offset = self.offset.max(self.cursor_end());
        self.block.len() - len
    }

    /// What the fast scanners are to see: the text up to `end`.
    fn fast_text(&mut self, end: usize) -> (&'t [u8], Extent) {
        self.window.extend(end);
        self.follow_window();
        let source = self.lexer.source;
        let len = source.find_boundary(source.len().min(end - self.base));
        // The masks must have cut nothing near either end.
        let last_end = core::mem::replace(&mut self.fast_end, self.base + len);
        if self.cursor_end() + 128 > last_end.min(self.fast_end) {
            self.lexer.cursor.set_end(self.lexer.cursor.place.end);
        }
        (&source.__bytes()[..len], if len == source.len() { self.extent } else { Extent::Partial })
    }

    /// Gives the lexer all of a window that has grown.
    #[inline]
    fn follow_window(&mut self) {
        if self.base + self.lexer.source.len() != self.window.end() {
            (self.lexer.source, self.extent) = self.window.text();
            self.lexer.cursor.place.extent = self.extent;
            self.lexer.cursor.forget();
        }
    }

    /// Adds tokens that need no lexer to make, until the block has `most`. Gives the action of any
    /// other match that comes first.
    #[inline(always)]
    fn add_plain_tokens(&mut self, text: &[u8], most: usize) -> Option<Action> {
        let (source, cursor) = (self.lexer.source, &mut self.lexer.cursor);
        if self.base + cursor.place.end < self.start || !self.block.is_narrow() {
            cursor.place.start = cursor.place.end;
            return Some(Action::DEFER);
        }
        let shift = self.base.wrapping_sub(self.start);
        self.block.extend_narrow(most, || {
            let (action, found) = cursor.next_match(text);
            let token = T::__plain(action, source, found.start, found.end);
            cursor.set_progress(found);
            let token = token.ok_or(action)?;
            cursor.switch(action);
            Ok((token, found.start.wrapping_add(shift)..found.end.wrapping_add(shift)))
        })
    }

    /// Lets the fast scanners read on. With no marks to stop at, the exact one would be no quicker.
    #[cold]
    #[inline(never)]
    fn scan_long_token(&mut self) -> Action {
        self.lexer.cursor.set_end(self.lexer.cursor.place.start);
        self.lexer.cursor.advance(self.lexer.source.__bytes())
    }

    /// Does all that is to be done for the match at the cursor.
    #[inline]
    fn add_item(&mut self, action: Action) {
        let (text, cursor) = (self.lexer.source.__bytes(), &mut self.lexer.cursor);
        let found = if action == Action::DEFER { None } else { cursor.resolve(text, action).ok() };
        let resolved = found.unwrap_or_else(|| self.scan_exactly());
        // Which error came last is no part of a checkpoint.
        (self.lexer.error_kind, self.lexer.error_span) = (LexError::Unmatched, ErrorSpan::Current);
        let step = self.lexer.act(resolved);
        self.follow_window();
        self.has_ended = matches!(step, Step::Stop) || self.window.is_abandoned();
        let item = match step {
            Step::Token(token) => Ok(token),
            Step::Error(error) => Err(error),
            Step::Skip | Step::Stop => return,
        };
        let (span, shift) = (self.lexer.bounds(), self.base.wrapping_sub(self.start));
        self.block.push(item, span.start.wrapping_add(shift)..span.end.wrapping_add(shift));
    }

    #[inline(never)]
    fn scan_exactly(&mut self) -> Resolved {
        let mut unmatched = 0;
        loop {
            let Builder { lexer, window, overshoots, first_mark, .. } = self;
            // A block depends only on the marks after its start, so the memo must too.
            if first_mark.take_if(|mark| *mark <= lexer.cursor.place.start).is_some() {
                lexer.cursor.forget();
            }
            let mut advise = |thread| {
                let advice = overshoots.advise::<T::__OwnedGrammar, _>(window, thread);
                if matches!(advice, Advice::Stop(_)) {
                    *first_mark = Some(thread.offset.min(first_mark.unwrap_or(usize::MAX)));
                }
                advice
            };
            let text = lexer.source.__bytes();
            let found = lexer.cursor.scan_with_adviser(text, unmatched, Some(&mut advise));
            self.uses_marks |= self.first_mark.is_some();
            match found {
                Ok(resolved) => return resolved,
                Err(incomplete) => unmatched = incomplete.unmatched,
            }
            self.window.extend(self.base + text.len() + 1);
            self.follow_window();
        }
    }

    /// Whether the open block would take too much memory for what it holds.
    pub fn is_small(&self) -> bool {
        self.block.len() < BLOCK_ITEMS * 3 / 8 && self.offset - self.start < BLOCK_BYTES / 4
    }

    /// Ends the open block.
    pub fn close(&mut self) {
        let mut block = core::mem::replace(&mut self.block, Block::new());
        block.finish();
        let (read, uses_offsets) = self.window.take_reads();
        let scanned = self.lexer.cursor.place.reach.saturating_add(self.base);
        let reach = self.offset.max(scanned).max(read) - self.start;
        let sum = Sum {
            blocks: 1,
            items: block.len(),
            bytes: self.offset - self.start,
            reach: reach.saturating_add(T::__OwnedGrammar::ROLLBACK + CHARACTER),
            uses_offsets: uses_offsets || self.is_behind,
            uses_marks: core::mem::take(&mut self.uses_marks),
            has_checkpoint: block.checkpoint.is_some(),
        };
        self.blocks.push((block, sum));
        self.is_open = false;
    }
}
