//! TOML, with a token for each line break and comment.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"[ \t]+")]
enum Token {
    #[regex(r"\r?\n")]
    Break,
    #[regex(r"#[^\r\n]*", allow_greedy = true)]
    Comment,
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
    #[token(".")]
    Dot,
    #[token("=")]
    Equals,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[regex(r"[A-Za-z0-9_-]+", priority = 1)]
    Key,
    #[regex(r"[+-]?[0-9][0-9_]*|0x[0-9a-fA-F_]+")]
    Integer,
    #[regex(r"[+-]?[0-9][0-9_]*(\.[0-9_]+([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)")]
    Float,
    #[regex(r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:.]+(Z|[+-][0-9:]+)?)?")]
    Date,
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    #[regex(r"'[^'\n]*'")]
    String,
    #[regex(r#""""("?"?([^"\\]|\\.|\\\n))*""""#)]
    #[regex(r"'''('?'?[^'])*'''")]
    LongString,
}

suite::run_units!(Token);
