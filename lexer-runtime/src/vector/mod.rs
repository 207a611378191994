//! Work on many bytes at once.
//!
//! `portable` and `lists` are safe code for every CPU. On x86-64, unless `forbid_unsafe` is on,
//! the intrinsics in `x86` take their place; that module holds all of this crate's `unsafe`.

// Without a heap there is no batch engine to call its kernels.
#![cfg_attr(not(feature = "alloc"), allow(dead_code, unused_imports))]

mod lists;
#[allow(dead_code, unused_imports, reason = "where there are intrinsics, only the tests use it")]
mod portable;
pub(crate) mod run;
#[cfg(test)]
mod tests;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
mod x86;

#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(feature = "forbid_unsafe")
)))]
use portable as native;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
use x86 as native;

pub(crate) use lists::{Cuts, Kept, LIST_CAPACITY};
pub(crate) use native::{
    find_cuts, first_outside, first_outside_pair, in_ranges, keep_tokens, prefetch,
};

/// The bytes in one step of a run.
pub(crate) const WIDTH: usize = 16;

pub struct ByteSet {
    /// Inclusive ranges: of the members, or if `negated` of the others.
    pub ranges: &'static [(u8, u8)],
    pub negated: bool,
}

impl ByteSet {
    #[inline(always)]
    pub(crate) fn contains(&self, byte: u8) -> bool {
        is_in(byte, self.ranges) != self.negated
    }
}

/// Without a branch, so that a loop of these can be vectorised.
#[inline(always)]
fn is_in(byte: u8, ranges: &[(u8, u8)]) -> bool {
    let mut found = false;
    for &(low, high) in ranges {
        found |= byte.wrapping_sub(low) <= high - low;
    }
    found
}
