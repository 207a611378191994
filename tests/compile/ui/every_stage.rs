//! A mistake for each stage, in one enum whose generated items are all used.

use lexer_runtime::{Lex, Lexer, Stream};

#[derive(Lexer, Debug)]
#[lexer(display, modes(Code, Text), extras = usize, backend = fast)]
enum Token {
    #[token("{", push = Txt)]
    Open,
    #[regex("[0-9+", |lex| lex.slice().parse())]
    Number(u32),
    #[regex("[a-z]+")]
    Name,
    #[regex("[a-f]+")]
    Hex,
}

fn generic<'s, T: Lex<'s>>() {}

fn main() {
    generic::<Token>();
    let mut lexer = Token::lexer_with_extras("", 0);
    lexer.set_mode(TokenMode::Text);
    println!("{} {}", Token::Name, lexer.extras + 1);
    Stream::<Token, _>::new(std::io::empty()).count();
}
