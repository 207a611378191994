//! The calculator language, for files as people save them: unlike the textbook's scanner in
//! `examples/calculator.rs`, it takes any line end, and a comment on an unfinished last line.

use lexer_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(display)]
#[lexer(skip r"[ \t\r\n]+", skip r"//[^\r\n]*")]
#[lexer(skip(r"/\*", |lex| lex.bump_until("*/")))]
pub enum Token {
    #[regex("[a-zA-Z][a-zA-Z0-9]*")]
    #[lexer(name = "a name")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]*)?|\.[0-9]+")]
    #[lexer(name = "a number")]
    Number,

    #[token(":=")] Assign,
    #[token("+")]  Plus,
    #[token("-")]  Minus,
    #[token("*")]  Times,
    #[token("/")]  Divide,
    #[token("(")]  Open,
    #[token(")")]  Close,
}
