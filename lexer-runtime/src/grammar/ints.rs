//! Static arrays of integers.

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
    pub fn get(self, index: usize) -> usize {
        match self {
            Ints::U8(bytes) => bytes[index] as usize,
            Ints::U16(bytes) => u16::from_le_bytes(bytes.as_chunks().0[index]) as usize,
            Ints::U32(bytes) => u32::from_le_bytes(bytes.as_chunks().0[index]) as usize,
        }
    }
}
