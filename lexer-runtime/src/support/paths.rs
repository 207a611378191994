//! Which of two sets of paths the scanners take. Both give the same tokens.
//!
//! Unoptimised, every iterator and intrinsic is a call, and a plain loop over a table is several
//! times as fast as vectors and masks. So each grammar says whether its crate is optimised. This
//! project's tests are not, and they choose.

/// For the tests: the paths that an unoptimised grammar takes.
#[cfg(feature = "__steps")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Paths {
    Optimised,
    Unoptimised,
}

#[cfg(feature = "__steps")]
std::thread_local! {
    /// The choice on this thread.
    pub static PATHS: core::cell::Cell<Paths> = const { core::cell::Cell::new(Paths::Optimised) };
}

/// Whether a test has chosen the optimised paths.
#[inline(always)]
pub(crate) fn are_forced() -> bool {
    #[cfg(feature = "__steps")]
    return PATHS.get() != Paths::Unoptimised;
    #[cfg(not(feature = "__steps"))]
    false
}
