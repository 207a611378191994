//! C, where callbacks count lines in the extras. Columns are in bytes, which is right for ASCII.

use logos::{Lexer, Logos};
use suite::consumer::mix;
use suite::{ERROR, with_variants};

#[derive(Clone, Copy, Default)]
struct Lines {
    ended: usize,
    start: usize,
}

suite::c!(with_variants [_ [
    #[derive(Logos)]
    #[cfg_attr(feature = "table", logos(backend = table))]
    #[logos(extras = Lines)]
    #[logos(skip r"[ \t\r\f]+")]
    #[logos(skip(r"//[^\n]*", allow_greedy = true))]
    #[logos(skip(r"\n|\\\r?\n", line_end))]
    #[logos(skip(r"/\*[^*]*\*+([^*/][^*]*\*+)*/", count_lines))]
] {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*")]
    Name,
    #[regex(r#""([^"\\\n]|\\.)*\\\n([^"\\\n]|\\.|\\\n)*""#, priority = 20)]
    StringOfLines,
}]);

fn line_end(lex: &mut Lexer<Token>) {
    lex.extras = Lines { ended: lex.extras.ended + 1, start: lex.span().end };
}

fn count_lines(lex: &mut Lexer<Token>) {
    let text = lex.slice().as_bytes();
    if let Some(last) = memchr::memrchr(b'\n', text) {
        lex.extras.ended += memchr::memchr_iter(b'\n', text).count();
        lex.extras.start = lex.span().start + last + 1;
    }
}

#[inline(never)]
pub fn run(text: &str) -> u64 {
    let (mut sum, mut lexer) = (0, Token::lexer(text));
    while let Some(item) = lexer.next() {
        let (line, column) = (lexer.extras.ended + 1, lexer.span().start - lexer.extras.start + 1);
        sum = mix(sum, item.map_or(ERROR, |token| token as u32), line..column);
        if matches!(item, Ok(Token::StringOfLines)) {
            count_lines(&mut lexer);
        }
    }
    sum
}
