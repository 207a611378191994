//! What the derive says of look-behind, included modes, hidden ties and repeated groups, and how it
//! exports them.

use crate::scratch::Scratch;

fn token_enum(options: &str, variants: &str) -> String {
    format!("#[derive(lexer_runtime::Lexer)] #[lexer({options})] pub enum Token {{ {variants} }}")
}

#[track_caller]
fn assert_says(messages: &str, words: &[&str]) {
    assert!(words.iter().all(|word| messages.contains(word)), "not all of {words:?} in {messages}");
}

#[test]
fn a_look_behind_is_bounded() {
    let scratch = Scratch::new("look_behind_length");
    let check =
        |condition| scratch.check(&token_enum("", &format!(r#"#[token("a", {condition})] A"#)));
    assert_eq!(check(r#"preceded_by = "語{60}(é|.{4})""#).unwrap(), "");
    let too_long = check(r#"preceded_by = "語{60}(é|.{5})""#).unwrap_err();
    assert_says(&too_long, &["at most 64", "can match 65", "modes", "due to 1 previous error"]);
    let endless = check(r#"not_preceded_by = "b *""#).unwrap_err();
    assert_says(&endless, &["at most 64", "any number", "modes"]);
}

#[test]
fn a_look_behind_that_matches_everywhere_is_a_warning() {
    let scratch = Scratch::new("look_behind_empty");
    let check = |options, pattern: &str| {
        let variant = format!(r#"#[token("a", preceded_by = {pattern:?})] A"#);
        scratch.check(&token_enum(options, &variant)).unwrap()
    };
    assert_says(&check("", " {0,8}"), &["\" {0,8}\"", "matches everywhere"]);
    assert_eq!(check("allow(unreachable)", " {0,8}"), "");
    assert_eq!(check("", "(?m)^ {0,8}"), "");
}

#[test]
fn only_combinations_of_look_behinds_that_can_occur_count() {
    let scratch = Scratch::new("look_behind_cases");
    let check = |pattern: fn(usize) -> String| {
        let rule = |n| format!("#[token(\"{n};\", preceded_by = {:?})] V{n},", pattern(n));
        scratch.check(&token_enum("", &(0..12).map(rule).collect::<String>()))
    };
    assert_eq!(check(|n| format!("<{n}>")).unwrap(), "");
    let errors = check(|n| format!("a.{{{n}}}")).unwrap_err();
    assert_says(&errors, &["1000 combinations", "the look-behind", "state_limit"]);
}

#[test]
fn a_tie_that_an_unneeded_anchor_settles_is_a_warning() {
    let scratch = Scratch::new("hidden_tie");
    let check = |first: &str, second: &str| {
        let variants = format!("#[regex({first})] First, #[regex({second})] Second");
        scratch.check(&token_enum("", &variants)).unwrap()
    };
    let (plain, mixed) = (r#""[k-z]+""#, r#"r"[a-k]+|!\b""#);
    assert_says(&check(plain, mixed), &["First", "Second", "\"k\"", "priority = 3"]);
    assert_says(&check(r#""[a-k]+(!$)?""#, plain), &["First", "Second", "\"k\""]);
    assert_says(&check(mixed, r#""[k-z]+", followed_by = ";""#), &["First", "Second", "\"k\""]);
    for settled in [
        r#"r"[a-k]+|!\b", priority = 3"#,
        r#"r"[a-k]+\b|!""#,
        r#"r"[a-j]+|!\b""#,
        r#""[a-k]+", preceded_by = "!""#,
    ] {
        assert_eq!(check(settled, plain), "", "{settled}");
    }
}

#[test]
fn a_collection_over_a_repeated_group_is_a_warning() {
    let scratch = Scratch::new("repeated_group");
    let check = |options, variants: &str| scratch.check(&token_enum(options, variants)).unwrap();
    let repeated = r#"
        #[regex("a((?<plain>[0-9]),)+")] A { plain: Vec<u8> },
        #[regex("b(?<optional>[0-9]){0,2}")] B { optional: Option<std::vec::Vec<u8>> },
        #[regex("c(?&digit),(?&digit)")] C { twice: Vec<u8> },
        #[regex("d(?<parameter>[0-9])+", |_, parameter: Vec<u8>| parameter.len())] D(usize),
    "#;
    let messages = check(r#"subpattern digit = "(?<twice>[0-9])""#, repeated);
    assert_says(&messages, &["group `plain`", "group `optional`", "group `twice`"]);
    assert_says(&messages, &["group `parameter`", "last turn", "around the whole repetition"]);
    assert_eq!(check(r#"allow(unreachable), subpattern digit = "(?<twice>[0-9])""#, repeated), "");

    let boxed = r#"#[regex("(?<bytes>a+;)+")] A { bytes: Box<[u8]> }"#;
    assert_says(&check("utf8 = false", boxed), &["group `bytes`", "last turn"]);

    let meant = r#"
        #[regex("a(?<all>([0-9],)+)")] A { all: Vec<u8> },
        #[regex("b(?<once>[0-9]+)?")] B { once: Option<Vec<u8>> },
        #[regex("c(?<last>[0-9])+")] C { last: String },
    "#;
    assert_eq!(check("", meant), "");
}

#[test]
fn included_rules_tie_only_at_one_distance() {
    let scratch = Scratch::new("included_tie");
    let variants = r#"#[token("a", mode = Left)] A, #[token("a", mode = Right)] B"#;
    let check = |modes| scratch.check(&token_enum(modes, variants));
    assert_eq!(
        check("modes(Both(includes(Left, Right)), Left(includes = Right), Right)").unwrap(),
        ""
    );
    let errors = check("modes(Both(includes(Left, Right)), Left, Right)").unwrap_err();
    assert_says(&errors, &["in mode `Both`", "priority", "due to 1 previous error"]);
}

#[test]
fn a_mode_with_options_is_not_empty() {
    let scratch = Scratch::new("empty_modes");
    let check = |modes, more| {
        scratch
            .check(&token_enum(modes, &format!(r#"#[token("a", push = Next)] A, {more}"#)))
            .unwrap()
    };
    assert_eq!(check("modes(Main, Next(includes = Main))", ""), "");
    assert_eq!(check("modes(Main, Next(otherwise = pop))", ""), "");
    assert_eq!(check("modes(Main, Next)", "#[lexer(fallback, mode = Next)] Rest"), "");
    let warning = check("modes(Main, Next(otherwise = Last), Last)", "");
    assert_says(&warning, &["`otherwise` of `Next`", "`Last`, which has no rule"]);
}

#[test]
fn the_export_names_each_start() {
    let scratch = Scratch::new("export_starts");
    let options = r#"export_dir = "out", modes(Main, Inner(includes = Main, otherwise = pop))"#;
    let variants =
        r#"#[token("a", preceded_by = "!")] A, #[token("b", mode = Inner)] B, #[token("!")] Bang"#;
    assert_eq!(scratch.check(&token_enum(options, variants)).unwrap(), "");
    let text = scratch.read("out/token.txt");
    assert_says(
        &text,
        &["Main after \"!\"", "Inner (otherwise pop)", "Inner after \"!\" (otherwise pop)"],
    );
    assert_says(&scratch.read("out/token.dot"), &[r#"Main after \"!\""#]);
    assert_says(&scratch.read("out/token.mmd"), &["Main after #34;#33;#34;"]);
}
