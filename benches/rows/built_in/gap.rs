//! Markdown, where the text is whatever lies between the marks.

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(unmatched = gap)]
enum Token {
    #[regex(r"#+")]
    Heading,
    #[regex(r"\*+|_+")]
    Emphasis,
    #[regex(r"`+")]
    Code,
    #[token("[")]
    LBracket,
    #[token("]")]
    RBracket,
    #[token("(")]
    LParen,
    #[token(")")]
    RParen,
    #[token("\n")]
    Break,
    #[lexer(fallback)]
    Text,
}

suite::run_units!(Token);
