//! Parses search queries with LALRPOP. The `extern` block of `query.lalrpop` names the tokens.
//!
//! `cargo run -p lexer-parsers --example lalrpop -- FILE`

#[path = "../../input/mod.rs"]
mod input;

use std::process::ExitCode;

use lalrpop_util::{ParseError, lalrpop_mod};
use lexer_runtime::{Error, Lexer};

lalrpop_mod!(query);

const MAX_TOKENS: usize = 1000;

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

fn describe(source: &str) -> Result<String, String> {
    // Each operator adds a level to the tree, and printing or dropping it recurses.
    if Token::lexer(source).nth(MAX_TOKENS).is_some() {
        return Err(format!("the query has more than {MAX_TOKENS} tokens"));
    }
    let (span, expected) = match parse(source) {
        Ok(query) => return Ok(format!("{query:?}")),
        Err(ParseError::UnrecognizedToken { token: (start, _, end), expected }) => {
            (start..end, expected)
        }
        Err(ParseError::UnrecognizedEof { location, expected }) => (location..location, expected),
        Err(error) => return Err(error.to_string()),
    };
    // LALRPOP's own message gives byte offsets, not a line and a column.
    let message = format!("expected {}", expected.join(" or "));
    Err(Token::lexer(source).locate_span(span, message).to_string())
}

fn main() -> ExitCode {
    input::run(r#"tea AND NOT (milk OR "cane sugar")"#, |source, out| {
        Ok(writeln!(out, "{}", describe(source)?)?)
    })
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

#[test]
fn a_syntax_error_is_reported_with_its_line_and_column() {
    let expected = r#"expected "not" or "(" or word"#;
    assert_eq!(describe("a or\n and").unwrap_err(), format!("2:2: {expected} at `and`"));
    assert_eq!(describe("a or").unwrap_err(), format!("1:5: {expected}"));
}

#[test]
fn a_query_that_could_overflow_the_stack_is_refused() {
    let query = |count| "not ".repeat(count) + "a";
    assert!(describe(&query(MAX_TOKENS - 1)).unwrap().starts_with("Not(Not("));
    assert_eq!(describe(&query(MAX_TOKENS)).unwrap_err(), "the query has more than 1000 tokens");
}
