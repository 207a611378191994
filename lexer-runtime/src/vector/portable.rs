//! The kernels in safe code, shaped so that the compiler uses whatever vectors the CPU has.

use super::{ByteSet, WIDTH};

/// See [`run`](super::run::run).
#[inline(always)]
pub(crate) fn run(text: &[u8], mut offset: usize, set: &ByteSet, is_long: bool) -> usize {
    // With no cheap way from a vector to an index, a table is quicker over a name.
    if !is_long {
        while let Some(block) = text.get(offset..offset.wrapping_add(8)) {
            for (index, &byte) in block.iter().enumerate() {
                if set.members[byte as usize] == 0 {
                    return offset + index;
                }
            }
            offset += 8;
        }
        return set.skip(text, offset);
    }
    while let Some(block) = text.get(offset..offset.wrapping_add(16)) {
        let mut flags = [0; 16];
        for (flag, &byte) in flags.iter_mut().zip(block) {
            *flag = if is_in(byte, set.ranges) != set.negated { 0 } else { 0xFF };
        }
        match u128::from_le_bytes(flags) {
            0 => offset += 16,
            outside => return offset + outside.trailing_zeros() as usize / 8,
        }
    }
    set.skip(text, offset)
}

/// Without a branch, so that a loop of these can be vectorised.
#[inline(always)]
fn is_in(byte: u8, ranges: &[(u8, u8)]) -> bool {
    let mut found = false;
    for &(low, high) in ranges {
        found |= byte.wrapping_sub(low) <= high - low;
    }
    found
}

/// A bit for each of the `bytes` that is in one of the `ranges`.
pub(crate) fn in_ranges(bytes: &[u8; WIDTH], ranges: &[(u8, u8)]) -> u16 {
    bytes.iter().rfold(0, |bits, &byte| bits << 1 | u16::from(is_in(byte, ranges)))
}
