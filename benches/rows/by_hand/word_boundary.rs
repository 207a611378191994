//! Prose, where only the longest match keeps a number from being part of a word.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"\s+")]
enum Token {
    #[regex(r"[0-9]+", priority = 3)]
    Number,
    #[regex(r"\w+")]
    Word,
    #[regex(r"[^\w\s]")]
    Mark,
}

suite::run_units!(Token);
