//! Text, knowing nothing of tokens: its kinds, places in it, and the search for delimiters.

mod edges;
mod fingerprint;
#[cfg(feature = "alloc")]
pub(crate) mod growable;
pub(crate) mod location;
pub(crate) mod search;
pub mod source;
pub(crate) mod tracker;

pub use edges::Bom;
pub(crate) use edges::Extent;

/// A range of byte offsets into the source.
pub type Span = core::ops::Range<usize>;
