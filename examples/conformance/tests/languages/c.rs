use lexer_conformance::lex;

fn dump(source: &str) -> String {
    crate::dump(lex::c, source)
}

#[test]
fn keywords_are_whole_names() {
    assert_eq!(
        dump("do double doubles _Bool é$"),
        "Do(do) Double(double) Identifier(doubles) Bool(_Bool) Identifier(é$)"
    );
}

#[test]
fn operators_are_as_long_as_they_can_be() {
    assert_eq!(dump("+++ <<= ->"), "Increment(++) Plus(+) ShiftLeftAssign(<<=) Arrow(->)");
    assert_eq!(dump(".. ..."), "Dot(.) Dot(.) Ellipsis(...)");
}

#[test]
fn literals() {
    for number in ["0", "0x1Fu", "1'000", ".5f", "1.e+3", "0x1p-2"] {
        assert_eq!(dump(number), format!("Number({number})"));
    }
    assert_eq!(dump(r#"L'\'' u8"a\"" """#), r#"Character(L'\'') String(u8"a\"") String("")"#);
}

#[test]
fn a_backslash_joins_lines_of_any_ending() {
    for end in ["\n", "\r\n", "\r"] {
        assert_eq!(dump(&format!("a \\{end}// b \\{end} c{end}d")), "Identifier(a) Identifier(d)");
        assert_eq!(dump(&format!("\"a\\{end}\"")), format!("String(\"a\\{end}\")"));
    }
}

#[test]
fn directives() {
    assert_eq!(dump("#if a##b"), "Hash(#) If(if) Identifier(a) HashHash(##) Identifier(b)");
    assert_eq!(dump("# error don't\n1"), "Diagnostic(# error don't) Number(1)");
}

#[test]
fn unclosed_text_is_an_error() {
    assert_eq!(dump("/*/ */ 1 /* a"), "Number(1) Error(/* a)");
    assert_eq!(dump("/***/ /* **"), "Error(/* **)");
    assert_eq!(dump("\"a\n1"), "Error(\"a) Number(1)");
}
