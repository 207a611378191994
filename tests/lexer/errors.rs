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
