//! Tables and lists of integers and floats.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"[ \t\r\n]+")]
#[logos(skip(r"#[^\n]*", allow_greedy = true))]
enum Token {
    #[regex(r"-?[0-9]+")]
    Integer,
    #[regex(r"-?[0-9]+(\.[0-9]+([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)")]
    Float,
    #[token(",")]
    Comma,
    #[token("[")]
    LBracket,
    #[token("]")]
    RBracket,
    #[regex(r#""[^"]*"|[{}:]"#)]
    Other,
}

suite::run_units!(Token);
