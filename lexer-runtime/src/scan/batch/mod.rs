//! The batch engine: scans a window of a long input with no branch on the text, so that `next`
//! only has to pop a token.
//!
//! The derive folds the restart into the table: where a state has no transition, the table goes
//! where the start state would, into a copy of that state that marks a cut. [`lanes`] stores the
//! state after every byte, and [`tokens`] reads the tokens off the cuts in that trace.
//!
//! A batch is only a cache. Each entry says "a scan from here in a main mode gives this", which
//! is true whatever came before, so after an error, a rollback or a `bump` the lexer scans plainly
//! until it stands on a cut again. Windows never overlap, so the work is linear.

#[cfg(not(feature = "alloc"))]
mod absent;
#[cfg(feature = "alloc")]
mod cache;
#[cfg(feature = "alloc")]
mod lanes;
#[cfg(feature = "alloc")]
mod pace;
#[cfg(feature = "alloc")]
mod tokens;

#[cfg(not(feature = "alloc"))]
pub(crate) use absent::Batch;
#[cfg(feature = "alloc")]
pub(crate) use cache::Batch;
