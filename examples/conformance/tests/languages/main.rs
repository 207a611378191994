//! The example lexers on small samples. Every call of a `lex` function runs all the back ends.

mod c;
mod calculator;
mod javascript;
mod json;
mod python;
mod rust;
mod template;

use lexer_conformance::Lexeme;

/// Each token as `Kind(text)`.
fn dump(lex: fn(&str) -> Vec<Lexeme>, source: &str) -> String {
    let show = |Lexeme { kind, span }| format!("{kind}({})", &source[span]);
    lex(source).into_iter().map(show).collect::<Vec<_>>().join(" ")
}

/// Up to `most` of `pieces`, in any order.
fn shuffle(rng: &mut fastrand::Rng, pieces: &[&str], most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

/// The copies put each token at many places in a block of the masks.
#[test]
fn a_repeated_sample_gives_its_tokens_repeated() {
    use lexer_conformance::lex;

    let check = |lex: fn(&str) -> Vec<Lexeme>, sample: &str| {
        let kinds = |source| lex(source).into_iter().map(|lexeme| lexeme.kind);
        let once: Vec<_> = kinds(sample).collect();
        assert!(!once.is_empty() && !once.contains(&Lexeme::ERROR.to_owned()));
        assert!(kinds(&sample.repeat(200)).eq(std::iter::repeat_n(once, 200).flatten()));
    };
    check(lex::c, include_str!("../../../samples/sample.c"));
    check(lex::calculator, include_str!("../../../samples/sample.calc"));
    check(lex::json, include_str!("../../../samples/sample.json"));
    check(lex::rust, include_str!("../../../samples/sample.rs"));
}
