//! WebAssembly's `simd128`, which the target has.

use core::arch::wasm32::*;

use super::operations::Compare;

#[derive(Clone, Copy)]
pub(super) struct Target;

impl Compare for Target {
    type Vector = v128;

    #[inline(always)]
    fn load(self, bytes: &[u8; 16]) -> v128 {
        // SAFETY: any 128 bits are a vector.
        unsafe { core::mem::transmute(*bytes) }
    }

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
