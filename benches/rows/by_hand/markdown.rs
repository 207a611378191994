//! Markdown, as words, spaces and marks.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
enum Token {
    #[token("\n")]
    Break,
    #[regex(r"[ \t\r]+")]
    Space,
    #[regex(r"#+")]
    Heading,
    #[regex(r"\*+|_+")]
    Emphasis,
    #[token("```")]
    Fence,
    #[token("`")]
    Backtick,
    #[regex(r"\\[!-~]?")]
    Escape,
    #[token("![")]
    Image,
    #[token("!")]
    Bang,
    #[token("[")]
    LBracket,
    #[token("]")]
    RBracket,
    #[token("(")]
    LParen,
    #[token(")")]
    RParen,
    #[token("<")]
    Lt,
    #[token(">")]
    Gt,
    #[token("|")]
    Pipe,
    #[regex(r"[^ \t\r\n#*_`\\!\[\]()<>|]+")]
    Word,
}

suite::run_units!(Token);
