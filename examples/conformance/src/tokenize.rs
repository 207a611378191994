//! Judges the Python example by a listing from Python's `tokenize`, as `listing.py` prints it.

use crate::{Lexeme, compare, lex};

/// The number of tokens in `source`, if the example gives the spans and kinds in `listing`.
pub fn check(source: &str, listing: &str) -> Result<usize, String> {
    let expected = listing
        .lines()
        .map(|line| parse(line).ok_or_else(|| format!("bad line in the listing: {line:?}")))
        .collect::<Result<Vec<_>, _>>()?;
    let mut found = lex::python(source);
    for lexeme in &mut found {
        lexeme.kind.make_ascii_uppercase();
    }
    compare(source, &found, &expected).map(|()| found.len())
}

/// Reads a line such as `NAME 4..9`.
fn parse(line: &str) -> Option<Lexeme> {
    let (kind, span) = line.split_once(' ')?;
    let (start, end) = span.split_once("..")?;
    Some(Lexeme::new(kind, start.parse().ok()?..end.parse().ok()?))
}
