//! Locks: taking one without waiting on any CPU, and mutexes that a panic does not spoil.

use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{Acquire, Relaxed};
#[cfg(feature = "std")]
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Stores `new` if the value is `old`. A CPU with no atomic exchange has no threads to race with.
#[inline]
pub(crate) fn try_replace(atomic: &AtomicUsize, old: usize, new: usize) -> bool {
    #[cfg(target_has_atomic = "ptr")]
    return atomic.compare_exchange(old, new, Acquire, Relaxed).is_ok();
    #[cfg(not(target_has_atomic = "ptr"))]
    (atomic.load(Acquire) == old).then(|| atomic.store(new, Relaxed)).is_some()
}

#[cfg(feature = "std")]
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(feature = "std")]
pub(crate) fn into_inner<T>(mutex: Mutex<T>) -> T {
    mutex.into_inner().unwrap_or_else(PoisonError::into_inner)
}
