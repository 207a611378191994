//! Counts the input bytes that the scanners read, so that tests can check linearity without a clock.

#[cfg(feature = "__steps")]
std::thread_local! {
    static STEPS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) };
}

/// Optimised builds never count, because the examples share the tests' features.
#[inline(always)]
pub(crate) fn count(_bytes: usize) {
    #[cfg(all(feature = "__steps", debug_assertions))]
    STEPS.with(|steps| steps.set(steps.get() + _bytes as u64));
}

/// The bytes read on this thread so far.
#[cfg(feature = "__steps")]
pub fn steps() -> u64 {
    STEPS.get()
}
