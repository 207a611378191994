//! Stops a callback whose run is abandoned, before it acts on a wrong answer.
//!
//! Each user has a `Payload` type of its own. So a stream inside a token list's callback does not
//! catch what is meant for the list.

use alloc::boxed::Box;
use std::panic::{self, AssertUnwindSafe};

/// Runs a callback. `None` if it was abandoned and unwound.
#[inline(always)]
pub(crate) fn catch<Payload: 'static, R>(callback: impl FnOnce() -> R) -> Option<R> {
    match panic::catch_unwind(AssertUnwindSafe(callback)) {
        Ok(result) => Some(result),
        Err(payload) if payload.is::<Payload>() => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}

/// Unwinds to the nearest [`catch`] for `payload`. It is inlined, because each frame adds to the cost.
#[inline(always)]
pub(crate) fn start(payload: impl Send + 'static) -> ! {
    panic::resume_unwind(Box::new(payload))
}
