//! Fields whose group can be absent, why and where a field fails, and groups beside assertions.

use std::num::{IntErrorKind, ParseIntError};
use std::ops::Range;

use lexer_runtime::{Error, Feed, LexError, Stream, TokenList};

use crate::harness::*;

type Maybe<T> = Option<T>;
type Flag = bool;

both! { a_bool_tells_whether_its_group_took_part:
    #[lexer(skip " ")]
    enum Token {
        #[regex("(?<minus>-)?[0-9](?<empty>x*,)?")] Number { minus: bool, empty: Flag },
        #[regex("=(?<word>false)?")] Word { word: bool },
        #[regex("(?<bang>!)?@", |_, bang: Flag| bang)] At(bool),
    }
    assert!(Token::lexer("-1 2, =false = !@ @").map(Result::unwrap).eq([
        Token::Number { minus: true, empty: false },
        Token::Number { minus: false, empty: true },
        Token::Word { word: true },
        Token::Word { word: false },
        Token::At(true),
        Token::At(false),
    ]));
}

both! { a_bool_whose_group_always_takes_part_is_parsed:
    #[lexer(skip " ")]
    enum Token {
        #[regex("=(?<on>[a-z]+)")] Set { on: Flag },
        #[regex(r"\?(?<on>[a-z]+)?")] Ask { on: Maybe<bool> },
    }
    assert!(Token::lexer("=false =true =no ?false ?").eq([
        Ok(Token::Set { on: false }),
        Ok(Token::Set { on: true }),
        Err(LexError::Rejected),
        Ok(Token::Ask { on: Some(false) }),
        Ok(Token::Ask { on: None }),
    ]));
}

both! { a_rule_may_lack_the_group_of_an_optional_field:
    #[lexer(skip " ")]
    enum Token<'s> {
        #[regex("(?<minus>-)(?<size>[0-9]+)(?<unit>[a-z]+)")]
        #[regex("(?<size>[0-9]+)")]
        #[regex("(?<minus>true|false)!")]
        #[token("none")]
        Amount { minus: bool, size: Maybe<u8>, unit: Option<&'s str> },
        #[regex("a+", |lex| Some(Some(lex.slice().len())))]
        #[token("b")]
        Run { len: Option<usize> },
    }
    let amount = |minus, size, unit| Token::Amount { minus, size, unit };
    assert!(Token::lexer("-3kg 4 false! true! none aa b").map(Result::unwrap).eq([
        amount(true, Some(3), Some("kg")),
        amount(false, Some(4), None),
        amount(false, None, None),
        amount(true, None, None),
        amount(false, None, None),
        Token::Run { len: Some(2) },
        Token::Run { len: None },
    ]));
}

both! { absent_groups_and_failed_fields_are_the_same_in_every_driver:
    #[lexer(skip " ", error = Problem, field_errors)]
    enum Token {
        #[regex("(?<minus>-)?(?<size>[0-9]+)(?<unit>[a-z]+)?")]
        #[token("?")]
        Amount { minus: Flag, size: Option<u8>, unit: Maybe<String> },
    }
    let amount = |minus, size, unit: Option<&str>| Ok(Token::Amount { minus, size, unit: unit.map(String::from) });
    let text = "-3kg 4 ? 300g 5";
    let expected = [amount(true, Some(3), Some("kg")), amount(false, Some(4), None), amount(false, None, None), Err(OVERFLOW), amount(false, Some(5), None)];
    assert!(Token::lexer(text).lookahead().eq(expected.clone()));
    let plain = |item: std::io::Result<Result<Token, Error<Problem>>>| item.unwrap().map_err(Error::into_kind);
    for cut in 1..text.len() {
        assert!(Stream::<Token, _>::new(Reads::of(cut, text)).map(plain).eq(expected.clone()), "reads of {cut}");

        let mut feed = Feed::<Token>::new();
        feed.push(&text[..cut]);
        let mut items = Vec::from_iter(feed.by_ref().map(plain));
        feed.push(&text[cut..]);
        feed.finish();
        items.extend(feed.map(plain));
        assert_eq!(items, expected, "fed at {cut}");

        let mut partial = Lexer::<Token>::new_partial(&text[..cut]);
        let mut items = Vec::from_iter(partial.by_ref());
        items.extend(Token::lexer(&text[partial.span().start..]));
        assert_eq!(items, expected, "partial at {cut}");

        let mut list = TokenList::<Token>::new(&text[..cut]);
        list.edit(text, cut..cut, text.len() - cut);
        assert!(list.iter().map(|(item, _)| item.clone()).eq(expected.clone()), "edited at {cut}");
    }
    let mut partial = Lexer::<Token>::new_partial("-300g 4");
    assert_eq!((partial.next(), partial.next(), partial.error_span()), (Some(Err(OVERFLOW)), None, 1..4));
}

