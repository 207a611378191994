//! The plan for the scanners that take one token at a time.

pub mod fast;
pub mod main_modes;
pub mod overshoot;
pub mod rollback;
pub mod runs;
pub mod singles;
mod stops;
