//! A template language in which text holds expressions, which hold strings, which hold
//! expressions, to any depth: `Dear {{ greet("${title("${name}")}!") }}, {# a comment #}`.
//!
//! Each opening token pushes a mode and each closing one pops it, so no code counts brackets.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
// `Tag` and `Braces` differ only in how they end: inside braces, `}}` is two tokens.
#[lexer(modes(Text, Tag, Braces, Quoted))]
#[lexer(skip(r"\{#", |lex| lex.bump_until("#}")))]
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
