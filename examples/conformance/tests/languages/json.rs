use lexer_conformance::lex::json;

use crate::dump;

#[test]
fn every_token() {
    assert_eq!(
        dump(json, r#"{"é\u00e9\"":null}"#),
        r#"OpenBrace({) String("é\u00e9\"") Colon(:) Null(null) CloseBrace(})"#
    );
    assert_eq!(
        dump(json, "[true,false -0.5E+3]"),
        "OpenBracket([) True(true) Comma(,) False(false) Number(-0.5E+3) CloseBracket(])"
    );
}

#[test]
fn what_the_standard_forbids_is_an_error() {
    assert_eq!(dump(json, "1. +2 nul"), "Number(1) Error(.) Error(+) Number(2) Error(nul)");
    assert_eq!(dump(json, "\"a\n1"), "Error(\"a) Number(1)");
    assert_eq!(dump(json, r#""\x"#), r#"Error("\x)"#);
    assert_eq!(dump(json, "Infinity"), "Error(Infinity)");
}
