//! SSE2, which the target has, and SSE4.1, which is detected.

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

use super::operations::{Compare, Register, Shuffle};

/// `Sse<true>` has SSE4.1 and `popcnt` too.
#[derive(Clone, Copy)]
pub(super) struct Sse<const SHUFFLES: bool>(());

pub(super) const BASELINE: Sse<false> = Sse(());

#[inline]
pub(super) fn shuffles() -> Option<Sse<true>> {
    #[cfg(any(feature = "std", test))]
    let found = std::is_x86_feature_detected!("sse4.1") && std::is_x86_feature_detected!("popcnt");
    #[cfg(not(any(feature = "std", test)))]
    let found = cfg!(all(target_feature = "sse4.1", target_feature = "popcnt"));
    found.then_some(Sse(()))
}

/// Asks for the byte at `offset` to be brought into the cache, wherever it is.
#[inline(always)]
pub(crate) fn prefetch(text: &[u8], offset: usize) {
    // SAFETY: SSE is enabled, and a prefetch is only a hint: it reads nothing and cannot fault.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(text.as_ptr().wrapping_add(offset).cast()) }
}

// SAFETY: it is 128 bits of integers.
unsafe impl Register for __m128i {}

// SAFETY, for each block below: `self` is proof of the instructions, and none touches memory.
impl<const SHUFFLES: bool> Compare for Sse<SHUFFLES> {
    type Vector = __m128i;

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

impl Shuffle for Sse<true> {
    #[inline(always)]
    fn enable(self, kernel: impl FnOnce()) {
        #[target_feature(enable = "sse4.1,popcnt")]
        unsafe fn enabled(kernel: impl FnOnce()) {
            kernel();
        }
        unsafe { enabled(kernel) }
    }

    #[inline(always)]
    fn shuffle(self, bytes: __m128i, indices: __m128i) -> __m128i {
        unsafe { _mm_shuffle_epi8(bytes, indices) }
    }

    #[inline(always)]
    fn widen(self, bytes: __m128i) -> __m128i {
        unsafe { _mm_cvtepu8_epi16(bytes) }
    }

    #[inline(always)]
    fn add_words(self, a: __m128i, b: __m128i) -> __m128i {
        unsafe { _mm_add_epi16(a, b) }
    }

    #[inline(always)]
    fn equal_words(self, a: __m128i, b: __m128i) -> __m128i {
        unsafe { _mm_cmpeq_epi16(a, b) }
    }

    #[inline(always)]
    fn top_bits(self, words: __m128i) -> u8 {
        unsafe { _mm_movemask_epi8(_mm_packs_epi16(words, words)) as u8 }
    }

    #[inline(always)]
    fn and(self, a: __m128i, b: __m128i) -> __m128i {
        unsafe { _mm_and_si128(a, b) }
    }
}
