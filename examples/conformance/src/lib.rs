//! The example lexers on every back end, and independent lexers to judge them by.

pub mod acorn;
pub mod lex;
pub mod rustc;
pub mod tokenize;

use std::fmt::Debug;

use lexer_runtime::Span;

/// A token in a form that all the lexers share.
#[derive(Clone, Debug, PartialEq)]
pub struct Lexeme {
    pub kind: String,
    pub span: Span,
}

impl Lexeme {
    /// The kind of text that is no token.
    pub const ERROR: &str = "Error";

    pub fn new(kind: &str, span: Span) -> Self {
        Self { kind: kind.to_owned(), span }
    }

    fn of<T: Debug, E>((token, span): (Result<T, E>, Span)) -> Self {
        let kind = token.map_or_else(|_| Self::ERROR.to_owned(), |token| format!("{token:?}"));
        Self { kind, span }
    }
}

/// Reads lines such as `NAME 4..9`.
fn parse_listing(listing: &str) -> Result<Vec<Lexeme>, String> {
    let parse = |line: &str| {
        let (kind, span) = line.split_once(' ')?;
        let (start, end) = span.split_once("..")?;
        Some(Lexeme::new(kind, start.parse().ok()?..end.parse().ok()?))
    };
    listing
        .lines()
        .map(|line| parse(line).ok_or_else(|| format!("bad line in the listing: {line:?}")))
        .collect()
}

/// Compares two lexings of `source`. The error describes the first difference.
pub fn compare(source: &str, found: &[Lexeme], expected: &[Lexeme]) -> Result<(), String> {
    let describe = |lexeme: Option<&Lexeme>| match lexeme {
        Some(Lexeme { kind, span }) => {
            format!("{kind} {:?} at {span:?}", source.get(span.clone()).unwrap_or("?"))
        }
        None => "nothing".to_owned(),
    };
    (0..found.len().max(expected.len()))
        .map(|index| (found.get(index), expected.get(index)))
        .find(|(found, expected)| found != expected)
        .map_or(Ok(()), |(found, expected)| {
            Err(format!("found {}, expected {}", describe(found), describe(expected)))
        })
}
