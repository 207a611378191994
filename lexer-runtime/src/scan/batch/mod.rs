//! The batch engine: scans a window of a long input with no branch on the text, so that `next`
//! only has to pop a token.
//!
//! The derive folds the restart into the table: where a state has no transition, the table goes
//! where the start state would, into a copy of that state that marks a cut. [`lanes`] stores the
//! state after every byte, and [`tokens`] reads the tokens off the cuts in that trace.
//!
//! A batch is only a cache. Each entry says "a scan from here in the first mode gives this", which
//! is true whatever came before, so after an error, a rollback or a `bump` the lexer scans plainly
//! until it stands on a cut again. Windows never overlap, so the work is linear.

#[cfg(not(feature = "alloc"))]
mod absent;
#[cfg(feature = "alloc")]
mod cache;
#[cfg(feature = "alloc")]
mod lanes;
#[cfg(feature = "alloc")]
mod tokens;

#[cfg(not(feature = "alloc"))]
pub(crate) use absent::Batch;
#[cfg(feature = "alloc")]
pub(crate) use cache::Batch;

use crate::grammar::classifier::Trie;
use crate::grammar::keywords::Keywords;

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
    /// After a window with fewer bytes than this for each interruption, the engine rests.
    pub least_stretch: usize,
}

/// Where a character's first byte does not say enough, another is read in its place.
pub struct StandIns {
    /// The ranges of the first bytes to replace.
    pub replaced: &'static [(u8, u8)],
    pub classes: Trie,
    pub by_class: &'static [u8],
}
