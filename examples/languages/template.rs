//! A template language in which text holds expressions, which hold strings, which hold
//! expressions, to any depth: `Dear {{ greet("${title("${name}")}!") }}, {# a comment #}`.
//!
//! Each opening token pushes a mode and each closing one pops it, so no code counts brackets.

use std::fmt;

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
// `Tag` and `Braces` differ only in how they end: inside braces, `}}` is two tokens.
#[lexer(modes(Text, Tag, Braces, Quoted), error(Error, |lex| lex.error_kind()))]
#[lexer(skip(r"\{#(?s:.)*?#\}", unfinished = Error::UnclosedComment))]
#[lexer(skip(r"[ \t\r\n]+", mode(Tag, Braces)))]
pub enum Token {
    /// A lone `{` or `$` is text too; where it opens something, the longer match wins.
    #[regex(r"[^{]+|\{")]
    #[regex(r#"[^"\\$]+|\$"#, mode = Quoted)]
    Text,
    #[regex(r"\\(?s:.)", mode = Quoted)]
    Escape,

    #[token("{{", push = Tag)]
    OpenTag,
    #[token("}}", mode = Tag, pop)]
    CloseTag,
    #[token("\"", mode(Tag, Braces), push = Quoted)]
    OpenQuote,
    #[token("\"", mode = Quoted, pop)]
    CloseQuote,
    #[token("${", mode = Quoted, push = Braces)]
    Interpolate,
    #[token("{", mode(Tag, Braces), push = Braces)]
    OpenBrace,
    #[token("}", mode = Braces, pop)]
    CloseBrace,

    #[regex("[a-zA-Z_][a-zA-Z0-9_]*", mode(Tag, Braces))]
    Name,
    #[regex("[0-9]+", mode(Tag, Braces))]
    Number,
    #[regex("[-+*/.,:|()]", mode(Tag, Braces))]
    Operator,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Error {
    #[default]
    Unexpected,
    TooDeep,
    UnclosedComment,
}

impl From<LexError> for Error {
    fn from(kind: LexError) -> Self {
        if kind == LexError::TooDeep { Error::TooDeep } else { Error::Unexpected }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Error::Unexpected => "unexpected input",
            Error::TooDeep => "nesting too deep",
            Error::UnclosedComment => "unclosed comment",
        })
    }
}
