//! XML, with a token for each whole tag.

use logos::Logos;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(subpattern name = "[A-Za-z_:][-A-Za-z0-9_:.]*")]
#[logos(subpattern space = r"[ \t\r\n]")]
#[logos(subpattern attribute = r#"(?&space)+(?&name)=("[^"]*"|'[^']*')"#)]
enum Token {
    #[regex(r"[^<&]+")]
    Text,
    #[regex(r"&#?[A-Za-z0-9]+;")]
    Entity,
    #[regex(r"<!--([^-]|-[^-])*-->")]
    Comment,
    #[regex(r"<[!?][A-Za-z][^<>]*>?")]
    Declaration,
    #[regex(r"<(?&name)(?&attribute)*(?&space)*>")]
    Start,
    #[regex(r"<(?&name)(?&attribute)*(?&space)*/>")]
    Empty,
    #[regex(r"</(?&name)(?&space)*>")]
    End,
}

suite::run_units!(Token);
