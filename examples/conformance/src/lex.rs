//! A function for each example lexer. It runs the direct back end, the table back end and the
//! derive's own choice, and panics unless they agree.

use crate::{Lexeme, compare};

include!(concat!(env!("OUT_DIR"), "/forms.rs"));

macro_rules! on_every_backend {
    ($($language:ident: |$source:ident| $tokens:expr;)*) => {$(
        pub fn $language($source: &str) -> Vec<Lexeme> {
            let chosen: Vec<_> = { use chosen::$language; $tokens.map(Lexeme::of).collect() };
            let direct: Vec<_> = { use direct::$language; $tokens.map(Lexeme::of).collect() };
            let table: Vec<_> = { use table::$language; $tokens.map(Lexeme::of).collect() };
            assert_eq!(compare($source, &table, &direct), Ok(()), "table against direct");
            assert_eq!(compare($source, &chosen, &direct), Ok(()), "default against direct");
            chosen
        }
    )*};
}

on_every_backend! {
    c: |source| c::Token::lexer(source).spanned();
    calculator: |source| calculator::Token::lexer(source).spanned();
    javascript: |source| javascript::Token::lexer(source).spanned();
    json: |source| json::Token::lexer(source).spanned();
    python: |source| python::tokens(source);
    rust: |source| rust::Token::lexer(source).spanned();
    template: |source| template::Token::lexer(source).spanned();
}
