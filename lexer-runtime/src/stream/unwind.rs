//! Stops a callback whose run is abandoned, before it acts on a wrong answer.

use alloc::boxed::Box;
use std::panic::{self, AssertUnwindSafe};

/// What an abandoned run unwinds with.
struct Abandoned;

/// Runs a callback. `None` if it was abandoned and unwound.
#[inline(always)]
pub(super) fn catch<R>(callback: impl FnOnce() -> R) -> Option<R> {
    match panic::catch_unwind(AssertUnwindSafe(callback)) {
        Ok(result) => Some(result),
        Err(payload) if payload.is::<Abandoned>() => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}

/// Unwinds to the nearest [`catch`]. It is inlined, because each frame adds to the cost.
#[inline(always)]
pub(super) fn start() -> ! {
    panic::resume_unwind(Box::new(Abandoned))
}
