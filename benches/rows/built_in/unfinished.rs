//! Rust, read with the strings of JavaScript. A lifetime then opens a string, which often never closes.

use lexer_runtime::Lexer;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Problem {
    #[default]
    Unknown = 100,
    OpenString,
    OpenComment,
}

#[derive(Lexer)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(error = Problem, skip r"[ \t\r\n]+", skip r"//[^\n]*")]
#[lexer(skip(r"/\*([^*]|\*+[^*/])*\*+/", unfinished = Problem::OpenComment))]
enum Token {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[regex(r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)*'"#, unfinished = Problem::OpenString)]
    String,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
    #[regex(r"[-+*/%&|^~!<>=?:;,.#]")]
    Mark,
}

#[inline(never)]
pub fn run(text: &str) -> u64 {
    let (mut sum, mut lexer) = (0, Token::lexer(text));
    while let Some(item) = lexer.next() {
        let kind = item.map_or_else(|problem| problem as u32, |token| token as u32);
        sum = suite::consumer::mix(sum, kind, lexer.span());
    }
    sum
}
