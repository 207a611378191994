//! Lexes a stretch of text into blocks, and records what each depends on.
//!
//! The fast scanners see the text only up to where the block must end, so they never read far, and
//! the loop over plain tokens tests no offset. They defer the token that reaches that end. The exact
//! scanner sees all the text, and stops at the records of [`Overshoots`].

use alloc::vec::Vec;

use super::block::Block;
use super::checkpoint::Checkpoint;
use super::overshoots::Overshoots;
use super::records::Uses;
use super::tree::{Found, Sum, Tree};
use crate::grammar::modes::Modes;
use crate::grammar::{Action, Grammar};
use crate::lexer::driver::Step;
use crate::lexer::hook::Hook;
use crate::lexer::{LexOwned, Lexer};
use crate::scan::cursor::{Cursor, Place, Resolved};
use crate::scan::input::CHARACTER;
use crate::scan::thread::Thread;
use crate::text::Extent;
use crate::text::source::Source;

/// The most items in a new block.
pub(super) const BLOCK_ITEMS: usize = 128;

/// The most bytes in a new block, unless it starts with a token that is longer.
pub(super) const BLOCK_BYTES: usize = 4096;

/// The offsets here count from the start of the text. Those of the lexer count from `base`.
pub(super) struct Builder<'t, 'w, T: LexOwned> {
    lexer: Lexer<'t, T>,
    overshoots: Overshoots<'t, 'w, T>,
    base: usize,
    /// That of the lexer's source.
    extent: Extent,
    /// The `origin` of a text whose start the lexer does not see, or else 0.
    hidden_origin: u8,
    /// The end of the text that the fast scanners last saw.
    fast_end: usize,
    /// The block that is being filled, where it starts, and the records that its scans have used.
    block: Block<T>,
    start: usize,
    used: Vec<Thread>,
    /// Whether a `seek` had gone back when that block started.
    is_behind: bool,
    blocks: Vec<Tree<Block<T>>>,
    /// The furthest that a match has ended.
    pub offset: usize,
    pub has_ended: bool,
    /// The place of the edit, if any.
    edit: Option<usize>,
    last_checkpoint: Option<usize>,
}

