//! Markdown, with a rule for the characters that begin no mark.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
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
    #[regex(r"[^#*_`\[\]()\n]+")]
    Text,
}

suite::run_units!(Token);
