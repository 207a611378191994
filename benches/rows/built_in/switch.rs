//! XML, with one mode for content and one for the inside of a tag.

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[cfg_attr(feature = "table", lexer(backend = table))]
#[lexer(modes(Content, Tag))]
#[lexer(skip(r"[ \t\r\n]+", mode = Tag))]
enum Token {
    #[regex(r"[^<&]+")]
    Text,
    #[regex(r"&#?[A-Za-z0-9]+;")]
    Entity,
    #[regex(r"<!--([^-]|-[^-])*-->")]
    Comment,
    #[regex(r"<[!?][A-Za-z][^<>]*>?")]
    Declaration,
    #[token("<", switch = Tag)]
    Open,
    #[token("</", switch = Tag)]
    OpenEnd,
    #[regex(r"[A-Za-z_:][-A-Za-z0-9_:.]*", mode = Tag)]
    Name,
    #[token("=", mode = Tag)]
    Equals,
    #[regex(r#""[^"]*"|'[^']*'"#, mode = Tag)]
    Value,
    #[token(">", mode = Tag, switch = Content)]
    Close,
    #[token("/>", mode = Tag, switch = Content)]
    CloseEmpty,
}

suite::run_units!(Token);
