use lexer_runtime::{Lexer, Logos};

#[derive(Logos)]
#[logos(crate = lexer_runtime, source = [u8], trivia = " +")]
enum Old {
    #[error]
    Error,
    #[token("a", push = Text)]
    A,
}

#[derive(Lexer)]
#[lexer(source = [u8])]
enum New {
    #[error]
    Error,
}

fn main() {
    Old::lexer(b"").count();
    New::lexer(b"").count();
}
