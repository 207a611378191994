//! Byte tests on many bytes at once.
//!
//! [`portable`] is safe code for every CPU. On x86-64, unless `forbid_unsafe` is on, intrinsics
//! take its place; their module holds all of this crate's `unsafe`.

#[cfg(any(
    test,
    not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))
))]
mod portable;
#[cfg(test)]
mod tests;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
mod x86;

#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(feature = "forbid_unsafe")
)))]
pub(crate) use portable::*;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
pub(crate) use x86::*;

/// The bytes in one step of a run.
pub(crate) const WIDTH: usize = 16;

/// A set of bytes that is known at compile time.
pub trait ByteSet {
    /// Inclusive ranges: of the members, or with `NEGATED` of the others.
    const RANGES: &'static [(u8, u8)];
    const NEGATED: bool;

    #[inline(always)]
    fn contains(byte: u8) -> bool {
        Self::RANGES
            .iter()
            .fold(false, |found, &(low, high)| found | (byte.wrapping_sub(low) <= high - low))
            != Self::NEGATED
    }
}
