//! Tokens from two bit masks, with no automaton.
//!
//! [`cut`] splits 64 bytes into the pieces that [`Masks`] describes. Most pieces are whole tokens,
//! which their first byte and the byte after them prove. Any other is *in doubt*, and is left to the
//! back end, so the masks never change a token.
//!
//! ```text
//! text     x1 += f(y);
//! starts   1..11.11111
//! ends     ..1.11.11111    `+` before `=` is in doubt; `x1`, `f`, `(`, `y`, `)` and `;` are not
//! ```
//!
//! The masks hold only pieces that lie after the lexer's place, and only skipped blanks lie before
//! the first. So whatever moves the lexer must drop the pieces that it passes, or all of them.

mod cut;
mod debt;

pub(crate) use debt::Debt;

use crate::grammar::Match;
use crate::grammar::masks::Masks;
use crate::support::newer::cold_path;
use crate::support::steps;
use crate::text::Extent;
use crate::vector::Block;

/// A piece that starts this early in a block and does not end in it is likely too long for the next.
const LONG_PIECE_START: u32 = 32;

/// The most bytes for which the masks are paused at a time.
const LONGEST_PAUSE: usize = 4096;

/// Fields that are stored together lie apart. Side by side, one wide load would read them back, and
/// stall on the two narrow stores.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Pieces {
    /// A bit for the first byte of each piece. The last piece may have no end in this block.
    pub starts: u64,
    /// The offset of bit 0, or that at which a pause ends.
    base: usize,
    /// A bit for the byte after each piece.
    pub ends: u64,
    /// The same, for the numbers that have a fraction.
    fractions: u64,
}

// The tests take these paths unoptimised, where inlining the two large functions would slow their build.
impl Pieces {
    pub const NONE: Pieces = Pieces { starts: 0, base: 0, ends: 0, fractions: 0 };

    /// The pieces of a `block` that starts at `base`, where a token has ended.
    #[cfg_attr(not(all(feature = "__steps", debug_assertions)), inline(always))]
    pub fn new(masks: &Masks, text: &[u8], base: usize, block: &Block) -> Pieces {
        steps::count(Block::VECTORS);
        let (starts, ends, fractions) = cut::cut(masks, &text[base..], block);
        Pieces { starts, base, ends, fractions }
    }

    /// No pieces, and none are to be cut in the `len` bytes after `from`.
    #[inline(always)]
    pub fn paused(from: usize, len: usize) -> Pieces {
        Pieces { base: from.wrapping_add(len), ..Pieces::NONE }
    }

    #[inline(always)]
    pub fn is_paused(self, from: usize) -> bool {
        self.base.wrapping_sub(from).wrapping_sub(1) < LONGEST_PAUSE
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        (self.starts, self.ends) = (0, 0);
    }

    /// Whether no piece is left, and a new block is likely to have some.
    #[inline(always)]
    pub fn is_spent(self) -> bool {
        self.ends == 0 && self.starts.trailing_zeros() >= LONG_PIECE_START
    }

    /// Where the first piece starts.
    #[inline(always)]
    pub fn start(self) -> Option<usize> {
        (self.starts != 0).then(|| self.base + self.starts.trailing_zeros() as usize)
    }

    /// The first piece if it is a token, and the other pieces.
    #[cfg_attr(not(all(feature = "__steps", debug_assertions)), inline(always))]
    pub fn pop(self, masks: &Masks, text: &[u8], extent: &Extent) -> Option<(Match, Pieces)> {
        let Pieces { starts, base, ends, fractions } = self;
        if ends == 0 {
            return None;
        }
        let start = base.wrapping_add(starts.trailing_zeros() as usize);
        let end = base.wrapping_add(ends.trailing_zeros() as usize);
        // There are no `Option`s on the way, since `opt-level = 1` would test each of them twice.
        let column = if end < text.len() {
            masks.column(text[end])
        } else {
            cold_path();
            if matches!(extent, Extent::Partial) || start >= text.len() {
                return None;
            }
            Masks::END
        };
        let table = match &masks.situations {
            Some(situations) => situations.at(text, start).0 as usize,
            None if masks.has_fractions => (fractions >> ends.trailing_zeros() & 1) as usize,
            None => 0,
        };
        let entry = masks.first(text[start], table);
        if entry.is_in_doubt(column) {
            return None;
        }
        let mut action = entry.action();
        if let Some(keywords) = &masks.keywords {
            if entry.may_be_keyword(end.wrapping_sub(start)) {
                action = keywords.get(text, start, end, action);
            }
        }
        steps::count(end.wrapping_sub(start));
        let (starts, ends) = (starts & starts.wrapping_sub(1), ends & ends.wrapping_sub(1));
        Some((Match { action, start, end }, Pieces { starts, ends, ..self }))
    }

    /// Drops the pieces before `end`, and all of them if `end` lies inside one.
    #[inline(always)]
    pub fn drop_before(&mut self, end: usize) {
        let passed = end.wrapping_sub(self.base);
        let later = if passed < 64 { u64::MAX << passed } else { 0 };
        let (starts, ends) = (self.starts & later, self.ends & later << 1);
        let up_to_first = starts.wrapping_sub(1) ^ starts;
        (self.starts, self.ends) = if ends & up_to_first == 0 { (starts, ends) } else { (0, 0) };
    }
}

/// The token at `start`, if that is a pair of bytes that `masks` knows.
#[inline(always)]
pub(crate) fn pair(masks: &Masks, text: &[u8], start: usize) -> Option<Match> {
    let &[first, second, next] = text.get(start..)?.first_chunk()?;
    let entry = masks.pair([first, second])?;
    if entry.is_in_doubt(masks.column(next)) {
        return None;
    }
    steps::count(2);
    Some(Match { action: entry.action(), start, end: start + 2 })
}
