use lexer_runtime::Lexer;

pub const DIGITS: &str = "[0-9]+";

#[derive(Lexer)]
enum Token {
    #[regex(DIGITS)]
    Constant,
    #[token('+')]
    Character,
    #[token(7)]
    Number,
    #[regex(format!("{DIGITS}x"))]
    Expression,
    #[regex(concat!("0x", DIGITS))]
    ConstantInConcat,
    #[regex(DIGITS, |lex| lex.slice().len())]
    ConstantAndCallback(usize),
    #[token(1 + 2, priority = 3)]
    SumAndOption,
}

fn main() {
    Token::lexer("").count();
}
