//! XML, with one enum for content and one for the inside of a tag.

use logos::Logos;
use suite::ERROR;
use suite::consumer::mix;

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
enum Content {
    #[regex(r"[^<&]+")]
    Text,
    #[regex(r"&#?[A-Za-z0-9]+;")]
    Entity,
    #[regex(r"<!--([^-]|-[^-])*-->")]
    Comment,
    #[regex(r"<[!?][A-Za-z][^<>]*>?")]
    Declaration,
    #[token("<")]
    Open,
    #[token("</")]
    OpenEnd,
}

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"[ \t\r\n]+")]
enum Tag {
    #[regex(r"[A-Za-z_:][-A-Za-z0-9_:.]*")]
    Name,
    #[token("=")]
    Equals,
    #[regex(r#""[^"]*"|'[^']*'"#)]
    Value,
    #[token(">")]
    Close,
    #[token("/>")]
    CloseEmpty,
}

#[inline(never)]
pub fn run(text: &str) -> u64 {
    /// The kinds are numbered as if the two enums were one.
    const FIRST: u32 = Content::OpenEnd as u32 + 1;

    let (mut sum, mut outer) = (0, Content::lexer(text));
    while let Some(item) = outer.next() {
        let opens = matches!(item, Ok(Content::Open | Content::OpenEnd));
        sum = mix(sum, item.map_or(ERROR, |token| token as u32), outer.span());
        if opens {
            let mut inner = outer.morph::<Tag>();
            while let Some(item) = inner.next() {
                let closes = matches!(item, Ok(Tag::Close | Tag::CloseEmpty));
                sum = mix(sum, item.map_or(ERROR, |token| FIRST + token as u32), inner.span());
                if closes {
                    break;
                }
            }
            outer = inner.morph();
        }
    }
    sum
}