both! { an_alias_of_option_takes_a_group_that_is_always_there:
    #[lexer(utf8 = false)]
    enum Token<'s> {
        #[regex("(?<a>[0-9]+)(?<b>x)(?<c>y)(?<d>z)?")]
        All { a: Maybe<u8>, b: Maybe<&'s [u8]>, c: Maybe<Vec<u8>>, d: Flag },
    }
    let all = Token::All { a: Some(7), b: Some(b"x"), c: Some(b"y".to_vec()), d: true };
    assert!(Token::lexer(b"7xyz300xy").eq([Ok(all), Err(LexError::Rejected)]));
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Problem {
    #[default]
    Other,
    Number(IntErrorKind),
    At(LexError, Range<usize>),
}

impl From<ParseIntError> for Problem {
    fn from(error: ParseIntError) -> Self {
        Problem::Number(*error.kind())
    }
}

const OVERFLOW: Problem = Problem::Number(IntErrorKind::PosOverflow);

/// Each error with its `error_span`.
macro_rules! errors {
    ($lexer:expr, $error:expr) => {{
        let (lexer, mut errors) = (&mut $lexer, Vec::new());
        while let Some(item) = lexer.next() {
            errors.extend($error(item).map(|error| (error, lexer.error_span())));
        }
        errors
    }};
}

both! { field_errors_say_why_and_error_span_says_where:
    #[lexer(skip " ", error = Problem, field_errors)]
    enum Token {
        #[regex("(?<host>[a-z]+):(?<port>[0-9]*)(/(?<mask>[0-9]+))?")] Address { host: String, port: u16, mask: Maybe<u8> },
        #[regex("[0-9]+")] Whole(u8),
        #[regex("#(?<a>[0-9]+)(?<b>[0-9]{3})", |_, a: u8, b: u8| a.checked_add(b))] Sum(u8),
        #[token("!", |_| Err::<(), _>(Problem::Other))] Bang,
    }
    let text = "a:70000 b: c:1/256 d:1 300 #1999 #200200 ! ?";
    let expected = [
        (OVERFLOW, 2..7),
        (Problem::Number(IntErrorKind::Empty), 10..10),
        (OVERFLOW, 15..18),
        (OVERFLOW, 23..26),
        (OVERFLOW, 29..32),
        (Problem::Other, 33..40),
        (Problem::Other, 41..42),
        (Problem::Other, 43..44),
    ];
    assert_eq!(errors!(Token::lexer(text), Result::err), expected);
    let error = |item: std::io::Result<Result<Token, Error<Problem>>>| item.unwrap().err().map(Error::into_kind);
    for size in [1, 5, 100] {
        assert_eq!(errors!(Stream::<Token, _>::new(Reads::of(size, text)), error), expected);
    }
    let mut feed = Feed::<Token>::new();
    feed.push(text);
    feed.finish();
    assert_eq!(errors!(feed, error), expected);

    assert_eq!(errors!(Token::lexer(text).lookahead(), Result::err), expected);
    for distance in 0..4 {
        let (mut tokens, mut errors) = (Token::lexer(text).lookahead(), Vec::new());
        while tokens.peek().is_some() {
            let item = tokens.next().unwrap();
            tokens.peek_nth(distance);
            errors.extend(item.err().map(|error| (error, tokens.error_span())));
        }
        assert_eq!(errors, expected, "peeking at {distance}");
    }
}

both! { error_span_counts_from_the_start_of_a_long_stream:
    #[lexer(skip " ")]
    enum Token { #[regex("x(?<n>[0-9]+);")] Number { n: u8 } }
    let mut stream = Stream::<Token, _>::new(Reads::of(1000, " ".repeat(300_000) + "x999;x1;"));
    assert_eq!(drain!(stream), ["Err(Rejected) x999;", "Number { n: 1 } x1;"]);
    assert_eq!(stream.error_span(), 300_001..300_004);
}

both! { only_a_fallback_of_the_current_mode_excuses_utf16:
    #[lexer(modes(Code, Raw))]
    enum Token { #[token("a", mode = _)] A, #[lexer(fallback, mode = Raw)] Other }
    let stream = || Stream::<Token, _>::new(Reads::of(4, "a\0a\0"));
    assert_eq!(drain!(stream()), ["A a", "io InvalidData"]);
    let mut raw = stream();
    raw.set_mode(TokenMode::Raw);
    assert_eq!(drain!(raw), ["A a", "Other \0", "A a", "Other \0"]);
}

both! { bytes_that_are_not_utf8_have_no_error_to_convert:
    #[lexer(utf8 = false, error = Problem, field_errors)]
    enum Token { #[regex(br"(?-u)<(?<n>[^>]*)>")] Number { n: u8 } }
    assert_eq!(errors!(Token::lexer(b"<\xFF><256>"), Result::err), [(Problem::Other, 1..2), (OVERFLOW, 4..7)]);
}

both! { error_span_stays_until_the_next_error:
    enum Token { #[regex("x(?<n>[0-9]+)")] Number { n: u8 } }
    let mut lexer = Token::lexer("x999x1?x2");
    let spans = Vec::from_iter(std::iter::from_fn(|| lexer.next().map(|_| lexer.clone().error_span())));
    assert_eq!(spans, [1..4, 1..4, 6..7, 6..7]);
}

both! { an_error_callback_sees_the_span_at_fault:
    #[lexer(error(Problem, |lex| {
        lex.bump_until(";");
        Problem::At(lex.error_kind(), lex.error_span())
    }))]
    enum Token { #[regex("x(?<n>[0-9]+)")] Number { n: u8 } }
    assert_eq!(errors!(Token::lexer("x999..;?..;"), Result::err), [
        (Problem::At(LexError::Rejected, 1..4), 1..4),
        (Problem::At(LexError::Unmatched, 7..11), 7..11),
    ]);
}

both! { a_group_sees_the_character_after_its_token_wherever_the_input_is_cut:
    #[lexer(skip r"[a-zé→\n]", modes(Only))]
    enum Token {
        #[regex("(?m)(?<last>;$)|;")] Semicolon { last: bool },
        #[regex(r"(?<joined>-\b)|-", |_, joined: bool| joined, push = Only)] Dash(bool),
    }
    let text = "a;b;\n-é-→;";
    let semicolon = |last| Token::Semicolon { last };
    let expected = [semicolon(false), semicolon(true), Token::Dash(true), Token::Dash(false), semicolon(true)];
    assert!(Token::lexer(text).map(Result::unwrap).eq(expected.clone()));
    for size in 1..=text.len() {
        let stream = Stream::<Token, _>::new(Reads::of(size, text));
        assert!(stream.map(|item| item.unwrap().unwrap()).eq(expected.clone()), "reads of {size}");
        let (mut feed, mut tokens) = (Feed::<Token>::new(), Vec::new());
        for chunk in text.as_bytes().chunks(size) {
            feed.push(chunk);
            tokens.extend(feed.by_ref().map(|item| item.unwrap().unwrap()));
        }
        feed.finish();
        tokens.extend(feed.by_ref().map(|item| item.unwrap().unwrap()));
        assert_eq!((&tokens[..], feed.mode_depth()), (&expected[..], 2), "chunks of {size}");
    }
    let mut partial = Lexer::<Token>::new_partial("a;b-");
    assert_eq!((partial.next(), partial.next()), (Some(Ok(semicolon(false))), None));
    assert_eq!((partial.span(), partial.mode_depth()), (3..3, 0));

    let mut list = TokenList::<Token>::new(";a");
    list.edit(";\n", 1..2, 1);
    assert!(list.iter().map(|(item, _)| item.clone()).eq([Ok(semicolon(true))]));
}

both! { a_group_waits_for_nothing_that_it_does_not_ask_about:
    enum Token { #[regex(r"\b(?<a>x+)(?<b>x*);")] Split { a: String, b: String } }
    let token = Lexer::<Token>::new_partial("xx;").next();
    assert_eq!(token, Some(Ok(Token::Split { a: "xx".into(), b: String::new() })));
}
