//! The kernels in intrinsics. Each is written once, in `runs` and `lists`, over the traits in
//! `operations`, and an instruction set is a short file that implements those.
//!
//! Two things here need `unsafe`. An intrinsic needs its instruction set: a value of the type that
//! implements it exists only where the whole target has the set, or once it has been detected. A
//! load or store needs valid memory: each touches exactly one slice that safe code has borrowed.
//! Nothing here trusts a table, an offset or a lexer's state.

#![allow(unsafe_code)]

#[cfg(all(has_avx512, target_arch = "x86_64", feature = "std"))]
#[allow(clippy::incompatible_msrv, reason = "it is behind its version's `cfg`")]
mod avx512;
mod lists;
mod operations;
mod runs;

#[cfg_attr(any(target_arch = "x86", target_arch = "x86_64"), path = "x86.rs")]
#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "wasm.rs")]
mod target;

use super::{ByteSet, Cuts, Kept};
use operations::Shuffle;
pub(crate) use target::prefetch;
use target::{BASELINE, shuffles};

/// See [`run`](super::run::run).
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn run(text: &[u8], offset: usize, set: &ByteSet, is_long: bool) -> usize {
    runs::run(BASELINE, text, offset, set, is_long)
}

/// A bit for each byte of `block` that is in one of the `ranges`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn in_ranges(block: &[u8; 64], ranges: &[(u8, u8)]) -> u64 {
    runs::in_ranges(BASELINE, block, ranges)
}

#[inline]
pub(crate) fn has_list_kernels() -> bool {
    shuffles().is_some()
}

pub(crate) fn find_cuts(trace: &[u8], from: usize, first_cut: u8, cuts: &mut Cuts) {
    #[cfg(all(has_avx512, target_arch = "x86_64", feature = "std"))]
    if let Some(cpu) = avx512::Avx512::detect() {
        return cpu.find_cuts(trace, from, first_cut, cuts);
    }
    match shuffles() {
        Some(cpu) => cpu.enable(
            #[inline(always)]
            || lists::find_cuts(cpu, trace, from, first_cut, cuts),
        ),
        None => super::lists::find_cuts(trace, from, first_cut, cuts),
    }
}

pub(crate) fn keep(cuts: &Cuts, labels: &[u8; 512], kept: &mut Kept) {
    #[cfg(all(has_avx512, target_arch = "x86_64", feature = "std"))]
    if let Some(cpu) = avx512::Avx512::detect() {
        return cpu.keep(cuts, labels, kept);
    }
    match shuffles() {
        Some(cpu) => cpu.enable(
            #[inline(always)]
            || lists::keep(cpu, cuts, labels, kept),
        ),
        None => super::lists::keep(cuts, labels, kept),
    }
}

/// The shared test reaches only the widest kernels that the CPU has.
#[test]
fn the_narrow_lists_hold_the_pieces_of_a_trace() {
    let cpu = shuffles().expect("these tests need a CPU that can shuffle");
    super::tests::check_lists(
        |trace, from, first_cut, cuts| lists::find_cuts(cpu, trace, from, first_cut, cuts),
        |cuts, labels, kept| lists::keep(cpu, cuts, labels, kept),
    );
}
