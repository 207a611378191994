//! What every layer may use, and that has nothing to do with lexing.

#[cfg(feature = "alloc")]
pub(crate) mod cloning;
pub(crate) mod lock;
pub(crate) mod newer;
pub(crate) mod paths;
#[cfg(not(feature = "alloc"))]
mod ring;
pub(crate) mod steps;
#[cfg(feature = "std")]
pub(crate) mod thread_bound;
#[cfg(feature = "std")]
pub(crate) mod unwind;

#[cfg(feature = "alloc")]
pub(crate) use alloc::collections::VecDeque as Deque;

#[cfg(not(feature = "alloc"))]
pub(crate) use ring::Ring as Deque;
