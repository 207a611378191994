//! Which scanner finds the next token. Each is tried only if those above it cannot give the token:
//!
//! | Scanner | When it runs | Why |
//! |---|---|---|
//! | the masks | in an optimised build with vectors, in a mode that has masks, while they pay | they find a token with no branch on its bytes |
//! | the table of one-byte tokens | wherever the masks do not run | one look-up is cheaper than a call |
//! | the back end | for a piece in doubt, and for any other token | it runs the fast automaton, and rolls back a few bytes |
//! | [`provisional`](super::provisional) | when the token depends on the text around it, or no rule matches | a few more bytes usually decide |
//! | the exact scanner, in [`resolve`](super::resolve) | for what all those *defer*: long rollback, long look-ahead, the end of a partial text | it is slow, but decides every case in linear time |
//!
//! The first try is inlined into the caller's loop. All the rest is out of line.

use super::Cursor;
use crate::grammar::situations::Situation;
use crate::grammar::{Action, Grammar, MOST_MASK_SETS, Match};
use crate::scan::pieces::{self, Pieces};
use crate::support::newer::cold_path;
use crate::support::{paths, steps};
use crate::text::{Bom, Extent};
use crate::vector::{Block, HAS_SIMD};

/// What changes with every token.
///
/// A lexer lives in memory, and a value that one token stores and the next loads costs more than
/// a short token does. So `next` stores this last of all, where its paths have met, which lets
/// the caller's loop keep it in registers.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    pub start: usize,
    pub end: usize,
    starts: u64,
    ends: u64,
}

impl<G: Grammar> Cursor<G> {
    /// Whether the paths of an optimised build are compiled at all.
    pub const HAS_FAST_PATHS: bool = G::IS_OPTIMISED || cfg!(feature = "__steps");
    pub(super) const HAS_MASKS: bool = Self::HAS_FAST_PATHS && HAS_SIMD && !G::MASKS.is_empty();

    /// Moves to the next match, which the caller must [`resolve`](Self::resolve).
    #[inline(never)]
    pub fn advance(&mut self, text: &[u8]) -> Action {
        let (action, progress) = self.final_match::<false>(text);
        self.set_progress(progress);
        action
    }

    /// Like [`advance`](Self::advance), for a loop that takes most tokens. The caller must
    /// [`set_progress`](Self::set_progress).
    #[inline(always)]
    pub fn next_match(&mut self, text: &[u8]) -> (Action, Progress) {
        self.final_match::<true>(text)
    }

    #[inline(always)]
    fn final_match<const IS_HOT: bool>(&mut self, text: &[u8]) -> (Action, Progress) {
        if !G::HAS_PROVISIONAL {
            // An unoptimised build would copy the result twice on the way below.
            return self.provisional_match::<IS_HOT>(text);
        }
        let (mut action, progress) = self.provisional_match::<IS_HOT>(text);
        if action.is_provisional() {
            if const { G::QUESTIONS.is_some() } && action.is_question() {
                action = self.answer(text, action, progress.end);
            }
            if action.is_provisional() {
                self.set_progress(progress);
                return (self.settle(text, action), self.progress());
            }
        }
        (action, progress)
    }

