//! The kernels in safe code, shaped so that the compiler uses whatever vectors the CPU has.

pub(crate) use super::lists::{find_cuts, keep_tokens};
use super::{ByteSet, WIDTH, is_in};

/// How far after `skipped` the first byte of `block` is that is not in `set`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn first_outside(set: &ByteSet, block: &[u8; WIDTH], skipped: usize) -> Option<usize> {
    let mut flags = [0; WIDTH];
    for (flag, &byte) in flags.iter_mut().zip(block) {
        *flag = if set.contains(byte) { 0 } else { 0xFF };
    }
    let outside = u128::from_le_bytes(flags) >> (8 * skipped);
    (outside != 0).then(|| outside.trailing_zeros() as usize / 8)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn first_outside_pair(
    set: &ByteSet,
    [first, second]: &[[u8; WIDTH]; 2],
) -> Option<usize> {
    match first_outside(set, first, 0) {
        None => Some(WIDTH + first_outside(set, second, 0)?),
        found => found,
    }
}

/// A bit for each byte of `block` that is in one of the `ranges`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn in_ranges(block: &[u8; 64], ranges: &[(u8, u8)]) -> u64 {
    let mut flags = [0; 64];
    for (flag, &byte) in flags.iter_mut().zip(block) {
        *flag = u8::from(is_in(byte, ranges));
    }
    // The product gathers the low bit of each byte in the top byte.
    let gather =
        |flags: [u8; 8]| u64::from_le_bytes(flags).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    flags
        .as_chunks()
        .0
        .iter()
        .enumerate()
        .fold(0, |bits, (i, &flags)| bits | gather(flags) << (8 * i))
}

/// Safe code cannot prefetch.
#[inline(always)]
pub(crate) fn prefetch(_text: &[u8], _offset: usize) {}
