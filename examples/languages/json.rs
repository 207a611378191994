//! JSON, as RFC 8259 defines it.

use std::fmt;

use lexer_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error = Error, skip r"[ \t\r\n]+")]
// A bare word such as `NaN` is one error, not one for each letter.
#[lexer(unmatched = run)]
pub enum Token {
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    // This rule takes any escape, so that a string with a bad one is not called unclosed.
    #[regex(
        r#""([^"\\\r\n]|\\[^\r\n])*""#,
        |_| Err::<(), _>(Error::InvalidString),
        priority = 1,
        unfinished = Error::UnclosedString
    )]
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

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Error {
    #[default]
    Unexpected,
    InvalidString,
    UnclosedString,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Error::Unexpected => "unexpected input",
            Error::InvalidString => "bad escape or control character in the string",
            Error::UnclosedString => "unclosed string",
        })
    }
}
