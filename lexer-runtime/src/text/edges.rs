//! How a text starts and ends.

/// Whether more text may follow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Whole,
    Partial,
}

/// What becomes of a leading byte-order mark.
#[derive(Clone, Copy, PartialEq, Eq)]
#[doc(hidden)]
pub enum Bom {
    /// It is skipped unless a rule matches it.
    Skip,
    /// It is always skipped.
    Strip,
    Keep,
}

impl Bom {
    pub(crate) const BYTES: &[u8] = "\u{feff}".as_bytes();

    /// The length of the mark to pass over at the start of `text`.
    #[inline]
    pub(crate) fn len_in(self, text: &[u8]) -> usize {
        if self != Bom::Keep && text.starts_with(Self::BYTES) { Self::BYTES.len() } else { 0 }
    }
}
