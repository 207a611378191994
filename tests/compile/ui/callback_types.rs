use lexer_runtime::Lexer;

struct Overflow;

fn checked(_: &mut Lexer<Token>) -> Result<u8, Overflow> {
    Err(Overflow)
}

fn takes_text(_: &str) -> bool {
    true
}

#[derive(Lexer)]
#[lexer(skip(" +", |lex| lex.slice().len()))]
enum Token {
    #[regex("[0-9]+")]
    NoCallback(Vec<u64>),
    #[token("a", |lex| lex.slice().len())]
    WrongValue(bool),
    #[token("b", |lex| lex.slice().to_owned())]
    NoField,
    #[token("c", checked)]
    WrongError(u8),
}

#[derive(Lexer)]
enum Functions {
    #[token("d", takes_text)]
    WrongArgument,
    #[token("e", missing)]
    Unknown,
}

fn main() {}
