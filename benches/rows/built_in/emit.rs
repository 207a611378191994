//! Python, where the callback of a line end emits the tokens that open and close blocks.

use lexer_runtime::{Filter, Lexer};

#[derive(Lexer, Clone)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(emit, extras = Blocks)]
#[lexer(skip r" +|\\\n|#[^\n]*")]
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
    #[regex(r"(\n *(#[^\n]*)?)*\n *", line_end)]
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

/// A line end that opens and closes nothing is only itself, and need not wait in the queue.
#[inline]
fn line_end(lex: &mut Lexer<Token>) -> Filter<()> {
    if lex.extras.brackets > 0 {
        return Filter::Skip;
    }
    let text = lex.slice();
    let (end, margin) = (text.len(), text.bytes().rev().take_while(|&byte| byte == b' ').count());
    let open = lex.extras.margins.last().copied().unwrap_or(0);
    if margin == open {
        return Filter::Emit(());
    }
    lex.emit(Token::Newline, 0..end);
    if margin > open {
        lex.extras.margins.push(margin);
        lex.emit(Token::Indent, end..end);
    }
    while lex.extras.margins.pop_if(|open| *open > margin).is_some() {
        lex.emit(Token::Dedent, end..end);
    }
    Filter::Skip
}

suite::run_units!(Token);