impl<'t, 'w, T: LexOwned> Builder<'t, 'w, T> {
    pub fn new(
        overshoots: Overshoots<'t, 'w, T>,
        offset: usize,
        from: Checkpoint<T::OwnedExtras>,
        edit: Option<usize>,
    ) -> Self {
        let window = overshoots.window;
        let (base, (source, extent)) = (window.base(), window.text());
        let (origin, hidden_origin) = if base == 0 { (from.origin, 0) } else { (0, from.origin) };
        let end = offset - base;
        let mut cursor = Cursor::new(Place { start: end, end, origin, ..Place::new(extent) });
        cursor.set_modes(Modes::of(from.modes_below.iter().copied(), from.mode));
        Builder {
            lexer: Lexer::with_hook(source, window, cursor, from.extras),
            overshoots,
            base,
            extent,
            hidden_origin,
            fast_end: 0,
            block: Block::new(),
            start: offset,
            used: Vec::new(),
            is_behind: false,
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
        let len = self.overshoots.window.whole.size();
        let spacing = Checkpoint::<T::OwnedExtras>::spacing(self.offset, len, self.edit);
        let is_due = self.last_checkpoint.is_none_or(|last| self.offset - last >= spacing);
        (is_due && self.is_settled()).then(|| {
            self.last_checkpoint = Some(self.offset);
            let (modes, extras) = (&self.lexer.cursor.modes, self.lexer.extras.clone());
            let (mode, modes_below) = (modes.current(), modes.below().into());
            Checkpoint { mode, modes_below, extras, origin: self.origin() }
        })
    }

    /// Adds up to `room` items to the open block, or to a new one. It stops with the first match
    /// that reaches `goal`, and gives the number of items added.
    pub fn fill(&mut self, room: usize, goal: usize) -> usize {
        let is_new = self.block.entries.capacity() == 0;
        if is_new {
            self.block.checkpoint = self.checkpoint();
            self.block.start = self.offset - self.base;
            (self.start, self.is_behind) = (self.offset, self.cursor_end() < self.offset);
            self.lexer.cursor.place.reach = 0;
        }
        // A block may grow a good deal before it is split, so that no tiny ones are left over.
        let has_goal = goal - self.start <= BLOCK_BYTES * 3 / 2;
        // To find a boundary that far ahead misses the cache, so the last limit stays while it can.
        let has_room = self.fast_end >= self.start + BLOCK_BYTES / 2;
        let limit = if has_room { self.fast_end } else { self.start + BLOCK_BYTES };
        let (text, extent) = self.fast_text(if has_goal { goal } else { limit });
        let (first, len) = (self.offset, self.block.entries.len());
        let stop = if extent == Extent::Whole { goal } else { self.fast_end };
        self.block.entries.reserve_exact(room);
        let most = self.block.entries.capacity();
        loop {
            self.lexer.cursor.place.extent = extent;
            let Some(mut action) = self.add_plain_tokens(text) else { break };
            let Place { start, end, .. } = self.lexer.cursor.place;
            self.lexer.cursor.place.extent = self.extent;
            self.offset = self.offset.max(self.base + start);
            // A token that the fast text cuts short may be a long one, which starts the next block.
            // Where there are records, it may also be one of many unclosed openers, so scan it first.
            let is_cut = action == Action::DEFER && end == text.len() && extent == Extent::Partial;
            let can_wait = is_cut && self.base + start > first && (!has_goal || start == end);
            let has_records = self.overshoots.records.sites.total().blocks > 0;
            if is_cut && !can_wait && !has_goal && !has_records {
                action = self.scan_long_token();
            }
            let found = (!can_wait || has_records && start < end).then(|| self.resolve(action));
            match found.filter(|_| !can_wait || self.cursor_end() <= self.fast_end) {
                Some(resolved) => self.add_item(resolved),
                None => break self.lexer.cursor.set_end(start),
            }
            self.offset = self.offset.max(self.cursor_end());
            if self.has_ended || self.offset >= stop || self.block.entries.len() >= most {
                break;
            }
        }
        self.offset = self.offset.max(self.cursor_end());
        self.block.entries.len() - len
    }

    /// What the fast scanners are to see: the text up to `end`.
    fn fast_text(&mut self, end: usize) -> (&'t [u8], Extent) {
        self.overshoots.window.extend(end);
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
        if self.base + self.lexer.source.len() != self.overshoots.window.end() {
            (self.lexer.source, self.extent) = self.overshoots.window.text();
            self.lexer.cursor.place.extent = self.extent;
            self.lexer.cursor.forget();
        }
    }

    /// Adds tokens that need no lexer to make, until the block is full. Gives the action of any
    /// other match that comes first.
    #[inline(never)]
    fn add_plain_tokens(&mut self, text: &[u8]) -> Option<Action> {
        let (source, cursor) = (self.lexer.source, &mut self.lexer.cursor);
        if self.base + cursor.place.end < self.start {
            cursor.place.start = cursor.place.end;
            return Some(Action::DEFER);
        }
        // Stored just before it is read, the progress stays in registers from token to token.
        let mut progress = cursor.progress();
        let other = self.block.extend(|| {
            cursor.set_progress(progress);
            let action;
            (action, progress) = cursor.next_match(text);
            let token = T::__plain(action, source, progress.start, progress.end).ok_or(action)?;
            cursor.switch(action);
            Ok((token, progress.start..progress.end))
        });
        cursor.set_progress(progress);
        other
    }

    /// Lets the fast scanners read on. With no records to stop at, the exact one would be no quicker.
    #[cold]
    #[inline(never)]
    fn scan_long_token(&mut self) -> Action {
        self.lexer.cursor.set_end(self.lexer.cursor.place.start);
        self.lexer.cursor.advance(self.lexer.source.__bytes())
    }

    /// Does all that is to be done for the match at the cursor.
    #[inline]
    fn add_item(&mut self, resolved: Resolved) {
        // Which error came last is no part of a checkpoint.
        self.lexer.forget_error();
        let mut step = self.lexer.act(resolved);
        self.follow_window();
        self.has_ended = matches!(step, Step::Stop) || self.overshoots.window.is_abandoned();
        // One block takes all the items of a match, so that no checkpoint has tokens waiting.
        loop {
            match self.lexer.first_step(step) {
                Step::Token(token) => self.block.push(Ok(token), self.lexer.bounds()),
                Step::Error(error) => self.block.push(Err(error), self.lexer.bounds()),
                Step::Skip | Step::Stop => {}
            }
            if !self.lexer.has_emitted() {
                break;
            }
            step = Step::Skip;
        }
    }

    /// What the `action` of the fast scanners stands for, or else what the exact one finds.
    #[inline]
    fn resolve(&mut self, action: Action) -> Resolved {
        let (text, cursor) = (self.lexer.source.__bytes(), &mut self.lexer.cursor);
        if let Some(Ok(found)) = (action != Action::DEFER).then(|| cursor.resolve(text, action)) {
            return found;
        }
        let mut unmatched = 0;
        loop {
            let Builder { lexer, overshoots, used, .. } = self;
            let mut advise = |thread| overshoots.advise(thread, used);
            let text = lexer.source.__bytes();
            match lexer.cursor.scan_with_adviser(text, unmatched, Some(&mut advise)) {
                Ok(resolved) => return resolved,
                Err(incomplete) => unmatched = incomplete.unmatched,
            }
            self.overshoots.window.extend(self.base + text.len() + 1);
            self.follow_window();
        }
    }

    /// Whether the open block would take too much memory for what it holds.
    pub fn is_small(&self) -> bool {
        self.block.entries.len() < BLOCK_ITEMS * 3 / 8 && self.offset - self.start < BLOCK_BYTES / 4
    }

    /// Ends the open block.
    pub fn close(&mut self) {
        let mut block = core::mem::replace(&mut self.block, Block::new());
        block.entries.shrink_to_fit();
        let uses_records = !self.used.is_empty();
        if uses_records {
            block.uses = Uses::new(core::mem::take(&mut self.used), self.start);
            // The memo rests on those records, and the next block must not depend on them unawares.
            self.lexer.cursor.forget();
        }
        let (read, uses_offsets) = self.overshoots.window.take_reads();
        let scanned = self.lexer.cursor.place.reach.saturating_add(self.base);
        let reach = self.offset.max(scanned).max(read) - self.start;
        let sum = Sum {
            blocks: 1,
            items: block.entries.len(),
            bytes: self.offset - self.start,
            reach: reach.saturating_add(T::__OwnedGrammar::ROLLBACK + CHARACTER),
            uses_offsets: uses_offsets || self.is_behind,
            uses_records,
            has_checkpoint: block.checkpoint.is_some(),
        };
        self.blocks.push(Tree::leaf(block, sum));
    }

    /// The blocks, which from now on keep the records that they use.
    pub fn finish(mut self) -> Tree<Block<T>> {
        let tree = Tree::new(&mut self.blocks);
        let start = self.offset - tree.total().bytes;
        for Found { block, before, .. } in tree.all_from(0, |own| own.uses_records) {
            self.overshoots.records.hold(&block.uses, start + before.bytes);
        }
        tree
    }
}
