//! The kernels in intrinsics. Each is written once, in `kernels`, over the trait in `operations`,
//! and an instruction set is a short file that implements that.
//!
//! Two things here need `unsafe`. An intrinsic needs its instruction set, and this module is compiled
//! only where the whole target has it. Sixteen bytes that safe code has read become a vector by
//! `transmute`. Nothing here touches a pointer, or trusts a table, an offset or a lexer's state.

#![allow(unsafe_code)]

mod kernels;
mod operations;

#[cfg_attr(any(target_arch = "x86", target_arch = "x86_64"), path = "x86.rs")]
#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "wasm.rs")]
mod target;

use super::{ByteSet, WIDTH};
use target::Target;

/// See [`run`](super::run::run).
#[inline(always)]
pub(crate) fn run(text: &[u8], offset: usize, set: &ByteSet, is_long: bool) -> usize {
    kernels::run(Target, text, offset, set, is_long)
}

/// A bit for each of the `bytes` that is in one of the `ranges`.
#[inline(always)]
pub(crate) fn in_ranges(bytes: &[u8; WIDTH], ranges: &[(u8, u8)]) -> u16 {
    kernels::in_ranges(Target, bytes, ranges)
}
