//! Fields from groups, tuples and `FromStr`. The random tests judge where groups lie.

use std::net::Ipv4Addr;

use lexer_runtime::{Feed, LexError, Stream};

use crate::harness::*;

both! { named_fields_come_from_their_groups:
    #[lexer(skip " ")]
    enum Token<'s> {
        #[regex("(?<key>[a-z]+)=(?<value>[0-9]+)(?<unit>[km])?")]
        #[regex("(?<value>[0-9]+)->(?<key>[a-z]+)(?<unit>!)?")]
        Pair { key: &'s str, value: u8, unit: Option<char> },
        #[regex("@(?P<type>[0-9.]+)")]
        Host { r#type: Ipv4Addr },
    }
    assert!(Token::lexer("ab=12k 7->c x=256 @10.0.0.1 @1.2").eq([
        Ok(Token::Pair { key: "ab", value: 12, unit: Some('k') }),
        Ok(Token::Pair { key: "c", value: 7, unit: None }),
        Err(LexError::Rejected),
        Ok(Token::Host { r#type: Ipv4Addr::new(10, 0, 0, 1) }),
        Err(LexError::Rejected),
    ]));
}

both! { parameters_name_groups:
    #[lexer(extras = usize, skip("#(?<count>i*)", |lex, count| lex.extras += count.len()))]
    enum Token {
        #[regex("(?<sign>-)?0x(?<digits>[0-9a-f]+)", |_, digits, sign| {
            i32::from_str_radix(digits, 16).map(|value| if sign.is_some() { -value } else { value })
        })]
        Hex(i32),
        #[regex(r"(?<a>[0-9]+)\+(?<b>[0-9]+)", |_, a: u8, b: u8| a.checked_add(b))]
        Sum(u8),
    }
    let mut lexer = Token::lexer("-0x1f#iii0xa#1+2#999+1");
    assert!(lexer.by_ref().eq([Ok(Token::Hex(-31)), Ok(Token::Hex(10)), Ok(Token::Sum(3)), Err(LexError::Rejected)]));
    assert_eq!(lexer.extras, 3);
}

both! { a_callback_gives_several_fields_as_a_tuple:
    enum Token<'s> {
        #[regex("[a-z]+[:.][a-z]+", |lex| lex.slice().split_once(':'))] Pair(&'s str, &'s str),
        #[regex("[0-9]+", |lex| (lex.slice().len(), lex.span().start))] Digits { len: usize, at: usize },
    }
    check(Token::lexer("a:bc12a.b"), &["Pair(\"a\", \"bc\") a:bc", "Digits { len: 2, at: 4 } 12", "Err(Rejected) a.b"]);
}

both! { one_unnamed_field_is_the_whole_match:
    #[lexer(skip " ", allow(unreachable))]
    enum Token<'s> {
        #[regex("(?<first>[a-z])[a-z]*")] Word(&'s str),
        #[regex(r"(?<whole>[0-9]+)\.[0-9]+")] Real(f32),
    }
    assert!(Token::lexer("ab 1.5").flatten().eq([Token::Word("ab"), Token::Real(1.5)]));
}

both! { splits_are_those_of_the_regex_crate:
    #[lexer(skip " ", subpattern name = "(?<name>[a-z]+)")]
    enum Token<'s> {
        #[regex("1(?<a>x*)(?<b>x*?)(?<c>xx?)")] Greedy { a: &'s str, b: &'s str, c: &'s str },
        #[regex("2(?:(?<a>x)|(?<b>y+))+")] Looped { a: Option<&'s str>, b: Option<&'s str> },
        #[regex("3(?<a>x|xy)(?<b>y?)")] Ordered { a: &'s str, b: &'s str },
        #[regex("4(?&name)", ignore(case), followed_by = r"\(")] Call { name: &'s str },
        #[regex("5(?<a>.*?),(?<b>.*?)", followed_by = ";")] Lazy { a: &'s str, b: &'s str },
        #[regex("[(;]")] Sign,
    }
    assert!(Token::lexer("1xxxx 2xyyx 2x 3xy 4aBſ( 5é,b,c;").flatten().eq([
        Token::Greedy { a: "xxx", b: "", c: "x" },
        Token::Looped { a: Some("x"), b: Some("yy") },
        Token::Looped { a: Some("x"), b: None },
        Token::Ordered { a: "x", b: "y" },
        Token::Call { name: "aBſ" },
        Token::Sign,
        Token::Lazy { a: "é", b: "b,c" },
        Token::Sign,
    ]));
}

both! { bytes:
    #[lexer(utf8 = false)]
    enum Token<'s> { #[regex(br"(?-u)(?<head>[\x80-\xFF]+)(?<len>[0-9]+)(?<tail>\x00)?")] Frame { head: &'s [u8], len: u16, tail: Option<Vec<u8>> } }
    assert!(Token::lexer(b"\xFF\x8012\x00\x807").flatten().eq([
        Token::Frame { head: b"\xFF\x80", len: 12, tail: Some(vec![0]) },
        Token::Frame { head: b"\x80", len: 7, tail: None },
    ]));
}

both! { in_streams_and_feeds:
    #[lexer(skip r"\n")]
    enum Token { #[regex(r"(?<key>\w+)=(?<value>-?[0-9]+)")] Pair { key: String, value: i32 } }
    let (text, pair) = ("größe=-12\nx=3", |key: &str, value| Token::Pair { key: key.into(), value });
    let expected = [pair("größe", -12), pair("x", 3)];
    assert!(Stream::<Token, _>::new(Reads::of(1, text)).flatten().flatten().eq(expected.clone()));
    let (mut feed, mut tokens) = (Feed::<Token>::new(), Vec::new());
    for byte in text.bytes() {
        feed.push([byte]);
        tokens.extend(feed.by_ref().flatten().flatten());
    }
    feed.finish();
    assert!(tokens.into_iter().chain(feed.flatten().flatten()).eq(expected));
}

#[test]
fn under_the_logos_derive() {
    #[derive(logos::Logos, Debug, PartialEq)]
    enum Token<'s> {
        #[regex("(?<key>[a-z]+)=(?<value>[0-9]+)")]
        Pair { key: &'s str, value: u8 },
    }
    assert!(Token::lexer("a=1b=256").eq([Ok(Token::Pair { key: "a", value: 1 }), Err(())]));
}
