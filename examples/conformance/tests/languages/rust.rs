use lexer_conformance::{lex, rustc};

/// The tokens of `source`, which must also be the compiler's.
fn dump(source: &str) -> String {
    rustc::check(source).unwrap();
    crate::dump(lex::rust, source)
}

#[test]
fn a_dot_after_digits() {
    assert_eq!(dump("1..2"), "Integer(1) Dot(.) Dot(.) Integer(2)");
    assert_eq!(
        dump("1.max 1._a"),
        "Integer(1) Dot(.) Identifier(max) Integer(1) Dot(.) Identifier(_a)"
    );
    assert_eq!(dump("1.e3"), "Integer(1) Dot(.) Identifier(e3)");
    assert_eq!(dump("1.5e-3f32 1e3 1."), "Float(1.5e-3f32) Float(1e3) Float(1.)");
    assert_eq!(dump("0x1e+2u8"), "Integer(0x1e) Plus(+) Integer(2u8)");
}

#[test]
fn lifetimes_and_characters() {
    assert_eq!(dump("'a 'a' 'static"), "Lifetime('a) Character('a') Lifetime('static)");
    assert_eq!(dump("'a,'b"), "Lifetime('a) Comma(,) Lifetime('b)");
    assert_eq!(dump(r"'\'' b'\x7f' '🌲'"), r"Character('\'') Character(b'\x7f') Character('🌲')");
}

#[test]
fn a_raw_string_ends_at_as_many_hashes() {
    assert_eq!(dump(r###"r##"a"#b"## r#a"###), r###"RawString(r##"a"#b"##) Identifier(r#a)"###);
    assert_eq!(dump(r#"br"\" cr""x"#), r#"RawString(br"\") RawString(cr""x)"#);
    assert_eq!(dump(r#"r#"a" b"#), r#"Error(r#"a" b)"#);
}

#[test]
fn comments_nest() {
    assert_eq!(dump("/* /* */ */ fn"), "BlockComment(/* /* */ */) Fn(fn)");
    assert_eq!(dump("/*/ /**/ fn"), "Error(/*/ /**/ fn)");
}

#[test]
fn a_shebang_is_no_attribute_and_comes_first() {
    assert_eq!(dump("#!/bin/run\n#!/"), "Shebang(#!/bin/run) Pound(#) Bang(!) Slash(/)");
    assert_eq!(dump("#!["), "Pound(#) Bang(!) OpenBracket([)");
}

#[test]
fn the_sample_and_the_example_itself_are_lexed_as_by_the_compiler() {
    assert!(rustc::check(include_str!("../../../samples/sample.rs")).unwrap() > 50);
    assert!(rustc::check(include_str!("../../../languages/rust.rs")).unwrap() > 500);
}

#[test]
fn tokens_that_touch_are_split_as_by_the_compiler() {
    let pieces = [
        " 1",
        " 0.5",
        " 2e+3",
        ".",
        "..",
        "_ ",
        "max ",
        "self ",
        " 'a ",
        " 'a'",
        " \"\\\"\"",
        " r#\"\"\"#",
        "/* /**/ */",
        "// a\n",
        "<",
        "-",
        "\n",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..1000 {
        let source = crate::shuffle(&mut rng, &pieces, 12);
        assert_eq!(rustc::check(&source).err(), None, "in {source:?}");
    }
}
