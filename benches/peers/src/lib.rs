//! The peers other than logos. The build script generates their lexers from the shared grammars.

mod generated;
mod rustc;

use suite::{Engine, Grammar, Lexer};

/// All peers; one that is not installed has no lexers.
pub fn engines() -> Vec<Engine> {
    let limits = Grammar::ALL.map(|grammar| (grammar, Lexer::Limit(count_lines)));
    let mut engines = generated::engines();
    engines.push(Engine {
        name: "rustc_lexer",
        lexers: vec![(Grammar::Rust, Lexer::HandWritten(rustc::LOOPS))],
    });
    engines.push(Engine { name: "memchr", lexers: limits.into() });
    engines
}

#[inline(never)]
fn count_lines(text: &str) -> u64 {
    memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64
}
