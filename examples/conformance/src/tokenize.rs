//! Judges the Python example by a listing from Python's `tokenize`, as `listing.py` prints it.

use crate::{compare, lex, parse_listing};

/// The number of tokens in `source`, if the example gives the spans and kinds in `listing`.
pub fn check(source: &str, listing: &str) -> Result<usize, String> {
    let expected = parse_listing(listing)?;
    let mut found = lex::python(source);
    for lexeme in &mut found {
        lexeme.kind.make_ascii_uppercase();
    }
    compare(source, &found, &expected).map(|()| found.len())
}
