//! WebAssembly's `simd128`, which the target has.

use core::arch::wasm32::*;

use super::operations::{Compare, Register, Shuffle};
pub(crate) use crate::vector::portable::prefetch;

#[derive(Clone, Copy)]
pub(super) struct Simd128;

pub(super) const BASELINE: Simd128 = Simd128;

#[inline]
pub(super) fn shuffles() -> Option<Simd128> {
    Some(Simd128)
}

// SAFETY: it is 128 bits of integers.
unsafe impl Register for v128 {}

impl Compare for Simd128 {
    type Vector = v128;

    #[inline(always)]
    fn within(self, bytes: v128, low: u8, high: u8) -> v128 {
        u8x16_le(u8x16_sub(bytes, u8x16_splat(low)), u8x16_splat(high - low))
    }

    #[inline(always)]
    fn or(self, a: v128, b: v128) -> v128 {
        v128_or(a, b)
    }

    #[inline(always)]
    fn bits(self, flags: v128) -> u16 {
        u8x16_bitmask(flags)
    }
}

impl Shuffle for Simd128 {
    #[inline(always)]
    fn shuffle(self, bytes: v128, indices: v128) -> v128 {
        u8x16_swizzle(bytes, indices)
    }

    #[inline(always)]
    fn widen(self, bytes: v128) -> v128 {
        u16x8_extend_low_u8x16(bytes)
    }

    #[inline(always)]
    fn add_words(self, a: v128, b: v128) -> v128 {
        u16x8_add(a, b)
    }

    #[inline(always)]
    fn equal_words(self, a: v128, b: v128) -> v128 {
        u16x8_eq(a, b)
    }

    #[inline(always)]
    fn top_bits(self, words: v128) -> u8 {
        u16x8_bitmask(words)
    }

    #[inline(always)]
    fn and(self, a: v128, b: v128) -> v128 {
        v128_and(a, b)
    }
}
