//! What is wrong with a grammar whose rules are each valid.

pub mod conflicts;
mod example;
pub mod modes;
