//! The scanners, and the cursor that picks among them.
//!
//! [`exact`] runs the grammar's whole minimal DFA and decides every case. The grammar's own back
//! end and [`pieces`] speed up the common ones on a smaller automaton.

pub(crate) mod cursor;
pub(crate) mod exact;
#[doc(hidden)]
pub(crate) mod groups;
pub(crate) mod input;
mod memo;
mod pieces;
pub(crate) mod thread;
