//! A log, where a number with a unit is one token, which the loop splits.

use logos::Logos;
use suite::ERROR;
use suite::consumer::mix;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"[ \t\r\n]+")]
enum Token {
    #[regex(r"[A-Za-z_]+")]
    Word,
    #[regex(r"[^ \t\r\n0-9A-Za-z_]")]
    Mark,
    #[regex(r"[0-9]+")]
    Number,
    #[regex(r"[0-9]+[A-Za-z%]+")]
    Quantity,
}

#[inline(never)]
pub fn run(text: &str) -> u64 {
    let (mut sum, mut lexer) = (0, Token::lexer(text));
    while let Some(item) = lexer.next() {
        let mut span = lexer.span();
        if matches!(item, Ok(Token::Quantity)) {
            let unit = span.start + lexer.slice().bytes().take_while(u8::is_ascii_digit).count();
            sum = mix(sum, Token::Number as u32, span.start..unit);
            span.start = unit;
        }
        sum = mix(sum, item.map_or(ERROR, |token| token as u32), span);
    }
    sum
}
