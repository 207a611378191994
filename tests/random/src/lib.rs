//! Random grammars, really compiled through the derive, and the checks that hold them to the
//! reference lexer. The tests and the `runtime` fuzz target share both.
//!
//! `LEXER_SEED=7 cargo test -p lexer-random` tries another series of grammars and texts.

#[macro_use]
mod subject;
mod callbacks;
mod check;
mod edits;
mod extras;
mod fatal;
mod reader;
mod script;
mod streams;

pub use check::{Case, cases};
pub use compiled::SEED;
pub use edits::Edit;
pub use lexer_runtime::__private::{PATHS, Paths};
pub use script::Op;
pub use subject::FastPaths;

// Clippy takes two skips that name the same mode for one attribute written twice, and some
// callbacks give `()`.
#[allow(clippy::duplicated_attributes, clippy::let_unit_value)]
mod compiled {
    use crate::subject::Entry;

    include!(concat!(env!("OUT_DIR"), "/grammars.rs"));
}
