//! A set of bytes, in a form for vectors and in one for single bytes.

/// Inclusive ranges of bytes. No one of them holds every byte.
pub type Ranges = &'static [(u8, u8)];

pub struct ByteSet {
    /// Of the members, or if `negated` of the others.
    pub ranges: Ranges,
    pub negated: bool,
    /// Not 0 for a member.
    pub members: &'static [u8; 256],
}

impl ByteSet {
    /// The end of the run of members from `offset`, a byte at a time.
    #[inline(always)]
    pub(crate) fn skip(&self, text: &[u8], mut offset: usize) -> usize {
        let (members, len) = (self.members, text.len());
        while offset < len && members[text[offset] as usize] != 0 {
            offset += 1;
        }
        offset
    }
}
