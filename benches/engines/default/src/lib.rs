//! Every grammar with no `backend` given.

use lexer_runtime::{Lexer, Skip, SpannedIter, Stream, TokenList};

suite::engine!("default", [lexer #[derive(Lexer)]]);

#[path = "../../../../examples/languages/rust.rs"]
mod example;

/// The checksum of the Rust example's spans, which are those of the compiler's own lexer.
#[inline(never)]
pub fn rust_example(text: &str) -> u64 {
    use example::Token::{self, BlockComment, LineComment};
    let items = Token::lexer(text).spanned();
    let tokens = items.filter(|(item, _)| !matches!(item, Ok(LineComment | BlockComment)));
    tokens.fold(0, |sum, (_, span)| suite::consumer::mix(sum, 0, span))
}
