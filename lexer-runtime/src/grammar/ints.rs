//! Static arrays of integers.

use crate::support::newer::chunk;

/// Little-endian integers of the narrowest width that holds them all.
///
/// They are stored as bytes because a byte string compiles far faster than a list of numbers.
#[derive(Clone, Copy)]
pub enum Ints {
    U8(&'static [u8]),
    U16(&'static [u8]),
    U32(&'static [u8]),
}

impl Ints {
    #[inline(always)]
    pub const fn get(self, index: usize) -> usize {
        match self {
            Ints::U8(bytes) => bytes[index] as usize,
            Ints::U16(bytes) => u16::from_le_bytes(*chunk(bytes, index)) as usize,
            Ints::U32(bytes) => u32::from_le_bytes(*chunk(bytes, index)) as usize,
        }
    }
}

/// The index of the last of `len` sorted items that is at most `key`, or 0.
pub(crate) fn last_at_most(len: usize, key: u32, item: impl Fn(usize) -> u32) -> usize {
    let (mut low, mut high) = (0, len);
    while high - low > 1 {
        let middle = (low + high) / 2;
        if item(middle) <= key { low = middle } else { high = middle }
    }
    low
}
