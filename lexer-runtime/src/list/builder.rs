//! Lexes a stretch of text into blocks, and records what each depends on.

use alloc::vec::Vec;

use super::block::{Block, Checkpoint};
use super::tree::Sum;
use super::witness::Witness;
use crate::grammar::Grammar;
use crate::grammar::modes::Modes;
use crate::lexer::error::ErrorSpan;
use crate::lexer::{LexError, LexOwned, Lexer};
use crate::scan::cursor::{Cursor, Place};
use crate::text::Extent;
use crate::text::source::Source;

/// The items in a new block.
pub(super) const BLOCK: usize = 128;

/// A scan looks at one character past where it stops, and `^` and `\b` at one before it starts.
pub(super) const CHARACTER: usize = 4;

/// Extras that own memory may be a table that grows with the text. To stay linear, one pass copies
/// them about this often, and besides at distances from an edit that halve.
const COSTLY_CHECKPOINTS: usize = 16;

pub(super) struct Builder<'t, T: LexOwned> {
    lexer: Lexer<'t, T>,
    witness: &'t Witness<'t, T::Text>,
    pub blocks: Vec<(Block<T>, Sum)>,
    /// Where the next block starts: the furthest that an item has ended.
    pub offset: usize,
    pub has_ended: bool,
    /// The place of the edit, if any.
    focus: Option<usize>,
    last_checkpoint: Option<usize>,
}

impl<'t, T: LexOwned> Builder<'t, T> {
    pub fn new(
        witness: &'t Witness<'t, T::Text>,
        offset: usize,
        from: Checkpoint<T::OwnedExtras>,
        focus: Option<usize>,
    ) -> Self {
        let place =
            Place { start: offset, end: offset, origin: from.origin, ..Place::new(Extent::Whole) };
        let mut cursor = Cursor::new(place);
        cursor.set_modes(Modes::of(from.modes_below.iter().copied(), from.mode));
        let lexer = Lexer::with_hook(witness.text, witness, cursor, from.extras);
        Builder {
            lexer,
            witness,
            blocks: Vec::new(),
            offset,
            has_ended: false,
            focus,
            last_checkpoint: None,
        }
    }

    /// Whether a [`Checkpoint`] would hold all that the lexer's next items depend on.
    fn is_settled(&self) -> bool {
        let place = &self.lexer.cursor.place;
        place.end == self.offset && place.ends == 0 && !place.stalls.count_at(place.end)
    }

    pub fn agrees_with(&self, other: &Checkpoint<T::OwnedExtras>) -> bool
    where
        T::OwnedExtras: PartialEq,
    {
        let modes = &self.lexer.cursor.modes;
        self.is_settled()
            && self.lexer.cursor.place.origin == other.origin
            && (modes.current(), modes.below()) == (other.mode, &other.modes_below[..])
            && self.lexer.extras == other.extras
    }

    fn checkpoint(&mut self) -> Option<Checkpoint<T::OwnedExtras>> {
        let is_cheap =
            !core::mem::needs_drop::<T::OwnedExtras>() && size_of::<T::OwnedExtras>() <= 2 * BLOCK;
        let near_focus = self.focus.map_or(usize::MAX, |focus| focus.abs_diff(self.offset) / 2);
        let spacing = near_focus.min(self.witness.text.len() / COSTLY_CHECKPOINTS);
        let is_due =
            is_cheap || self.last_checkpoint.is_none_or(|last| self.offset - last >= spacing);
        (is_due && self.is_settled()).then(|| {
            self.last_checkpoint = Some(self.offset);
            let cursor = &self.lexer.cursor;
            Checkpoint {
                mode: cursor.mode(),
                modes_below: cursor.modes.below().into(),
                extras: self.lexer.extras.clone(),
                origin: cursor.place.origin,
            }
        })
    }

    /// Adds a block of at least one item, unless the text ends, and at most `most`. It stops with
    /// the first that reaches `until`.
    pub fn add_block(&mut self, most: usize, until: usize) {
        let base = self.offset;
        let is_behind = self.lexer.cursor.place.end < base;
        let mut block = Block::new(self.checkpoint(), most);
        self.lexer.cursor.place.reach = 0;
        loop {
            // Which error came last is no part of a checkpoint.
            self.lexer.error_kind = LexError::Unmatched;
            self.lexer.error_span = ErrorSpan::Current;
            let item = self.lexer.next();
            let span = self.lexer.bounds();
            self.offset = self.offset.max(span.end);
            let Some(item) = item else {
                self.has_ended = true;
                break;
            };
            block.push(item, span.start.wrapping_sub(base)..span.end.wrapping_sub(base));
            if block.len() == most || self.offset >= until {
                break;
            }
        }
        block.finish();
        let (seen, is_placed) = self.witness.take();
        let reach = self.offset.max(self.lexer.cursor.place.reach).max(seen) - base;
        let sum = Sum {
            blocks: 1,
            items: block.len(),
            bytes: self.offset - base,
            reach: reach.saturating_add(T::__OwnedGrammar::ROLLBACK + CHARACTER),
            is_placed: is_placed || is_behind,
        };
        self.blocks.push((block, sum));
    }
}
