//! JSON, as RFC 8259 defines it.

use lexer_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
// A bare word such as `NaN` is one error, not one for each letter.
#[lexer(unmatched = run)]
pub enum Token {
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,

    #[token("true")]  True,
    #[token("false")] False,
    #[token("null")]  Null,
    #[token("{")]     OpenBrace,
    #[token("}")]     CloseBrace,
    #[token("[")]     OpenBracket,
    #[token("]")]     CloseBracket,
    #[token(":")]     Colon,
    #[token(",")]     Comma,
}
