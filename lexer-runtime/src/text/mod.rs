//! Text, knowing nothing of tokens: its kinds, places in it, and the search for delimiters.

pub(crate) mod location;
pub(crate) mod search;
pub mod source;
