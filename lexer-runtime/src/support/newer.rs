//! What compilers after Rust 1.85 do better, each with its stand-in. `build.rs` sets the `cfg`s.

#![allow(clippy::incompatible_msrv, reason = "each use is behind its version's `cfg`")]

/// Says that the branch that calls this is seldom taken.
#[inline(always)]
#[cfg_attr(not(has_cold_path), cold)]
pub(crate) fn cold_path() {
    #[cfg(has_cold_path)]
    core::hint::cold_path();
}

/// An `if` that should not become a branch.
#[inline(always)]
pub(crate) fn select<T: Copy>(condition: bool, if_so: T, otherwise: T) -> T {
    #[cfg(has_select)]
    return core::hint::select_unpredictable(condition, if_so, otherwise);
    #[cfg(not(has_select))]
    if condition { if_so } else { otherwise }
}

/// The `index`th piece of `N` bytes.
#[inline(always)]
pub(crate) const fn chunk<const N: usize>(bytes: &[u8], index: usize) -> &[u8; N] {
    #[cfg(has_as_chunks)]
    return &bytes.as_chunks().0[index];
    #[cfg(not(has_as_chunks))]
    bytes.split_at(index * N).1.first_chunk().expect("the index is in range")
}
