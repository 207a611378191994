//! A log, where a mode after each number takes its unit, if it has one.

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(modes(Line, Units(otherwise = pop)))]
#[lexer(skip r"[ \t\r\n]+")]
enum Token {
    #[regex(r"[A-Za-z_]+")]
    Word,
    #[regex(r"[^ \t\r\n0-9A-Za-z_]")]
    Mark,
    #[regex(r"[0-9]+", push = Units)]
    Number,
    #[regex(r"[A-Za-z%]+", mode = Units)]
    Unit,
}

suite::run_units!(Token);
