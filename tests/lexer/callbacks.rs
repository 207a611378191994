//! Every way to write a callback, and everything that one may return.

use lexer_runtime::{Filter, FilterResult, LexError, Skip};

use crate::harness::*;

/// The digit that ends a match, which tells each callback below what to return.
fn digit(slice: &str) -> u8 {
    slice.as_bytes()[slice.len() - 1] - b'0'
}

fn option<T>(slice: &str, value: T) -> Option<T> {
    (digit(slice) == 1).then_some(value)
}

fn result<T>(slice: &str, value: T) -> Result<T, LexError> {
    option(slice, value).ok_or(LexError::TooDeep)
}

fn filter<T>(slice: &str, value: T) -> Filter<T> {
    option(slice, value).map_or(Filter::Skip, Filter::Emit)
}

fn filter_result<T>(slice: &str, value: T) -> FilterResult<T, LexError> {
    match digit(slice) {
        0 => FilterResult::Error(LexError::TooDeep),
        1 => FilterResult::Emit(value),
        _ => FilterResult::Skip,
    }
}

both! { returns_for_a_unit_variant:
    enum Token {
        #[regex("u.", |_| ())]
        #[regex("b.", |lex| digit(lex.slice()) == 1)]
        #[regex("o.", |lex| option(lex.slice(), ()))]
        #[regex("r.", |lex| result(lex.slice(), ()))]
        #[regex("s.", |_| Skip)]
        #[regex("t.", |lex| result(lex.slice(), Skip))]
        #[regex("f.", |lex| filter(lex.slice(), ()))]
        #[regex("g.", |lex| filter_result(lex.slice(), ()))]
        #[regex("h.", lexer_runtime::skip)]
        Unit,
    }
    check(Token::lexer("u0b1b0o1o0"), &["Unit u0", "Unit b1", "Err(Rejected) b0", "Unit o1", "Err(Rejected) o0"]);
    check(Token::lexer("r1r0s0t1t0h0"), &["Unit r1", "Err(TooDeep) r0", "Err(TooDeep) t0"]);
    check(Token::lexer("f0f1g2g1g0"), &["Unit f1", "Unit g1", "Err(TooDeep) g0"]);
}

both! { returns_for_a_field:
    enum Token {
        #[regex("v.", |lex| digit(lex.slice()))]
        #[regex("o.", |lex| option(lex.slice(), 7))]
        #[regex("r.", |lex| result(lex.slice(), 7))]
        #[regex("f.", |lex| filter(lex.slice(), 7))]
        #[regex("g.", |lex| filter_result(lex.slice(), 7))]
        Field(u8),
    }
    check(Token::lexer("v3o1o0r1r0"), &["Field(3) v3", "Field(7) o1", "Err(Rejected) o0", "Field(7) r1", "Err(TooDeep) r0"]);
    check(Token::lexer("f0f1g2g1g0"), &["Field(7) f1", "Field(7) g1", "Err(TooDeep) g0"]);
}

both! { returns_of_the_token_itself:
    enum Token {
        #[regex("v.", |_| Token::Other(7))]
        #[regex("o.", |lex| option(lex.slice(), Token::Other(7)))]
        #[regex("r.", |lex| result(lex.slice(), Token::Other(7)))]
        #[regex("f.", |lex| filter(lex.slice(), Token::Other(7)))]
        #[regex("g.", |lex| filter_result(lex.slice(), Token::Other(7)))]
        Unit,
        Other(u8),
    }
    check(Token::lexer("v0o1o0r1r0"), &["Other(7) v0", "Other(7) o1", "Err(Rejected) o0", "Other(7) r1", "Err(TooDeep) r0"]);
    check(Token::lexer("f0f1g2g1g0"), &["Other(7) f1", "Other(7) g1", "Err(TooDeep) g0"]);
}

both! { returns_for_a_skip:
    #[lexer(skip("u.", |_| ()), skip("s.", |_| Skip), skip("h.", lexer_runtime::skip))]
    #[lexer(skip("b.", |lex| digit(lex.slice()) == 1))]
    #[lexer(skip("r.", |lex| result(lex.slice(), ())), skip("t.", callback = |lex| result(lex.slice(), Skip)))]
    enum Token { #[token(".")] Dot }
    check(Token::lexer("u0s0h0b1r1t1."), &["Dot ."]);
    check(Token::lexer("b0r0t0"), &["Err(Rejected) b0", "Err(TooDeep) r0", "Err(TooDeep) t0"]);
}

both! { a_field_that_looks_like_a_verdict_is_a_value:
    enum Token {
        #[regex("b.", |lex| digit(lex.slice()) == 1)] Bool(bool),
        #[regex("o.", |lex| option(lex.slice(), 7_u8))] Maybe(Option<u8>),
    }
    check(Token::lexer("b0o0o1"), &["Bool(false) b0", "Maybe(None) o0", "Maybe(Some(7)) o1"]);
}

both! { a_field_without_a_callback_converts_the_slice:
    enum Token<'s> {
        #[token("a")] Borrowed(&'s str),
        #[token("b")] Owned(String),
        #[token("c")] Cow(std::borrow::Cow<'s, str>),
    }
    check(Token::lexer("abc"), &[r#"Borrowed("a") a"#, r#"Owned("b") b"#, r#"Cow("c") c"#]);
}

both! { ways_to_write_one:
    enum Token {
        #[token("a", width)]
        #[token("bb", priority = 9, callback = width)]
        #[token("c", Token::constant::<3>)]
        #[token("d", |lex: &mut Lexer<Token>| lex.span().start)]
        #[token("e", |lex| std::collections::HashMap::<u8, u8>::new().len() + lex.span().len(), priority = 9)]
        #[token("f", |lex| { if lex.remainder().is_empty() { return None; } Some(6) })]
        #[regex("[0-9]", |lex| Some(lex.slice().parse::<usize>().ok()? * 2),)]
        N(usize),
    }
    fn width(lex: &Lexer<Token>) -> usize {
        lex.slice().len()
    }
    impl Token {
        fn constant<const N: usize>(_: &mut Lexer<Self>) -> usize {
            N
        }
    }
    check(Token::lexer("abbcdef4f"), &["N(1) a", "N(2) bb", "N(3) c", "N(4) d", "N(1) e", "N(6) f", "N(8) 4", "Err(Rejected) f"]);
}

both! { each_runs_once_and_no_sooner_than_its_token:
    #[lexer(extras = usize, skip(" ", |lex| lex.extras += 1))]
    enum Token { #[regex("[a-z]+", |lex| lex.extras += 1)] Word }
    let text = "ab ".repeat(10_000);
    let mut lexer = Token::lexer(&text);
    for count in 0..10_000 {
        assert_eq!((lexer.next(), lexer.extras), (Some(Ok(Token::Word)), 2 * count + 1));
    }
    assert_eq!((lexer.next(), lexer.extras), (None, 20_000));
}

both! { a_callback_may_lex_on:
    #[lexer(skip " ")]
    enum Token { #[token("#", |lex| lex.nth(1).is_some())] DropTwo, #[regex("[a-z]+")] Word }
    let text = "a # b c ".repeat(3_000);
    let tokens: Result<Vec<_>, _> = Token::lexer(&text).collect();
    assert_eq!(tokens, Ok(vec![[Token::Word, Token::DropTwo]; 3_000].concat()));
}