    #[inline(always)]
    pub(super) fn provisional_match<const IS_HOT: bool>(
        &mut self,
        text: &[u8],
    ) -> (Action, Progress) {
        let from = self.place.end;
        if const { matches!(G::BOM, Bom::Strip) }
            && from == 0
            && text.first() == Some(&Bom::BYTES[0])
        {
            return (Action::DEFER, Progress { start: 0, ..self.progress() });
        } else if const { G::HAS_PROVISIONAL && Self::HAS_FAST_PATHS }
            && (G::IS_OPTIMISED || paths::are_forced())
        {
            self.leave_mode_before(text, from);
        }
        if Self::HAS_MASKS && (G::IS_OPTIMISED || paths::are_forced()) {
            let set = G::mask_set(self.mode());
            if set == 0 && self.is_cut_for::<0>() {
                if let Some((found, rest)) = self.pieces.pop(&G::MASKS[0], text, &self.place.extent)
                {
                    let (Match { action, start, end }, Pieces { starts, ends, .. }) = (found, rest);
                    return (action, Progress { start, end, starts, ends });
                }
            }
            let is_masked = set < G::MASKS.len()
                && !self.pieces.is_paused(from)
                && text.len() >= from.wrapping_add(Self::fewest_bytes::<0>());
            if const { !IS_HOT || !G::IS_SMALL } || is_masked {
                let (action, end) = self.scan_with_masks(text, from);
                return (action, Progress { end, ..self.progress() });
            }
        }
        if let Some(action) = self.single(text, from) {
            let end = from.wrapping_add(1);
            self.pass_pieces(from, end);
            let Pieces { starts, ends, .. } = self.pieces;
            return (action, Progress { start: from, end, starts, ends });
        }
        let (action, end) = if const { IS_HOT && G::IS_SMALL && G::IS_OPTIMISED } {
            self.scan_in_loop(text, from)
        } else {
            self.scan(text, from, Situation::UNKNOWN)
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

    /// What [`Grammar::SINGLES`] says of the byte at `from`.
    #[inline(always)]
    pub(super) fn by_first_byte(&self, text: &[u8], from: usize) -> Action {
        let row = (self.mode().0 as usize) << 8;
        Action(if from < text.len() { G::SINGLES[row | text[from] as usize] as u16 } else { 0 })
    }

    /// The action of the byte at `from`, if that is a token whatever follows.
    #[inline(always)]
    fn single(&self, text: &[u8], from: usize) -> Option<Action> {
        let action = self.by_first_byte(text, from);
        if action.0 <= Action::SKIP.0 {
            return None;
        }
        steps::count(1);
        Some(action)
    }

    /// Sets the start of the next match, and gives its action and end. So do the functions below.
    ///
    /// Whatever needs many registers is a function of its own, so that this one need save none.
    #[inline(never)]
    fn scan_with_masks(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        const { assert!(MOST_MASK_SETS == 3, "each set needs an arm here") };
        match G::mask_set(self.mode()) {
            0 => self.scan_in_set::<0>(text, from),
            1 if const { G::MASKS.len() > 1 } => self.scan_in_set::<1>(text, from),
            2 if const { G::MASKS.len() > 2 } => self.scan_in_set::<2>(text, from),
            _ => self.scan_without_masks(text, from),
        }
    }

    #[inline(always)]
    fn scan_in_set<const SET: usize>(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        let left = text.len().saturating_sub(from);
        if !self.pieces.is_spent() && self.is_cut_for::<SET>() {
            // The caller has tried the next piece already, if it is one of the first set.
            self.take_piece::<SET>(text, from, SET > 0)
        } else if self.pieces.is_paused(from) {
            self.scan_without_masks(text, from)
        } else if left >= 64 {
            self.scan_block::<SET, false>(text, from)
        } else if left >= Self::fewest_bytes::<SET>() && self.place.extent == Extent::Whole {
            // In a text that may go on, the last piece could be part of a longer one.
            self.scan_block::<SET, true>(text, from)
        } else if left == 0 {
            // Short texts end often, and the back end need not be called to find that.
            self.place.start = from;
            (Action::DEFER, from)
        } else {
            self.scan_without_masks(text, from)
        }
    }

    /// Fewer bytes have too few pieces to repay cutting them. A string is one piece, however long.
    #[inline(always)]
    fn fewest_bytes<const SET: usize>() -> usize {
        if G::MASKS[SET].strings.is_some() { 64 } else { 16 }
    }

    #[inline(never)]
    fn scan_block<const SET: usize, const IS_LAST: bool>(
        &mut self,
        text: &[u8],
        from: usize,
    ) -> (Action, usize) {
        // Where the memo is needed the back end defers every token, so the masks always pay.
        if !self.memo.is_needed_at(from) && !self.debt.allows_block(&mut self.pieces, from) {
            return self.scan(text, from, Situation::UNKNOWN);
        }
        let block = if IS_LAST { Block::last(text, from) } else { Block::full(text, from) };
        let Some(block) = block else { return self.scan(text, from, Situation::UNKNOWN) };
        self.pieces = Pieces::new(&G::MASKS[SET], text, from, &block);
        if const { G::MASKS.len() > 1 } {
            self.cut_for = SET as u8;
        }
        self.take_piece::<SET>(text, from, true)
    }

    #[inline(always)]
    fn take_piece<const SET: usize>(
        &mut self,
        text: &[u8],
        from: usize,
        is_untried: bool,
    ) -> (Action, usize) {
        let masks = &G::MASKS[SET];
        if is_untried {
            if let Some((found, rest)) = self.pieces.pop(masks, text, &self.place.extent) {
                (self.place.start, self.pieces) = (found.start, rest);
                return (found.action, found.end);
            }
        }
        let from = self.pieces.start().unwrap_or(from);
        let Some(found) = pieces::pair(masks, text, from) else {
            return self.scan(text, from, Situation::UNKNOWN);
        };
        self.place.start = found.start;
        self.pieces.drop_before(found.end);
        (found.action, found.end)
    }

    #[inline(always)]
    fn is_cut_for<const SET: usize>(&self) -> bool {
        G::MASKS.len() == 1 || usize::from(self.cut_for) == SET
    }

    #[inline(always)]
    fn scan_without_masks(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        let Some(action) = self.single(text, from) else {
            return self.scan(text, from, Situation::UNKNOWN);
        };
        self.place.start = from;
        self.pass_pieces(from, from.wrapping_add(1));
        (action, from.wrapping_add(1))
    }

    /// Says that a token has been found without the pieces.
    #[inline(always)]
    fn pass_pieces(&mut self, from: usize, end: usize) {
        if Self::HAS_MASKS && self.pieces.starts != 0 {
            self.pieces.drop_before(end);
            self.debt.add_token(end.wrapping_sub(from));
        }
    }

    /// The back end, as a function that every caller shares.
    #[inline(never)]
    pub(super) fn scan(
        &mut self,
        text: &[u8],
        from: usize,
        situation: Situation,
    ) -> (Action, usize) {
        self.run_back_end(text, from, situation)
    }

    /// A second copy of a small back end, whose tokens cost little more than a call does. Only
    /// `next` calls it, so the compiler inlines it if the program calls `next` in one place.
    #[inline]
    fn scan_in_loop(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        self.run_back_end(text, from, Situation::UNKNOWN)
    }

    #[inline(always)]
    fn run_back_end(&mut self, text: &[u8], from: usize, situation: Situation) -> (Action, usize) {
        if self.memo.is_needed_at(from) {
            self.place.start = from;
            return (Action::DEFER, from);
        }
        let (mut start, mut situation) = (from, situation);
        let Match { action, start, end } = loop {
            let found = G::scan(text, start, self.mode(), situation);
            let Some(situations) = (const { &G::SITUATIONS }) else { break found };
            if found.action.0 != Action::FORK.0 {
                break found;
            }
            (start, situation) = (found.start, situations.at(text, found.start));
            if situation.0 == Situation::UNKNOWN.0 {
                break found;
            }
        };
        steps::count(end.wrapping_sub(from));
        self.place.start = start;
        if Self::HAS_MASKS {
            let is_tried_again = G::HAS_PROVISIONAL && action.0 >= Action::FAILED.0;
            self.pass_pieces(from, if is_tried_again { start } else { end });
        }
        if end == text.len() {
            cold_path();
            // An error is of another kind if the end has cut its scan short.
            let is_error = action.0 == Action::FAILED.0
                || action.0 == Action::UNMATCHED.0 && !self.unmatched().merges();
            if matches!(self.place.extent, Extent::Partial) || is_error {
                return (Action::DEFER, end);
            } else if action.0 == Action::SKIP.0 {
                self.place.start = end;
                return (Action::DEFER, end);
            }
        }
        (action, end)
    }
}
