//! The tables with which a lexer cuts text into tokens without running the automaton.

use super::Action;
use super::classifier::Trie;
use super::keywords::Keywords;
use super::situations::Situations;
use crate::support::newer::chunk;
use crate::vector::Ranges;

/// How the text of a set of modes falls into *pieces*, and which pieces are whole tokens.
///
/// A piece is a run of word bytes, of digits or of blanks, a string, or any other character.
pub struct Masks {
    pub words: Ranges,
    /// Whether digits that do not continue a word are a piece of their own.
    pub has_numbers: bool,
    /// Whether digits, a point and more digits are one piece.
    pub has_fractions: bool,
    /// Whether a number's piece takes the minus before it.
    pub has_signs: bool,
    pub blanks: Ranges,
    /// If so, a run of blanks is no piece.
    pub skips_blanks: bool,
    pub strings: Option<Strings>,
    pub wide: Wide,
    /// For each byte that follows a piece, 32 bits of which one is set: its *column*. Then tables
    /// with an `Entry` for each first byte: one for each situation, or else a second one for numbers
    /// with a fraction. They are one array, so that one register addresses all.
    pub by_byte: &'static [u8],
    /// Present if there are entries for more than the unknown situation.
    pub situations: Option<Situations>,
    /// A hash table with an `Entry` for each of some two-byte tokens, or nothing.
    pub pairs: &'static [u8],
    pub pair_multiplier: u32,
    pub keywords: Option<Keywords>,
}

/// The text between two quotes is a piece, unless it holds a byte that needs the automaton.
pub struct Strings {
    pub quote: u8,
    pub stops: Ranges,
}

/// What becomes of bytes beyond ASCII.
pub enum Wide {
    /// The ranges say it all.
    Bytes,
    /// Each character is a piece.
    Chars,
    /// Some characters are in words. Those that start with one of the `leads` have the `Role` that
    /// `roles` gives their class, and all others are `Role::First`.
    Words { leads: Ranges, classes: Trie, roles: &'static [u8] },
}

/// Where in a word a character can stand, or 0 for nowhere.
pub(crate) enum Role {
    /// Nowhere, and no rule matches it.
    Error = 1,
    Inner,
    First,
}

/// Little-endian: 32 bits for the columns that put a token in doubt, 16 for its action, and 16 more.
/// Those hold a pair's bytes, or a bit for the length, modulo 16, of each keyword with this first byte.
#[derive(Clone, Copy)]
pub(crate) struct Entry(pub &'static [u8; 8]);

impl Entry {
    /// Whether a byte in this column could make the token longer.
    #[inline(always)]
    pub const fn is_in_doubt(self, column: u32) -> bool {
        u32::from_le_bytes(*chunk(self.0, 0)) & column != 0
    }

    #[inline(always)]
    pub const fn action(self) -> Action {
        Action(self.half(2))
    }

    #[inline(always)]
    pub fn is_error(self) -> bool {
        self.half(2) == Action::UNMATCHED.0
    }

    /// Rules out most names, sooner than their hash would.
    #[inline(always)]
    pub const fn may_be_keyword(self, len: usize) -> bool {
        self.half(3) as u32 >> (len % 16) & 1 != 0
    }

    #[inline(always)]
    const fn half(self, index: usize) -> u16 {
        u16::from_le_bytes(*chunk(self.0, index))
    }
}

impl Masks {
    /// The column of the end of the input.
    pub(crate) const END: u32 = 1;
    pub(crate) const PAIR_BITS: u32 = 7;

    #[inline(always)]
    pub(crate) fn first(&self, byte: u8, table: usize) -> Entry {
        Entry(chunk(self.by_byte, 256 / 2 + (table * 256 + byte as usize)))
    }

    #[inline(always)]
    pub(crate) fn column(&self, byte: u8) -> u32 {
        u32::from_le_bytes(*chunk(self.by_byte, byte as usize))
    }

    #[inline(always)]
    pub(crate) fn pair(&self, bytes: [u8; 2]) -> Option<Entry> {
        if self.pairs.is_empty() {
            return None;
        }
        let key = u16::from_le_bytes(bytes);
        let slot = u32::from(key).wrapping_mul(self.pair_multiplier) >> (32 - Self::PAIR_BITS);
        let entry = Entry(chunk(self.pairs, slot as usize));
        if entry.half(3) == key { Some(entry) } else { None }
    }
}
