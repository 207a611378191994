//! The scanners, and the tables that the derive emits for them.
//!
//! [`exact`] runs the grammar's whole minimal DFA and decides every case. The rest speeds up the
//! common ones on a smaller automaton: [`table`] and [`batch`] are the table back end, and direct
//! code calls [`run`]. They all look [`keywords`] up after scanning a name.

pub(crate) mod batch;
pub(crate) mod cursor;
pub(crate) mod exact;
pub(crate) mod input;
pub(crate) mod memo;
pub(crate) mod thread;
