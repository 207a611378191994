//! The extent and kind of errors, error types, and the variants that stand in for no rule.

use lexer_runtime::LexError;

use crate::harness::*;

both! { an_error_is_the_viable_prefix:
    #[lexer(skip " +", unmatched = prefix)]
    enum Token { #[regex("'[a-z ]*'")] Text, #[regex("[a-z]+")] Word }
    check(Token::lexer("'ab c?!d"), &["Err(Unmatched) 'ab c", "Err(Unmatched) ?", "Err(Unmatched) !", "Word d"]);
    check(Token::lexer("a 'ab cd"), &["Word a", "Err(UnexpectedEnd) 'ab cd"]);
    check(Token::lexer("?"), &["Err(Unmatched) ?"]);
}

both! { one_character_errors:
    #[lexer(skip " +", unmatched = char)]
    enum Token { #[regex("'[^']*'")] Text, #[regex("[a-z]+")] Word }
    check(Token::lexer("'ab cd"), &["Err(UnexpectedEnd) '", "Word ab", "Word cd"]);
    check(Token::lexer("🌲é"), &["Err(Unmatched) 🌲", "Err(Unmatched) é"]);
}

both! { runs_of_errors:
    #[lexer(skip " +", unmatched = run)]
    enum Token { #[regex("'[a-z]*'")] Text, #[regex("[a-z]+")] Word, #[token("0", |_| false)] Refused }
    check(Token::lexer("?'ab!é ?c"), &["Err(Unmatched) ?'ab!é", "Err(Unmatched) ?", "Word c"]);
    check(Token::lexer("?0?'ab"), &["Err(Unmatched) ?", "Err(Rejected) 0", "Err(UnexpectedEnd) ?'ab"]);
}

both! { fallback_takes_unmatched_text_only:
    enum Token { #[regex("<[a-z]+>")] Tag, #[token("0", |_| false)] Refused, #[lexer(fallback)] Other }
    check(Token::lexer("é<a0<b><c"), &["Other é", "Other <a", "Err(Rejected) 0", "Tag <b>", "Other <c"]);
}

both! { fallback_with_a_field_and_runs:
    #[lexer(unmatched = run)]
    enum Token<'s> { #[token("{{")] Open, #[lexer(fallback)] Text(&'s str) }
    check(Token::lexer("a { b{{c"), &[r#"Text("a { b") a { b"#, "Open {{", r#"Text("c") c"#]);
}

both! { end_is_yielded_once:
    #[lexer(skip " +")]
    enum Token { #[regex("[a-z]+")] Word, #[token("<>")] Pair, #[lexer(end)] Eof }
    check(Token::lexer(""), &["Eof "]);
    check(Token::lexer("a<"), &["Word a", "Err(UnexpectedEnd) <", "Eof "]);
    check(Lexer::<Token>::new_partial("a "), &["Word a"]);
    let mut lexer = Token::lexer("a  ").spanned();
    assert_eq!(lexer.nth(1), Some((Ok(Token::Eof), 3..3)));
    assert_eq!((lexer.clone().next(), lexer.next(), lexer.next()), (None, None, None));
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    BadNumber,
    Seen(LexError, String),
}

impl From<std::num::ParseIntError> for Fault {
    fn from(_: std::num::ParseIntError) -> Self {
        Self::BadNumber
    }
}

both! { a_custom_error_is_converted_or_defaulted:
    #[lexer(error = Fault)]
    enum Token { #[regex("[0-9]+", |lex| lex.slice().parse())] Byte(u8), #[token("x", |_| false)] Refused }
    check(Token::lexer("25?256x"), &["Byte(25) 25", "Err(Unknown) ?", "Err(BadNumber) 256", "Err(Unknown) x"]);
}

both! { an_error_callback_learns_what_happened:
    #[lexer(error(Fault, |lex| Fault::Seen(lex.error_kind(), lex.slice().to_uppercase())), modes(Only))]
    enum Token {
        #[token("ab")] Pair,
        #[token("x", |_| false)] Refused,
        #[token("(", push = Only)] Open,
        #[regex("[0-9]+", |lex| lex.slice().parse())] Byte(u8),
    }
    check(Token::lexer("qx256a"), &[
        r#"Err(Seen(Unmatched, "Q")) q"#,
        r#"Err(Seen(Rejected, "X")) x"#,
        "Err(BadNumber) 256",
        r#"Err(Seen(UnexpectedEnd, "A")) a"#,
    ]);
    assert_eq!(Token::lexer(&"(".repeat(256)).last(), Some(Err(Fault::Seen(LexError::TooDeep, "(".into()))));
}

both! { an_error_callback_may_move_the_cursor:
    #[lexer(error(Fault, callback = recover))]
    enum Token { #[regex("[a-z]+")] Word }
    fn recover(lex: &mut Lexer<Token>) -> Fault {
        lex.bump_until(";");
        Fault::Unknown
    }
    check(Token::lexer("a?b;c"), &["Word a", "Err(Unknown) ?b;", "Word c"]);
}

#[test]
fn the_default_error_is_one_byte_and_a_standard_error() {
    assert_eq!(size_of::<LexError>(), 1);
    let kinds =
        [LexError::Unmatched, LexError::UnexpectedEnd, LexError::Rejected, LexError::TooDeep];
    let messages = kinds.map(|kind| Box::<dyn std::error::Error>::from(kind).to_string());
    assert_eq!(std::collections::BTreeSet::from(messages).len(), kinds.len());
}

#[test]
fn parse_errors_become_rejected() {
    let converted: [LexError; 5] = [
        ().into(),
        "x".parse::<u8>().unwrap_err().into(),
        "x".parse::<f64>().unwrap_err().into(),
        "x".parse::<bool>().unwrap_err().into(),
        "xy".parse::<char>().unwrap_err().into(),
    ];
    assert_eq!(converted, [LexError::Rejected; 5]);
}

both! { a_callback_narrows_its_own_error_and_no_other:
    #[lexer(skip(" ", |lex| lex.narrow_error(0..0)))]
    enum Token {
        #[regex("'[^']*'", |lex| { lex.narrow_error(1..2); !lex.slice().contains('!') })] Text,
        #[regex("<[a-z]+", |lex| { lex.narrow_error(2..3); lex.truncate(1); false })] Shortened,
        #[regex("[0-9]+", |lex| lex.slice().parse())] Byte(u8),
    }
    let text = "'a' '!b' 'c'999'd'? 300<ab";
    let expected = [0..3, 5..6, 5..6, 12..15, 12..15, 18..19, 20..23, 23..24, 24..25, 25..26];
    macro_rules! check_spans {
        ($tokens:expr) => {{
            let mut tokens = $tokens;
            let spans = std::iter::from_fn(|| tokens.next().map(|_| tokens.error_span()));
            assert_eq!(Vec::from_iter(spans), expected);
        }};
    }
    check_spans!(Token::lexer(text));
    let unfinished = format!("{text}'");
    check_spans!(Lexer::<Token>::new_partial(&unfinished));
    check_spans!({ let mut tokens = Token::lexer(text).lookahead(); tokens.peek_nth(5); tokens });
    check_spans!(lexer_runtime::Stream::<Token, _>::new(Reads::of(1, text)));
    check_spans!({ let mut feed = lexer_runtime::Feed::<Token>::new(); feed.push(text); feed.finish(); feed });
    let list = lexer_runtime::TokenList::<Token>::new(text);
    assert!(list.iter().map(|(item, span)| (item.clone(), span)).eq(Token::lexer(text).spanned()));
}

both! { an_error_callback_sees_the_narrowed_span_and_can_narrow_it:
    #[lexer(error(std::ops::Range<usize>, |lex| { let seen = lex.error_span(); lex.narrow_error(0..1); seen }))]
    enum Token { #[regex("[a-zé]+", |lex| { lex.narrow_error(1..3); false })] Word }
    let mut lexer = Token::lexer("abcd");
    assert_eq!((lexer.next(), lexer.error_span()), (Some(Err(1..3)), 0..1));
    for text in ["ab", "éa"] {
        assert!(panics(|| _ = Token::lexer(text).next()));
    }
}

both! { text_fields_over_bytes_must_be_utf8:
    #[lexer(utf8 = false, field_errors, skip b" ")]
    enum Token<'s> {
        #[regex(b"s[^ ]")] Borrowed(&'s str),
        #[regex(b"b[^ ]")] Boxed(Box<str>),
        #[regex(b"r[^ ]")] Counted(std::rc::Rc<str>),
        #[regex(b"c[^ ]")] Either(std::borrow::Cow<'s, str>),
        #[regex(b"o[^ ]")] Present(Option<Box<str>>),
        #[regex(b"(?<key>[^ a-z]):(?<value>[^ ])?")] Pair { key: &'s str, value: Option<&'s str> },
    }
    let found = [r#"Boxed("b1") b1"#, r#"Counted("r2") r2"#, r#"Either("c3") c3"#, r#"Present(Some("o4")) o4"#];
    check(Token::lexer(b"s0 s\xFF"), &[r#"Borrowed("s0") s0"#, r"Err(Rejected) s\xff"]);
    check(Token::lexer(b"b1 r2 c3 o4"), &found);
    check(Token::lexer(b"1:2 3:"), &[r#"Pair { key: "1", value: Some("2") } 1:2"#, r#"Pair { key: "3", value: None } 3:"#]);
    let mut lexer = Token::lexer(b"b\xFF r\xFF c\xFF o\xFF \xFF: 1:\xFF");
    assert_eq!(Vec::from_iter(lexer.by_ref()), vec![Err(LexError::Rejected); 6]);
    assert_eq!(lexer.error_span(), 17..18);
}
