//! The kernels that test bytes against ranges.

use super::operations::{Compare, load};
use crate::support::newer::cold_path;
use crate::vector::{ByteSet, WIDTH};

#[inline(always)]
fn members<C: Compare>(cpu: C, block: &[u8], ranges: &[(u8, u8)]) -> C::Vector {
    let (bytes, mut found) = (load(block), load(&[0; WIDTH]));
    for &(low, high) in ranges {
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

#[inline(always)]
pub(super) fn run<C: Compare>(
    cpu: C,
    text: &[u8],
    mut offset: usize,
    set: &ByteSet,
    is_long: bool,
) -> usize {
    let first = |mask: u64| mask.trailing_zeros() as usize / C::MASK_BITS;
    // Two blocks for one branch, where their masks fit one integer.
    if is_long && C::MASK_BITS == 1 {
        while let Some(pair) = text.get(offset..offset.wrapping_add(2 * WIDTH)) {
            match outside(cpu, pair, set) | outside(cpu, &pair[WIDTH..], set) << WIDTH {
                0 => offset += 2 * WIDTH,
                mask => return offset + first(mask),
            }
        }
    }
    while let Some(block) = text.get(offset..offset.wrapping_add(WIDTH)) {
        match outside(cpu, block, set) {
            0 => offset += WIDTH,
            mask => return offset + first(mask),
        }
    }
    cold_path();
    match text.last_chunk::<WIDTH>() {
        // Short inputs spend much of their time here, so read the last block again.
        Some(block) if offset < text.len() => {
            match outside(cpu, block, set) >> ((offset + WIDTH - text.len()) * C::MASK_BITS) {
                0 => text.len(),
                mask => offset + first(mask),
            }
        }
        _ => set.skip(text, offset),
    }
}

#[inline(always)]
pub(super) fn in_ranges<C: Compare>(cpu: C, bytes: &[u8; WIDTH], ranges: &[(u8, u8)]) -> u16 {
    cpu.bits(members(cpu, bytes, ranges))
}
