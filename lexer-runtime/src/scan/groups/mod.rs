//! Finds the groups of a rule in a text that is known to match it, in linear time.
//!
//! The result is a *mark* for each end of each group: an offset from the start of the match.

mod machine;
pub(crate) mod room;
mod walk;

pub(crate) use machine::run;
pub(crate) use room::with_room;
pub use walk::Walk;

/// The mark of a group that took no part.
pub(crate) const UNSET: usize = usize::MAX;
