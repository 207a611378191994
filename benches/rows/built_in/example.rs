//! The Rust example, callbacks and all.

#[path = "../../../examples/languages/rust.rs"]
mod example;

use example::Token::{self, BlockComment, LineComment};

/// The checksum of the spans, which are those of the compiler's own lexer.
#[inline(never)]
pub fn run(text: &str) -> u64 {
    let items = Token::lexer(text).spanned();
    let tokens = items.filter(|(item, _)| !matches!(item, Ok(LineComment | BlockComment)));
    tokens.fold(0, |sum, (_, span)| suite::consumer::mix(sum, 0, span))
}
