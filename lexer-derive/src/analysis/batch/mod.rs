//! The batch engine's table.

pub mod fold;
pub mod leads;
mod prefixes;
