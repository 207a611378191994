//! What every layer may use, and that has nothing to do with lexing.

pub(crate) mod steps;
