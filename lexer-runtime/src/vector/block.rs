//! Up to 64 bytes, to be tested against ranges with a bit for each byte.

use super::{WIDTH, native};
use crate::support::newer::chunk;

pub(crate) struct Block<'t> {
    /// Each with the bit of its first byte. At the end of a text they overlap.
    vectors: [(&'t [u8; WIDTH], usize); Block::VECTORS],
    present: u64,
}

impl<'t> Block<'t> {
    pub const VECTORS: usize = 64 / WIDTH;

    /// The 64 bytes from `offset`, if there are so many.
    #[inline(always)]
    pub fn full(text: &'t [u8], offset: usize) -> Option<Self> {
        let bytes = text.get(offset..offset.wrapping_add(64))?;
        let (a, b, c, d) = (chunk(bytes, 0), chunk(bytes, 1), chunk(bytes, 2), chunk(bytes, 3));
        let vectors = [(a, 0), (b, WIDTH), (c, 2 * WIDTH), (d, 3 * WIDTH)];
        Some(Block { vectors, present: u64::MAX })
    }

    /// The fewer than 64 bytes from `offset` to the end, if they fill a vector.
    #[inline(always)]
    pub fn last(text: &'t [u8], offset: usize) -> Option<Self> {
        let bytes = text.get(offset..).filter(|bytes| bytes.len() < 64)?;
        let (before, last) = bytes.split_last_chunk::<WIDTH>()?;
        let vector = |index: usize| {
            let at = before.len().min(index * WIDTH);
            (bytes[at..].first_chunk().unwrap_or(last), at)
        };
        let vectors = [vector(0), vector(1), vector(2), (last, before.len())];
        Some(Block { vectors, present: (1 << bytes.len()) - 1 })
    }

    /// A bit for each byte.
    #[inline(always)]
    pub fn present(&self) -> u64 {
        self.present
    }

    #[inline(always)]
    pub fn is_ascii(&self) -> bool {
        let [(a, _), (b, _), (c, _), (d, _)] = self.vectors;
        let word = u128::from_ne_bytes;
        (word(*a) | word(*b) | word(*c) | word(*d)) & word([0x80; WIDTH]) == 0
    }

    /// A bit for each byte that is in one of the `ranges`.
    #[inline(always)]
    pub fn bits(&self, ranges: &[(u8, u8)]) -> u64 {
        let [a, b, c, d] = self.vectors;
        bits(a, ranges) | bits(b, ranges) | bits(c, ranges) | bits(d, ranges)
    }
}

#[inline(always)]
fn bits((bytes, first): (&[u8; WIDTH], usize), ranges: &[(u8, u8)]) -> u64 {
    u64::from(native::in_ranges(bytes, ranges)) << first
}
