//! The kernels in x86 intrinsics. This module and its children are the only ones with `unsafe`.
//!
//! Two things need it. An intrinsic needs its instruction set: this module is compiled only where
//! SSE2 is enabled for the whole target, and SSE4.1 and AVX-512 are used only once detected. A load
//! or store needs valid memory: each touches exactly one array or slice that safe code has
//! borrowed. Nothing here trusts a table, an offset or a lexer's state.

#![allow(unsafe_code)]

#[cfg(feature = "std")]
mod avx512;
#[cfg(feature = "std")]
mod memory;
#[cfg(feature = "std")]
mod sse4;

use core::arch::x86_64::*;

use super::{ByteSet, Cuts, Kept, WIDTH, lists};

/// A bit for each byte of `block` that is in one of the `ranges`, none of which is all the bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
fn members(block: &[u8; 16], ranges: &[(u8, u8)]) -> u32 {
    // SAFETY: SSE2 is enabled. The load, which needs no alignment, reads the 16 bytes that `block`
    // covers, and nothing else touches memory.
    unsafe {
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        let mut found = _mm_setzero_si128();
        for &(low, high) in ranges {
            let inside = if low == high {
                _mm_cmpeq_epi8(bytes, _mm_set1_epi8(low as i8))
            } else {
                // SSE2 compares signed bytes, so move the range to the top of those.
                let moved = _mm_add_epi8(bytes, _mm_set1_epi8(0x7F_u8.wrapping_sub(high) as i8));
                _mm_cmpgt_epi8(moved, _mm_set1_epi8(0x7E_u8.wrapping_sub(high - low) as i8))
            };
            found = _mm_or_si128(found, inside);
        }
        _mm_movemask_epi8(found) as u32
    }
}

/// How far after `skipped` the first byte of `block` is that is not in `set`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn first_outside(set: &ByteSet, block: &[u8; WIDTH], skipped: usize) -> Option<usize> {
    first_bit(outside(set, block) >> skipped)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn first_outside_pair(
    set: &ByteSet,
    [first, second]: &[[u8; WIDTH]; 2],
) -> Option<usize> {
    first_bit(outside(set, first) | outside(set, second) << WIDTH)
}

#[inline(always)]
fn outside(set: &ByteSet, block: &[u8; WIDTH]) -> u32 {
    members(block, set.ranges) ^ if set.negated { 0 } else { 0xFFFF }
}

#[inline(always)]
fn first_bit(bits: u32) -> Option<usize> {
    if bits == 0 { None } else { Some(bits.trailing_zeros() as usize) }
}

/// A bit for each byte of `block` that is in one of the `ranges`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn in_ranges(block: &[u8; 64], ranges: &[(u8, u8)]) -> u64 {
    let mut bits = 0;
    for (index, part) in block.as_chunks().0.iter().enumerate() {
        bits |= u64::from(members(part, ranges)) << (16 * index);
    }
    bits
}

/// Asks for the byte at `offset` to be brought into the cache, wherever it is.
#[inline(always)]
pub(crate) fn prefetch(text: &[u8], offset: usize) {
    // SAFETY: SSE is enabled, and a prefetch is only a hint: it reads nothing and cannot fault.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(text.as_ptr().wrapping_add(offset).cast()) }
}

pub(crate) fn find_cuts(trace: &[u8], from: usize, first_cut: u8, cuts: &mut Cuts) {
    #[cfg(feature = "std")]
    if let Some(wide) = avx512::Avx512::detect() {
        return wide.find_cuts(trace, from, first_cut, cuts);
    } else if let Some(narrow) = sse4::Sse4::detect() {
        return narrow.find_cuts(trace, from, first_cut, cuts);
    }
    lists::find_cuts(trace, from, first_cut, cuts);
}

pub(crate) fn keep_tokens(cuts: &Cuts, tokens: &[u8; 512], kept: &mut Kept) {
    #[cfg(feature = "std")]
    if let Some(wide) = avx512::Avx512::detect() {
        return wide.keep_tokens(cuts, tokens, kept);
    } else if let Some(narrow) = sse4::Sse4::detect() {
        return narrow.keep_tokens(cuts, tokens, kept);
    }
    lists::keep_tokens(cuts, tokens, kept);
}
