//! Judges the JavaScript example by the tokens that acorn's parser sees, as `listing.js` prints them.

use crate::{compare, lex, parse_listing};

/// The number of tokens in `source`, if the example gives the spans and kinds in `listing`.
pub fn check(source: &str, listing: &str) -> Result<usize, String> {
    let expected = parse_listing(listing)?;
    let mut found = lex::javascript(source);
    for lexeme in &mut found {
        // Only a parser knows that the `if` of `{ if: 1 }` is a name. A span tells which mark it is.
        match lexeme.kind.as_str() {
            "Name" | "Keyword" => "Word".clone_into(&mut lexeme.kind),
            "Open" | "Close" => "Punctuator".clone_into(&mut lexeme.kind),
            _ => {}
        }
    }
    compare(source, &found, &expected).map(|()| found.len())
}
