use crate::automaton::*;

/// The DFA of `patterns`, each state labelled with the first that matches there.
fn build(
    patterns: &[&str],
    unit: Unit,
    limits: Limits,
) -> Result<(Dfa<Option<PatternId>>, Alphabet), TooLarge> {
    let mut parser = regex_syntax::ParserBuilder::new();
    let regexes: Vec<_> =
        patterns.iter().map(|text| parser.utf8(false).build().parse(text).unwrap()).collect();
    let patterns: Vec<_> = regexes.iter().map(Pattern::new).collect();
    let nfa = Nfa::new(&patterns, unit, limits)?;
    let dfa = determinise(&nfa, &[(0..patterns.len()).map(PatternId).collect()], limits)?.dfa;
    Ok((dfa.map_labels(|matches| matches.first().map(|found| found.0)), nfa.alphabet))
}

/// The live states and the classes of the minimal DFA.
fn size(patterns: &[&str], unit: Unit) -> (usize, usize) {
    let (dfa, alphabet) = build(patterns, unit, Limits::DEFAULT).unwrap();
    let mut minimal = minimise(&dfa);
    let classes = merge_classes(&alphabet, &mut [&mut minimal]).len;
    (minimal.len() - 1, classes)
}

#[test]
fn the_calculator_has_18_states_and_14_classes() {
    let calculator = [
        ":=",
        r"\+",
        "-",
        r"\*",
        "/",
        r"\(",
        r"\)",
        "[a-zA-Z][a-zA-Z0-9]*",
        r"[0-9]+|[0-9]*(\.[0-9]|[0-9]\.)[0-9]*",
        r"[ \t\n]+",
        r"(?-u)/\*([^*]|\*+[^*/])*\*+/|//[^\n]*\n",
    ];
    assert_eq!(size(&calculator, Unit::Byte), (18, 14));
}

#[test]
fn textbook_patterns_have_three_states() {
    assert_eq!(size(&["[A-Z][a-z]+"], Unit::Char), (3, 3));
    assert_eq!(size(&["r[0-9]+"], Unit::Char), (3, 3));
}

#[test]
fn states_of_different_tokens_never_merge() {
    assert_eq!(size(&["ab|cb"], Unit::Char).0, 3);
    assert_eq!(size(&["ab", "cb"], Unit::Char).0, 5);
}

#[test]
fn a_unicode_class_is_one_transition() {
    assert_eq!(size(&[r"@\p{L}{1,12}"], Unit::Char), (14, 3));
}

#[test]
fn surrogates_make_no_class() {
    assert_eq!(size(&[r"[\x00-\u{D7FF}]a", r"[\u{E000}-\u{10FFFF}]"], Unit::Char).1, 3);
}

#[test]
fn a_unicode_class_over_bytes_takes_just_its_characters() {
    let (dfa, alphabet) = build(&[r"\p{Lu}"], Unit::Byte, Limits::DEFAULT).unwrap();
    let accepts = |bytes: &[u8]| {
        let last = bytes
            .iter()
            .fold(dfa.starts[0][0], |state, &byte| dfa.next(state, alphabet.class_of(byte.into())));
        dfa.label(last).is_some()
    };
    for (text, is_upper) in [
        ("A", true),
        ("a", false),
        ("Ж", true),
        ("ж", false),
        ("Ａ", true),
        ("𝐀", true),
        ("𝐚", false),
    ] {
        assert_eq!(accepts(text.as_bytes()), is_upper, "{text}");
    }
    assert!(!accepts(b"\xC1\x81"), "an overlong `A`");
}

#[test]
fn all_characters_take_eight_states_over_bytes() {
    // The ninth accepts.
    assert_eq!(size(&["(?s)."], Unit::Byte).0, 9);
}

#[test]
fn a_limit_blames_the_pattern_that_grows() {
    let blame = |patterns: &[&str]| {
        let error = build(patterns, Unit::Char, Limits { states: 500 }).err().unwrap();
        (error.limit, error.pattern.0)
    };
    assert_eq!(blame(&["[0-9a-z]+", "[01]*1[01]{24}", "0000"]), (Limit::DfaStates, 1));
    assert_eq!(blame(&["x", "a{1000}{199}", "b{2000}"]), (Limit::NfaStates, 1));
}
