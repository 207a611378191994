//! Python, where the callback of a line end emits the tokens that open and close blocks.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(emit, extras = Blocks)]
#[lexer(skip r" +|\\\n|#[^\n]*", skip(r"(\n *(#[^\n]*)?)*\n *", line_end))]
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

fn line_end(lex: &mut Lexer<Token>) {
    if lex.extras.brackets > 0 {
        return;
    }
    let end = lex.slice().len();
    let margin = lex.slice().bytes().rev().take_while(|&byte| byte == b' ').count();
    lex.emit(Token::Newline, 0..end);
    if margin > lex.extras.margins.last().copied().unwrap_or(0) {
        lex.extras.margins.push(margin);
        lex.emit(Token::Indent, end..end);
    }
    while lex.extras.margins.pop_if(|open| *open > margin).is_some() {
        lex.emit(Token::Dedent, end..end);
    }
}

suite::run_units!(Token);
