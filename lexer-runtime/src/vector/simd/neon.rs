//! NEON, which the target has.

use core::arch::aarch64::*;

use super::operations::Compare;

#[derive(Clone, Copy)]
pub(super) struct Target;

// SAFETY, for each block below: NEON is enabled, and none touches memory.
#[inline(always)]
fn words(bytes: uint8x16_t) -> uint16x8_t {
    unsafe { vreinterpretq_u16_u8(bytes) }
}

/// Each byte's bit in its half.
#[inline(always)]
fn weights() -> uint8x16_t {
    Target.load(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128])
}

impl Compare for Target {
    type Vector = uint8x16_t;

    const MASK_BITS: usize = 4;

    #[inline(always)]
    fn load(self, bytes: &[u8; 16]) -> uint8x16_t {
        // SAFETY: any 128 bits are a vector.
        unsafe { core::mem::transmute(*bytes) }
    }

    #[inline(always)]
    fn within(self, bytes: uint8x16_t, low: u8, high: u8) -> uint8x16_t {
        unsafe { vcleq_u8(vsubq_u8(bytes, vdupq_n_u8(low)), vdupq_n_u8(high - low)) }
    }

    #[inline(always)]
    fn or(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        unsafe { vorrq_u8(a, b) }
    }

    #[inline(always)]
    fn bits(self, flags: uint8x16_t) -> u16 {
        unsafe {
            let bits = vandq_u8(flags, weights());
            vaddvq_u16(words(vzip1q_u8(bits, vextq_u8::<8>(bits, bits))))
        }
    }

    /// Narrowing each word keeps half of each of its bytes, in one instruction.
    #[inline(always)]
    fn mask(self, flags: uint8x16_t) -> u64 {
        unsafe { vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(words(flags)))) }
    }
}
