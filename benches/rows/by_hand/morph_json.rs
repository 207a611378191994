//! JSON, with a second enum for the inside of a string.

use logos::Logos;
use suite::ERROR;
use suite::consumer::mix;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"[ \t\r\n]+")]
enum Value {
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
    #[token("\"")]
    Quote,
}

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
enum Text {
    #[regex(r#"[^"\\]+"#)]
    Characters,
    #[regex(r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#)]
    Escape,
    #[token("\"")]
    Unquote,
}

#[inline(never)]
pub fn run(text: &str) -> u64 {
    /// The kinds are numbered as if the two enums were one.
    const FIRST: u32 = Value::Quote as u32 + 1;

    let (mut sum, mut outer) = (0, Value::lexer(text));
    while let Some(item) = outer.next() {
        let opens = matches!(item, Ok(Value::Quote));
        sum = mix(sum, item.map_or(ERROR, |token| token as u32), outer.span());
        if opens {
            let mut inner = outer.morph::<Text>();
            while let Some(item) = inner.next() {
                let closes = matches!(item, Ok(Text::Unquote));
                sum = mix(sum, item.map_or(ERROR, |token| FIRST + token as u32), inner.span());
                if closes {
                    break;
                }
            }
            outer = inner.morph();
        }
    }
    sum
}
