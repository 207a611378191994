//! Rust, with a second rule for strings and for comments, which lacks the closer and fails.

use logos::Logos;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Problem {
    #[default]
    Unknown = 100,
    OpenString,
    OpenComment,
}

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(error = Problem, skip r"[ \t\r\n]+")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
#[logos(skip(r"/\*([^*]|\*+[^*/])*\*+/"))]
enum Token {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[regex(r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)*'"#)]
    String,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
    #[regex(r"[-+*/%&|^~!<>=?:;,.#]")]
    Mark,
    #[regex(r#""([^"\\\n]|\\.)*\\?|'([^'\\\n]|\\.)*\\?"#, |_| fail(Problem::OpenString))]
    #[regex(r"/\*([^*]|\*+[^*/])*\**", |_| fail(Problem::OpenComment))]
    Unfinished,
}

fn fail(problem: Problem) -> Result<(), Problem> {
    Err(problem)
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
