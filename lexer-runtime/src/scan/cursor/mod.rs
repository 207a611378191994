//! The matching half of the driver: which scanner finds the next token, and where it lies.
//!
//! A token comes from the first of these that can give it: the batch, the table of one-byte tokens,
//! the back end, the exact scanner. Only the last knows about errors, long look-around and rollback
//! over a varying distance.

mod place;
mod resolve;

pub(crate) use place::{Place, Stalls, Underflow};
pub(crate) use resolve::{Incomplete, Resolved};

use super::batch::Batch;
use super::memo::Memo;
use crate::grammar::modes::{ModeChange, Modes};
use crate::grammar::{Action, Grammar, Match, ModeId};
use crate::support::newer::{cold_path, select};
use crate::support::steps;
use crate::text::Extent;

/// What changes with every token.
///
/// A lexer lives in memory, and a value that one token stores and the next loads costs more than
/// a short token does. So `next` stores this last of all, where its paths have joined, which lets
/// the caller's loop keep it in registers.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    pub start: usize,
    pub end: usize,
    popped: usize,
}

pub(crate) struct Cursor<G: Grammar> {
    pub place: Place,
    pub modes: G::Modes,
    memo: Memo<G::Fates>,
    batch: Batch,
}

impl<G: Grammar> Clone for Cursor<G> {
    #[inline]
    fn clone(&self) -> Self {
        Cursor { modes: self.modes, memo: self.memo, ..Cursor::new(self.place) }
    }
}

impl<G: Grammar> Cursor<G> {
    const BATCHES: bool = Batch::AVAILABLE && G::BATCH.is_some();

    #[inline(always)]
    pub fn new(place: Place) -> Self {
        let batch = Batch::new(const { &G::BATCH }, place.end);
        Cursor { place, modes: Modes::INITIAL, memo: Memo::EMPTY, batch }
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
        let (from, popped) = (self.place.end, self.batch.popped);
        if self.has_ready() {
            let Match { action, start, end } = self.batch.get(popped);
            return (action, Progress { start, end, popped: popped + 1 });
        }
        // A one-byte token is not worth a call.
        let single = if from < text.len() { G::SINGLES[text[from] as usize] } else { 0 };
        if single != 0 && G::is_main(self.modes.current()) {
            return (Action(single as u16), Progress { start: from, end: from + 1, popped });
        }
        let (action, end) = self.scan(text, from);
        (action, Progress { start: self.place.start, end, popped: self.batch.popped })
    }

    /// Whether the next match comes from the batch.
    #[inline(always)]
    pub fn has_ready(&self) -> bool {
        Self::BATCHES && self.batch.is_ready()
    }

    #[inline(always)]
    pub fn progress(&self) -> Progress {
        Progress { start: self.place.start, end: self.place.end, popped: self.batch.popped }
    }

    #[inline(always)]
    pub fn set_progress(&mut self, progress: Progress) {
        self.place.start = progress.start;
        self.place.end = progress.end;
        if Self::BATCHES {
            self.batch.popped = progress.popped;
        }
    }

    /// Sets the start of the next match, and gives its action and end. This is the one copy of
    /// the back end's code.
    #[inline(never)]
    fn scan(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        if Self::BATCHES && self.batch.is_due(from) && G::is_main(self.modes.current()) {
            return self.resume_batch(text, from);
        }
        if self.memo.is_needed_at(from) {
            self.place.start = from;
            return (Action::DEFER, from);
        }
        let Match { action, start, end } = G::scan(text, from, self.modes.current());
        steps::count(end - from);
        self.place.start = start;
        if end == text.len() {
            cold_path();
            if self.place.extent == Extent::Partial {
                return (Action::DEFER, end);
            }
        }
        (action, end)
    }

    /// The batch engine is inlined here, where its table is a constant. `scan` only jumps here
    /// and back, so that it need save no registers.
    #[inline(never)]
    fn resume_batch(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        self.batch.pause();
        let found = match const { &G::BATCH } {
            Some(table) => self.batch.resume(table, text, from),
            None => None,
        };
        let Some(Match { action, start, end }) = found else {
            self.batch.wait_past(from);
            return self.scan(text, from);
        };
        self.place.start = start;
        (action, end)
    }

