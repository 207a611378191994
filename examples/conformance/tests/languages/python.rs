use lexer_conformance::{lex, tokenize};

const SAMPLE: &str = include_str!("../../../samples/sample.py");

fn kinds(source: &str) -> String {
    let kinds: Vec<_> = lex::python(source).into_iter().map(|lexeme| lexeme.kind).collect();
    kinds.join(" ")
}

/// The listing is recorded, so that the tests need no Python. To renew it, in this package:
/// `python3 listing.py ../samples/sample.py > tests/languages/sample.py.tokens`
#[test]
fn the_sample_is_lexed_as_by_tokenize() {
    let listing = include_str!("sample.py.tokens");
    let outcome = tokenize::check(&SAMPLE.replace("\r\n", "\n"), listing);
    assert_eq!(outcome, Ok(listing.lines().count()));
}

#[test]
fn how_the_sample_was_saved_changes_no_token() {
    let clean = SAMPLE.replace("\r\n", "\n");
    for saved in [
        format!("\u{FEFF}{clean}"),
        clean.replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        clean.trim_end().to_owned(),
    ] {
        assert_eq!(kinds(&saved), kinds(&clean));
    }
}

#[test]
fn one_line_closes_many_blocks() {
    let source: String = (0..=100).map(|depth| " ".repeat(depth) + "a\n").collect();
    let expected = format!("Name Newline {}Name Newline EndMarker", "Dedent ".repeat(100));
    assert!(kinds(&(source + "b\n")).ends_with(&expected));
}

#[test]
fn a_tab_reaches_the_next_multiple_of_eight() {
    assert_eq!(kinds("  \ta\n        b\n"), "Indent Name Newline Name Newline Dedent EndMarker");
}

#[test]
fn the_end_of_the_input_closes_what_is_open() {
    assert_eq!(kinds(""), "EndMarker");
    assert_eq!(kinds("# a"), "Comment Nl EndMarker");
    assert_eq!(kinds(" a # b"), "Indent Name Comment Newline Dedent EndMarker");
    assert_eq!(kinds("((\n"), "Op Op Nl Error Newline EndMarker");
}

#[test]
fn lexing_goes_on_after_an_error() {
    assert_eq!(kinds("  a\n b\n"), "Indent Name Newline Error Dedent Name Newline EndMarker");
    assert_eq!(kinds("'a\nb ?\n"), "Error Newline Name Error Newline EndMarker");
    assert_eq!(kinds("'''a'\nb\n"), "Error Newline EndMarker");
    assert_eq!(kinds("rb'a\n"), "Error Newline EndMarker");
}
