use lexer_conformance::lex::javascript;
use lexer_conformance::{Lexeme, acorn};

use crate::dump;

/// The listing is recorded, so that the tests need no node. `listing.js` renews it.
#[test]
fn the_sample_is_lexed_as_by_acorn() {
    let sample = include_str!("../../../samples/sample.js").replace("\r\n", "\n");
    let listing = include_str!("sample.js.tokens");
    assert_eq!(acorn::check(&sample, listing), Ok(listing.lines().count()));
}

#[test]
fn a_slash_divides_only_after_a_value() {
    let has_regex = |source: &str| {
        let kinds: Vec<_> =
            javascript(source).into_iter().map(|Lexeme { kind, .. }| kind).collect();
        assert!(!kinds.iter().any(|kind| kind == Lexeme::ERROR), "{source}");
        kinds.last().is_some_and(|kind| kind == "Regex")
    };
    for before in ["", "a =", "return", "if (f(a))", "while (a) {}", "[", "`${", "++", "a /* */ +"]
    {
        assert!(has_regex(&format!("{before} /b/g")), "{before}");
    }
    for before in
        ["a", "1", "f(a)", "a[0]", "a++", "this", "a.return", "a?.if(b)", "``", "/a/", "a /**/"]
    {
        assert!(!has_regex(&format!("{before} /b/g")), "{before}");
    }
}

#[test]
fn templates_nest() {
    assert_eq!(
        dump(javascript, r"`a$${{b:`\`$`}}$c`"),
        r"Backquote(`) TemplateText(a$) Open(${) Open({) Name(b) Punctuator(:) Backquote(`) TemplateText(\`$) Backquote(`) Close(}) Close(}) TemplateText($c) Backquote(`)"
    );
}

#[test]
fn unclosed_text_is_an_error() {
    assert_eq!(dump(javascript, "a /* b"), "Name(a) Error(/* b)");
    assert_eq!(dump(javascript, "'a\n/b\n1"), "Error('a) Error(/b) Number(1)");
    for text in ["a", "a\n", "$", "a$$", "a\\", "$\\", "\\`"] {
        assert_eq!(dump(javascript, &format!("`{text}")), format!("Backquote(`) Error({text})"));
    }
}

#[test]
fn a_dot_before_a_digit_starts_a_number() {
    assert_eq!(
        dump(javascript, "a?.5:1_0n"),
        "Name(a) Punctuator(?) Number(.5) Punctuator(:) Number(1_0n)"
    );
}
