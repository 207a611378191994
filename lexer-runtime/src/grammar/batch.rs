//! The batch engine's table.

use super::classifier::Trie;
use super::keywords::Keywords;

/// The folded automaton, over bytes. State 0 has no transitions and accepts nothing.
///
/// In a `str`, the first byte of a character makes its transition, and the others stay.
pub struct BatchTable {
    /// The target at `byte * states + state`, padded so that no two bytes index out of bounds.
    pub transitions: &'static [u8],
    pub states: usize,
    /// The states from this one on are entered only by the first byte of a token; this one, by a
    /// byte that starts none.
    pub first_cut: u8,
    /// The likeliest state for text that makes no sense between tokens.
    pub inside: u8,
    /// For 256 states, a little-endian `u16`: the action, plus the top bit if it may be a keyword.
    pub tokens: &'static [u8; 512],
    pub keywords: Option<Keywords>,
    /// If the characters beyond ASCII differ.
    pub stand_ins: Option<StandIns>,
    pub rival: Rival,
}

/// What scans where the batch engine does not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rival {
    Table,
    /// Direct code, for a grammar shaped like that of program source.
    Source,
    /// Direct code, for any other.
    Data,
}

/// Where a character's first byte does not say enough, another is read in its place.
pub struct StandIns {
    /// The ranges of the first bytes to replace.
    pub replaced: &'static [(u8, u8)],
    pub classes: Trie,
    pub by_class: &'static [u8],
}
