//! The logs of servers, with their dates, times and addresses.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"[ \t\r]+")]
enum Token {
    #[token("\n")]
    Break,
    #[regex(r"[0-9]{4}[-/][0-9]{2}[-/][0-9]{2}")]
    Date,
    #[regex(r"[0-9]{2}:[0-9]{2}:[0-9]{2}([.,][0-9]+)?")]
    Time,
    #[regex(r"[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+")]
    Address,
    #[regex(r"[0-9]+")]
    Number,
    #[regex(r"DEBUG|INFO|NOTICE|WARN(ING)?|ERROR")]
    Level,
    #[regex(r"[A-Za-z_][A-Za-z0-9_-]*")]
    Word,
    #[regex(r#""[^"\n]*""#)]
    Quoted,
    #[regex(r"[^ \t\r\n0-9A-Za-z_]")]
    Mark,
}

suite::run_units!(Token);
