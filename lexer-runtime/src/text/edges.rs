//! How a text starts and ends.

/// Whether more text may follow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Whole,
    Partial,
}

/// What becomes of a leading byte-order mark that no rule matches.
#[derive(Clone, Copy, PartialEq, Eq)]
#[doc(hidden)]
pub enum Bom {
    Skip,
    Keep,
}

impl Bom {
    pub(crate) const BYTES: &[u8] = "\u{feff}".as_bytes();

    /// The length of the mark to pass over at the start of `text`.
    #[inline]
    pub(crate) fn len_in(self, text: &[u8]) -> usize {
        if self == Bom::Skip && text.starts_with(Self::BYTES) { Self::BYTES.len() } else { 0 }
    }
}
