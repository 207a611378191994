//! Prose, where a number must be a whole word.

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(skip r"\s+")]
enum Token {
    #[regex(r"\b[0-9]+\b", priority = 3)]
    Number,
    #[regex(r"\w+")]
    Word,
    #[regex(r"[^\w\s]")]
    Mark,
}

suite::run_units!(Token);
