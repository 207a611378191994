//! JSON, with a mode for the inside of a string.

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(modes(Value, Text))]
#[lexer(skip r"[ \t\r\n]+")]
enum Token {
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("null")]
    Null,
    #[token("[")]
    LBracket,
    #[token("]")]
    RBracket,
    #[token("{")]
    LBrace,
    #[token("}")]
    RBrace,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[token("\"", push = Text)]
    Quote,
    #[regex(r#"[^"\\]+"#, mode = Text)]
    Characters,
    #[regex(r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#, mode = Text)]
    Escape,
    #[token("\"", mode = Text, pop)]
    Unquote,
}

suite::run_units!(Token);
