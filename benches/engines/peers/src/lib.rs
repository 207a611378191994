//! The peers other than logos. The build script generates their lexers from the shared grammars.

mod generated;
mod rustc;

pub use rustc::LOOPS as RUSTC;
use suite::{Engine, Grammar, Lexer};

/// All peers; one that is not installed has no lexers.
pub fn engines() -> Vec<Engine> {
    use Grammar::{C, JavaScript, Json, Prose, Rust, Sql};

    let limits =
        [C, Rust, JavaScript, Sql, Json, Prose].map(|grammar| (grammar, Lexer::Limit(count_lines)));
    let mut engines = generated::engines();
    engines.push(Engine { name: "rustc_lexer", lexers: vec![(Rust, Lexer::HandWritten(RUSTC))] });
    engines.push(Engine { name: "memchr", lexers: limits.into() });
    engines
}

#[inline(never)]
fn count_lines(text: &str) -> u64 {
    memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64
}
