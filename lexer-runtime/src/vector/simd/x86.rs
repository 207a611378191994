//! SSE2, which the target has.

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

use super::operations::Compare;

#[derive(Clone, Copy)]
pub(super) struct Target;

// SAFETY, for each block below: SSE2 is enabled, and none touches memory.
impl Compare for Target {
    type Vector = __m128i;

    #[inline(always)]
    fn load(self, bytes: &[u8; 16]) -> __m128i {
        // SAFETY: any 128 bits are a vector.
        unsafe { core::mem::transmute(*bytes) }
    }

    #[inline(always)]
    fn within(self, bytes: __m128i, low: u8, high: u8) -> __m128i {
        unsafe {
            if low == high {
                return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(low as i8));
            }
            // SSE2 compares signed bytes, so move the range to the top of those.
            let moved = _mm_add_epi8(bytes, _mm_set1_epi8(0x7F_u8.wrapping_sub(high) as i8));
            _mm_cmpgt_epi8(moved, _mm_set1_epi8(0x7E_u8.wrapping_sub(high - low) as i8))
        }
    }

    #[inline(always)]
    fn or(self, a: __m128i, b: __m128i) -> __m128i {
        unsafe { _mm_or_si128(a, b) }
    }

    #[inline(always)]
    fn bits(self, flags: __m128i) -> u16 {
        unsafe { _mm_movemask_epi8(flags) as u16 }
    }
}
