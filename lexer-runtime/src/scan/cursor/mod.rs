//! The matching half of the driver: where a lexer is in its text and among its modes.
//!
//! `advance` finds the next token with the fast scanners, and `resolve` settles what they defer.

mod advance;
mod place;
mod provisional;
mod resolve;
mod underflow;

pub(crate) use super::exact::Resolved;
pub(crate) use place::{Place, Stalls};
pub(crate) use resolve::Incomplete;

use super::memo::Memo;
use super::pieces::{Debt, Pieces};
use crate::grammar::modes::{ModeChange, Modes};
use crate::grammar::{Action, Grammar, ModeId};
use crate::support::newer::select;

/// The bytes after a `morph` in which no block is cut.
const MORPH_PAUSE: usize = 128;

pub(crate) struct Cursor<G: Grammar> {
    /// Only [`set_end`](Self::set_end) and [`seek`](Self::seek) may move its end.
    pub place: Place,
    pub modes: G::Modes,
    memo: Memo<G::MemoTable>,
    pieces: Pieces,
    debt: Debt,
    /// The mask set that has cut the pieces. They outlast a stay in a mode without masks.
    cut_for: u8,
}

impl<G: Grammar> Clone for Cursor<G> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<G: Grammar> Copy for Cursor<G> {}

impl<G: Grammar> Cursor<G> {
    #[inline(always)]
    pub fn new(place: Place) -> Self {
        Cursor {
            place,
            modes: Modes::INITIAL,
            memo: Memo::EMPTY,
            pieces: Pieces::NONE,
            debt: Debt::NONE,
            cut_for: 0,
        }
    }

    /// A cursor for another grammar, at the same place. A grammar that is entered this way is often
    /// left again within a few tokens, so its masks start with a pause.
    #[inline(always)]
    pub fn morph<H: Grammar>(&self) -> Cursor<H> {
        // The offsets have just been stored. The `min` keeps them from being copied with their
        // neighbours, by wide loads that would stall on those stores.
        let Place { start, end, .. } = self.place;
        let place = Place { start: start.min(end), end, ..self.place };
        Cursor { pieces: Pieces::paused(end, MORPH_PAUSE), ..Cursor::new(place) }
    }

    /// Makes the change of mode that a plain action may have, with no branch.
    #[inline(always)]
    pub fn switch(&mut self, action: Action) {
        if const { !G::SWITCHES.is_empty() } {
            let target = G::SWITCHES[action.0 as usize];
            let switched = ModeId(target.wrapping_sub(1));
            let mode = match G::IS_OPTIMISED {
                true => select(target == 0, self.mode(), switched),
                false if target == 0 => return,
                false => switched,
            };
            self.change_mode(ModeChange::Switch(mode));
        }
    }

    /// Makes the change of mode that any other action may have. `false`, changing nothing, if the
    /// stack is full.
    #[inline(always)]
    pub fn change_mode_for(&mut self, action: Action) -> bool {
        match G::mode_change(action) {
            Some(change) => self.change_mode(change),
            None => true,
        }
    }

    /// Moves the token's end, no further back than its start.
    #[inline]
    pub fn set_end(&mut self, end: usize) {
        self.place.end = end;
        self.drop_pieces();
    }

    #[inline(always)]
    fn drop_pieces(&mut self) {
        if Self::HAS_MASKS {
            self.pieces.clear();
        }
    }

    pub fn seek(&mut self, offset: usize) {
        let Place { end, origin, extent, reach, underflow, .. } = self.place;
        let reach = reach.max(end);
        self.place =
            Place { start: offset, end: offset, origin, reach, underflow, ..Place::new(extent) };
        self.rewind(offset);
    }

    fn rewind(&mut self, offset: usize) {
        self.drop_pieces();
        self.memo.rewind(offset);
    }

    /// Drops what the scanners have learnt, because the text is about to grow.
    pub fn forget(&mut self) {
        self.memo = Memo::EMPTY;
        self.drop_pieces();
    }

    #[inline(always)]
    pub fn mode(&self) -> ModeId {
        self.modes.current()
    }

    #[inline(always)]
    pub fn change_mode(&mut self, change: ModeChange) -> bool {
        self.modes.apply(change)
    }

    #[inline]
    pub fn set_modes(&mut self, modes: G::Modes) {
        self.modes = modes;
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
            self.drop_pieces();
        }
        self.place = clone.place;
        self.set_modes(clone.modes);
    }

    /// Moves with a text that has lost `dropped` bytes at the front, or has grown at the back.
    pub fn rebase(&mut self, dropped: usize) {
        self.place.rebase(dropped);
        self.forget();
    }
}
