//! The calculator language, for files as people save them: unlike the textbook's scanner in
//! `examples/calculator.rs`, it takes any line end, and a comment on an unfinished last line.

use std::fmt;

use lexer_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(display, error = Error)]
#[lexer(skip r"[ \t\r\n]+", skip r"//[^\r\n]*")]
#[lexer(skip(r"/\*(?s:.)*?\*/", unfinished = Error::UnclosedComment))]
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

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Error {
    #[default]
    Unexpected,
    UnclosedComment,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Error::Unexpected => "unexpected input",
            Error::UnclosedComment => "unclosed comment",
        })
    }
}
