//! Every grammar on the last release, with no `backend` given.

#[cfg(has_release)]
extern crate lexer_runtime;

#[cfg(has_release)]
use lexer_runtime::{Lexer, Skip, SpannedIter, Stream, TokenList};

#[cfg(has_release)]
suite::engine!("released", [lexer #[derive(Lexer)]]);

#[cfg(not(has_release))]
pub fn engine() -> suite::Engine {
    suite::Engine { name: "released", lexers: Vec::new() }
}
