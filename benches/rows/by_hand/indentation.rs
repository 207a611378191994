//! Python, where an iterator around the lexer queues the tokens that open and close blocks.

use std::collections::VecDeque;

use logos::{Filter, Lexer, Logos, Span};
use suite::ERROR;
use suite::consumer::mix;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(extras = Blocks)]
#[logos(skip(r" +|\\\n|#[^\n]*", allow_greedy = true))]
enum Token {
    #[regex(r"[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex(r"[0-9][0-9A-Za-z_.]*")]
    Number,
    #[regex(r#""([^"\\\n]|\\(.|\n))*"|'([^'\\\n]|\\(.|\n))*'"#)]
    #[regex(r#""""("?"?([^"\\]|\\(.|\n)))*""""#)]
    #[regex(r"'''('?'?([^'\\]|\\(.|\n)))*'''")]
    String,
    #[regex(r"[-+*/%@&|^<>=:!~,;.]")]
    Operator,
    #[regex(r"[(\[{]", |lex| lex.extras.brackets += 1)]
    Open,
    #[regex(r"[)\]}]", |lex| lex.extras.brackets -= 1)]
    Close,
    #[regex(r"(\n *(#[^\n]*)?)*\n *", line_end, allow_greedy = true)]
    Newline,
    Indent,
    Dedent,
}

#[derive(Default)]
struct Blocks {
    /// The margin of each open block, innermost last.
    margins: Vec<usize>,
    brackets: isize,
}

fn line_end(lex: &mut Lexer<Token>) -> Filter<()> {
    if lex.extras.brackets > 0 { Filter::Skip } else { Filter::Emit(()) }
}

struct Indented<'s> {
    lexer: Lexer<'s, Token>,
    waiting: VecDeque<(Token, Span)>,
}

impl Iterator for Indented<'_> {
    type Item = (Result<Token, ()>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let Indented { lexer, waiting } = self;
        if let Some((token, span)) = waiting.pop_front() {
            return Some((Ok(token), span));
        }
        let (item, span) = (lexer.next()?, lexer.span());
        if matches!(item, Ok(Token::Newline)) {
            let margin = lexer.slice().bytes().rev().take_while(|&byte| byte == b' ').count();
            if margin > lexer.extras.margins.last().copied().unwrap_or(0) {
                lexer.extras.margins.push(margin);
                waiting.push_back((Token::Indent, span.end..span.end));
            }
            while lexer.extras.margins.pop_if(|open| *open > margin).is_some() {
                waiting.push_back((Token::Dedent, span.end..span.end));
            }
        }
        Some((item, span))
    }
}

#[inline(never)]
pub fn run(text: &str) -> u64 {
    let mut sum = 0;
    for (item, span) in (Indented { lexer: Token::lexer(text), waiting: VecDeque::new() }) {
        sum = mix(sum, item.map_or(ERROR, |token| token as u32), span);
    }
    sum
}
