//! CSV, as in RFC 4180.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
enum Token {
    #[token(",")]
    Comma,
    #[regex(r"\r?\n")]
    Break,
    #[regex(r#""([^"]|"")*""#)]
    Quoted,
    #[regex(r#"[^",\r\n]+"#)]
    Plain,
}

suite::run_units!(Token);
