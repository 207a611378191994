// The warning is a deprecation, and only an error has a snapshot.
#![deny(deprecated)]

use lexer_runtime::{Lexer, Logos};

#[derive(Lexer)]
enum Token {
    #[regex("[a-z]+", priority = 50)]
    Word,
    #[token("while")]
    While,
}

#[derive(Lexer)]
enum Bits {
    #[token("0")]
    Zero,
    #[token("1")]
    One,
    #[regex("[01]")]
    Bit,
    #[regex(r"a\bb")]
    Impossible,
}

#[derive(Lexer)]
#[lexer(allow(unreachable))]
enum Allowed {
    #[regex("[a-z]+", priority = 50)]
    Word,
    #[token("while")]
    While,
}

#[derive(Logos)]
#[logos(crate = lexer_runtime)]
enum NoWarningAsLogos {
    #[regex("[a-z]+", priority = 50)]
    Word,
    #[token("while")]
    While,
}

fn main() {}
