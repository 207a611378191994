//! The matching half of the driver: which scanner finds the next token, and where it lies.
//!
//! A token comes from the first of these that can give it: the batch, the table of one-byte tokens,
//! the back end, the exact scanner. Only the last knows about errors, long look-around and rollback
//! over a varying distance.

mod place;
mod resolve;

pub(crate) use place::{EndToken, Place};
pub(crate) use resolve::Resolved;
#[cfg(feature = "std")]
pub(crate) use resolve::Starved;

use crate::grammar::modes::{ModeChange, Modes};
use crate::grammar::{Action, Grammar, Match, ModeId};
use crate::scan::batch::Batch;
use crate::scan::input::Extent;
use crate::scan::memo::Memo;
use crate::support::steps;

/// What changes with every token.
///
/// A lexer lives in memory, and a value that one token stores and the next loads costs more than
/// a short token does. So `next` stores this last of all, where its paths have joined, which lets
/// the caller's loop keep it in registers.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    start: usize,
    end: usize,
    popped: usize,
}

pub(crate) struct Cursor<G: Grammar> {
    pub place: Place,
    modes: G::Modes,
    memo: Memo<G::Fates>,
    batch: Batch,
}

impl<G: Grammar> Clone for Cursor<G> {
    #[inline]
    fn clone(&self) -> Self {
        Cursor {
            place: self.place,
            modes: self.modes,
            memo: self.memo,
            batch: Batch::new(self.place.end),
        }
    }
}

impl<G: Grammar> Cursor<G> {
    const BATCHES: bool = Batch::AVAILABLE && G::BATCH.is_some();

    #[inline]
    pub fn new(place: Place) -> Self {
        Cursor { place, modes: Modes::INITIAL, memo: Memo::EMPTY, batch: Batch::new(place.end) }
    }

    /// Moves to the next match. After [`Action::DEFER`] the caller must [`resolve`](Self::resolve).
    #[inline(always)]
    pub fn advance(&mut self, text: &[u8]) -> Action {
        let (action, progress) = self.next_match(text);
        self.set_progress(progress);
        action
    }

    /// Like [`advance`](Self::advance), but the caller must [`set_progress`](Self::set_progress).
    #[inline(always)]
    pub fn next_match(&mut self, text: &[u8]) -> (Action, Progress) {
        if Self::BATCHES
            && let Some((Match { action, start, end }, popped)) = self.batch.peek()
        {
            return (action, Progress { start, end, popped });
        }
        let from = self.place.end;
        if let Some(action) = self.single(text, from) {
            return (action, Progress { start: from, end: from + 1, ..self.progress() });
        }
        let (action, end) = self.scan(text, from);
        (action, Progress { end, ..self.progress() })
    }

    #[inline(always)]
    pub fn progress(&self) -> Progress {
        Progress { start: self.place.start, end: self.place.end, popped: self.batch.popped }
    }

    #[inline(always)]
    pub fn set_progress(&mut self, progress: Progress) {
        (self.place.start, self.place.end) = (progress.start, progress.end);
        if Self::BATCHES {
            self.batch.popped = progress.popped;
        }
    }

    /// The action of a one-byte token, which is not worth a call.
    #[inline(always)]
    fn single(&self, text: &[u8], from: usize) -> Option<Action> {
        let action = Action(G::SINGLES[*text.get(from)? as usize].into());
        (action != Action::DEFER && self.mode() == ModeId::INITIAL).then_some(action)
    }

    /// Sets the start of the next match, and gives its action and end. This is the one copy of
    /// the back end's code.
    #[inline(never)]
    fn scan(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        if Self::BATCHES
            && self.batch.is_due(from)
            && self.mode() == ModeId::INITIAL
            && let Some(found) = self.resume_batch(text, from)
        {
            self.place.start = found.start;
            return (found.action, found.end);
        }
        if self.memo.is_needed_at(from) {
            self.place.start = from;
            return (Action::DEFER, from);
        }
        let Match { action, start, end } = G::scan(text, from, self.mode());
        steps::count(end - from);
        self.place.start = start;
        if end == text.len() {
            core::hint::cold_path();
            if self.place.extent == Extent::Partial {
                return (Action::DEFER, end);
            }
        }
        (action, end)
    }

    /// The batch engine is inlined here, where its table is a constant.
    #[inline(never)]
    fn resume_batch(&mut self, text: &[u8], from: usize) -> Option<Match> {
        match const { &G::BATCH } {
            Some(table) => self.batch.resume(table, text, from),
            None => None,
        }
    }

    /// Moves the token's end, no further back than its start.
    #[inline]
    pub fn set_end(&mut self, end: usize) {
        self.place.end = end;
        self.batch.pause();
    }

    pub fn seek(&mut self, offset: usize) {
        self.place = Place {
            start: offset,
            end: offset,
            origin: self.place.origin,
            ..Place::new(self.place.extent)
        };
        self.rewind(offset);
    }

    fn rewind(&mut self, offset: usize) {
        self.batch.restart(offset);
        self.memo.rewind(offset);
    }

    #[inline(always)]
    pub fn mode(&self) -> ModeId {
        self.modes.current()
    }

    pub fn mode_depth(&self) -> usize {
        self.modes.depth()
    }

    #[inline]
    pub fn change_mode(&mut self, change: ModeChange) -> bool {
        self.batch.pause();
        self.modes.apply(change)
    }
}

#[cfg(feature = "std")]
impl<G: Grammar> Cursor<G> {
    /// Takes over what a callback did to a clone of this cursor.
    #[inline]
    pub fn follow(&mut self, clone: &Self) {
        if clone.place.end < self.place.start {
            self.rewind(clone.place.end);
        } else if clone.place.end != self.place.end || clone.mode() != self.mode() {
            self.batch.pause();
        }
        (self.place, self.modes) = (clone.place, clone.modes);
    }

    /// Goes back to the token's start, in a text that has lost `dropped` bytes at the front and
    /// is about to grow at the back.
    pub fn rebase(&mut self, dropped: usize) {
        let place = &mut self.place;
        place.start -= dropped;
        place.end = place.start;
        place.stalls.rebase(dropped);
        if dropped > 0 {
            place.origin = 0;
        }
        self.memo = Memo::EMPTY;
        self.batch.forget();
    }
}
