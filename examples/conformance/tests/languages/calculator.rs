use lexer_conformance::lex::calculator;

use crate::dump;

#[test]
fn every_token() {
    assert_eq!(
        dump(calculator, "x1:=(1.+.5)"),
        "Name(x1) Assign(:=) Open(() Number(1.) Plus(+) Number(.5) Close())"
    );
    assert_eq!(dump(calculator, "-2*/"), "Minus(-) Number(2) Times(*) Divide(/)");
}

#[test]
fn a_comment_ends_with_any_line_or_with_the_input() {
    assert_eq!(dump(calculator, "//\r1//\r\n2/***/3//"), "Number(1) Number(2) Number(3)");
}

#[test]
fn half_a_token_is_an_error() {
    assert_eq!(dump(calculator, ": . /* 1"), "Error(:) Error(.) Error(/* 1)");
}
