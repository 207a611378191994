//! The plan for the scanners that take one token at a time.

pub mod errors;
pub mod fast;
pub mod overshoot;
pub mod rollback;
pub mod runs;
pub mod situations;