    /// Makes the change of mode that a plain action may have, with no branch.
    #[inline(always)]
    pub fn switch(&mut self, action: Action) {
        if const { !G::SWITCHES.is_empty() } {
            self.change_mode(ModeChange::Switch(Self::switched(self.modes.current(), action)));
        }
    }

    #[inline(always)]
    fn switched(mode: ModeId, action: Action) -> ModeId {
        let target = G::SWITCHES[action.0 as usize];
        select(target == 0, mode, ModeId(target.wrapping_sub(1)))
    }

    /// Makes the change of mode that any other action may have. `false`, changing nothing, if the
    /// stack is full.
    #[inline(always)]
    pub fn obey(&mut self, action: Action) -> bool {
        match G::mode_change(action) {
            Some(change) => self.change_mode(change),
            None => true,
        }
    }

    /// Moves the token's end, no further back than its start.
    #[inline]
    pub fn set_end(&mut self, end: usize) {
        self.place.end = end;
        self.batch.pause();
    }

    pub fn seek(&mut self, offset: usize) {
        let Place { end, origin, extent, reach, underflow, .. } = self.place;
        let reach = reach.max(end);
        self.place =
            Place { start: offset, end: offset, origin, reach, underflow, ..Place::new(extent) };
        self.rewind(offset);
    }

    fn rewind(&mut self, offset: usize) {
        self.batch.restart(offset);
        self.memo.rewind(offset);
    }

    /// Drops what the scanners have learnt, because the text is about to grow.
    pub fn forget(&mut self) {
        self.memo = Memo::EMPTY;
    }

    #[inline(always)]
    pub fn mode(&self) -> ModeId {
        self.modes.current()
    }

    #[inline(always)]
    pub fn change_mode(&mut self, change: ModeChange) -> bool {
        let has_room = self.modes.apply(change);
        self.heed_mode();
        has_room
    }

    pub fn set_modes(&mut self, modes: G::Modes) {
        self.modes = modes;
        self.heed_mode();
    }

    #[inline(always)]
    fn heed_mode(&mut self) {
        if !G::is_main(self.modes.current()) {
            self.batch.pause();
        }
    }
}

#[cfg(feature = "alloc")]
impl<G: Grammar> Cursor<G> {
    /// Takes the matches that the batch has ready: `most` at most, while their actions are
    /// `plain` ones and they end by `limit`.
    #[inline(always)]
    pub fn take_ready(
        &mut self,
        most: usize,
        plain: core::ops::Range<u16>,
        limit: usize,
    ) -> impl Iterator<Item = Match> {
        let ready = self.batch.ready().first(most).ending_by(limit);
        let is_plain = |action: &u16| plain.contains(action);
        let mut len = ready.actions.len();
        // Without an early exit this takes a vector at a time.
        if !ready.actions.iter().fold(true, |all, action| all & is_plain(action)) {
            len = ready.actions.iter().copied().take_while(is_plain).count();
        }
        if const { !G::SWITCHES.is_empty() } {
            let mut mode = self.modes.current();
            let in_main = ready.actions[..len].iter().take_while(|&&action| {
                let is_main = G::is_main(mode);
                mode = select(is_main, Self::switched(mode, Action(action)), mode);
                is_main
            });
            len = in_main.count();
            self.change_mode(ModeChange::Switch(mode));
        }
        let taken = self.batch.take(len);
        if let Some(last) = taken.clone().next_back() {
            (self.place.start, self.place.end) = (last.start, last.end);
        }
        taken
    }

    /// Puts the first batch off, for a lexer that is unlikely to go far.
    pub fn start_slowly(&mut self) {
        self.batch.put_off();
    }
}

#[cfg(feature = "std")]
impl<G: Grammar> Cursor<G> {
    /// Takes over what a callback did to a clone of this cursor.
    #[inline]
    pub fn follow(&mut self, clone: &Self) {
        if clone.place.end < self.place.start {
            self.rewind(clone.place.end);
        } else if clone.place.end != self.place.end {
            self.batch.pause();
        }
        (self.place, self.modes) = (clone.place, clone.modes);
        self.heed_mode();
    }

    /// Moves with a text that has lost `dropped` bytes at the front, or has grown at the back.
    pub fn rebase(&mut self, dropped: usize) {
        self.place.rebase(dropped);
        self.batch.rebase(dropped);
        self.forget();
    }
}
