//! Parses search queries with LALRPOP. The `extern` block of `query.lalrpop` names the tokens.
//!
//! `cargo run -p lexer-parsers --example lalrpop -- 'tea and not (milk or "cane sugar")'`

use std::process::ExitCode;

use lalrpop_util::{ParseError, lalrpop_mod};
use lexer_runtime::{Error, Lexer};

lalrpop_mod!(query);

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(display, skip r"\s+")]
pub enum Token<'s> {
    #[token("and", ignore(case))]
    And,
    #[token("or", ignore(case))]
    Or,
    #[token("not", ignore(case))]
    Not,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"\w+")]
    #[regex(r#""[^"]*""#, |lex| lex.slice().trim_matches('"'))]
    #[lexer(name = "word")]
    Word(&'s str),
}

#[derive(Debug, PartialEq)]
pub enum Query<'s> {
    Word(&'s str),
    Not(Box<Self>),
    And(Box<Self>, Box<Self>),
    Or(Box<Self>, Box<Self>),
}

fn parse(source: &str) -> Result<Query<'_>, ParseError<usize, Token<'_>, Error>> {
    let mut lex = Token::lexer(source);
    // LALRPOP takes `(start, token, end)`, and hands a lexer's error back as it is.
    let tokens = std::iter::from_fn(|| {
        Some(match lex.next()? {
            Ok(token) => Ok((lex.span().start, token, lex.span().end)),
            Err(error) => Err(lex.locate(error)),
        })
    });
    query::QueryParser::new().parse(tokens)
}

fn main() -> ExitCode {
    let source = std::env::args().nth(1);
    match parse(source.as_deref().unwrap_or(r#"tea AND NOT (milk OR "cane sugar")"#)) {
        Ok(query) => {
            println!("{query:?}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[test]
fn not_binds_tightest_and_or_loosest() {
    let query = parse(r#"order OR not "a b" and (c)"#).unwrap();
    assert_eq!(format!("{query:?}"), r#"Or(Word("order"), And(Not(Word("a b")), Word("c")))"#);
}

#[test]
fn errors_of_both_stages_name_their_place() {
    assert_eq!(parse("a or\n ?").unwrap_err().to_string(), "2:2: unexpected `?`");
    let message = parse("a or and").unwrap_err().to_string();
    assert!(message.contains("`and` found at 5:8"), "{message}");
}
