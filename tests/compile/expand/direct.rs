#[derive(lexer_runtime::Lexer)]
#[lexer(backend = direct, skip " +")]
enum Token<'s> {
    #[token("if")]
    If,
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+)?", |lex| lex.slice().parse())]
    Number(f64),
}

fn main() {}
