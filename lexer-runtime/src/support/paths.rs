//! Which of two sets of paths the scanners take. Both give the same tokens.
//!
//! Unoptimised, every iterator and intrinsic is a call, and a plain loop over a table is several
//! times as fast as vectors and masks. This project's tests are unoptimised too, so they choose.

/// For the tests: the paths to take on this thread.
#[cfg(feature = "__steps")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Paths {
    Optimised,
    Unoptimised,
}

#[cfg(feature = "__steps")]
std::thread_local! {
    /// Optimised builds ignore it, because the examples share the tests' features.
    pub static PATHS: core::cell::Cell<Paths> = const { core::cell::Cell::new(Paths::Optimised) };
}

#[inline(always)]
pub(crate) fn is_optimised() -> bool {
    #[cfg(all(feature = "__steps", debug_assertions))]
    return PATHS.get() != Paths::Unoptimised;
    #[cfg(not(all(feature = "__steps", debug_assertions)))]
    !cfg!(debug_assertions)
}
