//! Which of the fast scanners finds the next token.
//!
//! The masks have the first try, in the caller's own code. Where there are none, a table of one-byte
//! tokens has it. The back end comes next, and defers what it cannot decide.

use super::Cursor;
use crate::grammar::masks::Masks;
use crate::grammar::{Action, Grammar, Match};
use crate::scan::pieces::{self, Pieces};
use crate::support::newer::cold_path;
use crate::support::paths::is_optimised;
use crate::support::steps;
use crate::text::Extent;
use crate::vector::{Block, HAS_SIMD};

/// Fewer bytes than this have too few tokens to repay cutting them.
const FEWEST_BYTES: usize = 16;

/// What changes with every token.
///
/// A lexer lives in memory, and a value that one token stores and the next loads costs more than
/// a short token does. So `next` stores this last of all, where its paths have joined, which lets
/// the caller's loop keep it in registers.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    pub start: usize,
    pub end: usize,
    starts: u64,
    ends: u64,
}

impl<G: Grammar> Cursor<G> {
    pub(super) const HAS_MASKS: bool = HAS_SIMD && !G::MASKS.is_empty();

    /// Moves to the next match, which the caller must [`resolve`](Self::resolve).
    #[inline(always)]
    pub fn advance(&mut self, text: &[u8]) -> Action {
        let (action, progress) = self.next_match(text);
        self.set_progress(progress);
        action
    }

    /// Like [`advance`](Self::advance), but the caller must [`set_progress`](Self::set_progress).
    #[inline(always)]
    pub fn next_match(&mut self, text: &[u8]) -> (Action, Progress) {
        let from = self.place.end;
        let (action, end) = if Self::HAS_MASKS && is_optimised() {
            if G::group(self.mode()) == 0 && self.is_cut_for::<0>() {
                if let Some((found, rest)) = self.pieces.pop(&G::MASKS[0], text, &self.place.extent)
                {
                    let (Match { action, start, end }, Pieces { starts, ends, .. }) = (found, rest);
                    return (action, Progress { start, end, starts, ends });
                }
            }
            self.scan_with_masks(text, from)
        } else {
            if let Some(action) = self.single(text, from) {
                return (action, Progress { start: from, end: from + 1, starts: 0, ends: 0 });
            }
            self.scan(text, from)
        };
        (action, Progress { end, ..self.progress() })
    }

    #[inline(always)]
    pub fn progress(&self) -> Progress {
        let (start, end) = (self.place.start, self.place.end);
        Progress { start, end, starts: self.pieces.starts, ends: self.pieces.ends }
    }

    #[inline(always)]
    pub fn set_progress(&mut self, progress: Progress) {
        self.place.start = progress.start;
        self.place.end = progress.end;
        if Self::HAS_MASKS {
            self.pieces.starts = progress.starts;
            self.pieces.ends = progress.ends;
        }
    }

    /// The action of the byte at `from`, if that is a token whatever follows.
    #[inline(always)]
    fn single(&self, text: &[u8], from: usize) -> Option<Action> {
        let single = if from < text.len() { G::SINGLES[text[from] as usize] } else { 0 };
        if single == 0 || G::group(self.mode()) != 0 {
            return None;
        }
        steps::count(1);
        Some(Action(single as u16))
    }

    /// Sets the start of the next match, and gives its action and end. So do the functions below.
    ///
    /// Whatever needs many registers is a function of its own, so that this one need save none.
    #[inline(never)]
    fn scan_with_masks(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        match G::group(self.mode()) {
            0 => self.scan_group::<0>(text, from),
            1 if const { G::MASKS.len() > 1 } => self.scan_group::<1>(text, from),
            2 if const { G::MASKS.len() > 2 } => self.scan_group::<2>(text, from),
            _ => self.scan(text, from),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scan_group<const GROUP: usize>(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        let left = text.len().saturating_sub(from);
        if !self.pieces.is_spent() && self.is_cut_for::<GROUP>() {
            self.take_piece::<GROUP>(text, from, GROUP > 0)
        } else if left >= 64 {
            self.scan_block::<GROUP, false>(text, from)
        } else if left >= FEWEST_BYTES && self.cuts_last_block::<GROUP>() {
            self.scan_block::<GROUP, true>(text, from)
        } else if left == 0 {
            self.place.start = from;
            (Action::DEFER, from)
        } else if let Some(action) = self.single(text, from) {
            self.place.start = from;
            self.pieces.clear();
            (action, from + 1)
        } else {
            self.scan(text, from)
        }
    }

    /// In a text that may go on, the last piece could be part of a longer one. Where strings are
    /// pieces, less than a block has too few to repay the cutting.
    #[inline(always)]
    fn cuts_last_block<const GROUP: usize>(&self) -> bool {
        self.place.extent == Extent::Whole && Self::masks::<GROUP>().strings.is_none()
    }

    #[inline(never)]
    fn scan_block<const GROUP: usize, const IS_LAST: bool>(
        &mut self,
        text: &[u8],
        from: usize,
    ) -> (Action, usize) {
        let block = if IS_LAST { Block::last(text, from) } else { Block::full(text, from) };
        let Some(block) = block else { return self.scan(text, from) };
        self.pieces = Pieces::new(Self::masks::<GROUP>(), text, from, &block);
        if const { G::MASKS.len() > 1 } {
            self.cut_for = GROUP as u8;
        }
        self.take_piece::<GROUP>(text, from, true)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_piece<const GROUP: usize>(
        &mut self,
        text: &[u8],
        from: usize,
        is_untried: bool,
    ) -> (Action, usize) {
        let masks = Self::masks::<GROUP>();
        if is_untried {
            if let Some((found, rest)) = self.pieces.pop(masks, text, &self.place.extent) {
                (self.place.start, self.pieces) = (found.start, rest);
                return (found.action, found.end);
            }
        }
        let from = self.pieces.start().unwrap_or(from);
        let Some(found) = pieces::pair(masks, text, from) else { return self.scan(text, from) };
        self.place.start = found.start;
        self.pieces.drop_before(found.end);
        (found.action, found.end)
    }

    #[inline(always)]
    fn is_cut_for<const GROUP: usize>(&self) -> bool {
        G::MASKS.len() == 1 || usize::from(self.cut_for) == GROUP
    }

    #[inline(always)]
    fn masks<const GROUP: usize>() -> &'static Masks {
        &G::MASKS[GROUP]
    }

    /// This is the one copy of the back end's code.
    #[inline(never)]
    fn scan(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        if self.memo.is_needed_at(from) {
            self.place.start = from;
            return (Action::DEFER, from);
        }
        let Match { action, start, end } = G::scan(text, from, self.mode());
        steps::count(end - from);
        self.place.start = start;
        if Self::HAS_MASKS {
            self.pieces.drop_before(end);
        }
        if end == text.len() {
            cold_path();
            // An error that reaches the end is of another kind.
            if matches!(self.place.extent, Extent::Partial) || action.0 == Action::UNMATCHED.0 {
                return (Action::DEFER, end);
            } else if action.0 == Action::SKIP.0 {
                self.place.start = end;
                return (Action::DEFER, end);
            }
        }
        (action, end)
    }
}
