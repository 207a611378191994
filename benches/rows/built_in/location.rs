//! C, with the line and the column of every token.

use lexer_runtime::{Lexer, Location};
use suite::consumer::mix;
use suite::{ERROR, with_variants};

suite::c!(with_variants [lexer [#[derive(Lexer)] #[cfg_attr(feature = "table", lexer(backend = table))]] {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*")]
    Name,
    #[regex(r#""([^"\\\n]|\\.)*\\\n([^"\\\n]|\\.|\\\n)*""#, priority = 20)]
    StringOfLines,
}]);

#[inline(never)]
pub fn run(text: &str) -> u64 {
    let (mut sum, mut lexer) = (0, Token::lexer(text));
    while let Some(item) = lexer.next() {
        let Location { line, column } = lexer.location();
        sum = mix(sum, item.map_or(ERROR, |token| token as u32), line..column);
    }
    sum
}
