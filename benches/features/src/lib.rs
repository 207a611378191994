//! What logos lacks, beside what its users write in its place.

pub mod fields;
pub mod list;
