//! The kernels that test bytes against ranges.

use super::operations::Compare;
use crate::support::newer::{chunk, cold_path};
use crate::vector::{ByteSet, WIDTH};

#[inline(always)]
fn members<C: Compare>(cpu: C, block: &[u8], ranges: &[(u8, u8)]) -> C::Vector {
    let (bytes, mut found) = (cpu.load(chunk(block, 0)), cpu.load(&[0; WIDTH]));
    // Under `opt-level` 1, "s" and "z" a loop would stay one, and build each constant anew.
    macro_rules! unrolled {
        ($($index:literal)*) => {$(
            if ranges.len() == $index {
                return found;
            }
            let (low, high) = ranges[$index];
            found = cpu.or(found, cpu.within(bytes, low, high));
        )*};
    }
    unrolled!(0 1 2 3 4 5);
    for &(low, high) in &ranges[6..] {
        found = cpu.or(found, cpu.within(bytes, low, high));
    }
    found
}

/// The mask of the first [`WIDTH`] bytes that are not in `set`.
#[inline(always)]
fn outside<C: Compare>(cpu: C, block: &[u8], set: &ByteSet) -> u64 {
    let all = u64::MAX >> (64 - WIDTH * C::MASK_BITS);
    cpu.mask(members(cpu, block, set.ranges)) ^ if set.negated { 0 } else { all }
}

/// The offset of the first byte in a `mask` of the bytes from `offset`.
#[inline(always)]
fn first<C: Compare>(offset: usize, mask: u64) -> usize {
    offset.wrapping_add(mask.trailing_zeros() as usize / C::MASK_BITS)
}

#[inline(always)]
pub(super) fn run<C: Compare>(
    cpu: C,
    text: &[u8],
    mut offset: usize,
    set: &ByteSet,
    is_long: bool,
) -> usize {
    // Two blocks for one branch, where their masks fit one integer.
    if is_long && C::MASK_BITS == 1 {
        while let Some(pair) = text.get(offset..offset.wrapping_add(2 * WIDTH)) {
            match outside(cpu, pair, set) | outside(cpu, &pair[WIDTH..], set) << WIDTH {
                0 => offset += 2 * WIDTH,
                mask => return first::<C>(offset, mask),
            }
        }
    }
    while let Some(block) = text.get(offset..offset.wrapping_add(WIDTH)) {
        match outside(cpu, block, set) {
            0 => offset += WIDTH,
            mask => return first::<C>(offset, mask),
        }
    }
    cold_path();
    match text.last_chunk::<WIDTH>() {
        // Short inputs spend much of their time here, so read the last block again.
        Some(block) if offset < text.len() => {
            match outside(cpu, block, set) >> ((offset + WIDTH - text.len()) * C::MASK_BITS) {
                0 => text.len(),
                mask => first::<C>(offset, mask),
            }
        }
        _ => set.skip(text, offset),
    }
}

#[inline(always)]
pub(super) fn in_ranges<C: Compare>(cpu: C, bytes: &[u8; WIDTH], ranges: &[(u8, u8)]) -> u16 {
    cpu.bits(members(cpu, bytes, ranges))
}
