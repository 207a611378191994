//! `export_dir`.

use std::fs::{self, File};
use std::time::{Duration, SystemTime};

use crate::scratch::Scratch;

const CALCULATOR: &str = include_str!("../../../../docs/calculator/token.rs");

fn token_enum(name: &str, options: &str, variants: &str) -> String {
    format!(
        "#[derive(lexer_runtime::Lexer)] #[lexer(export_dir = \"out/automata\", {options})]\n\
         pub enum {name} {{ {variants} }}\n"
    )
}

#[test]
fn the_calculator_has_the_textbook_automaton_on_each_back_end() {
    let scratch = Scratch::new("calculator");
    for backend in ["direct", "table"] {
        let source = CALCULATOR.replace("#[lexer(", &format!("#[lexer(backend = {backend}, "));
        scratch.check(&source).unwrap();
        let text = scratch.read("automata/token.txt");
        let [size, table, summary] = text.split("\n\n").collect::<Vec<_>>()[..] else {
            panic!("expected three parts in {text}");
        };
        assert_eq!(size, "18 states, 14 classes");
        assert_eq!(table.lines().count(), 1 + 18);
        assert_eq!(table.lines().next().unwrap().split_whitespace().count(), 1 + 14 + 1);
        assert!(summary.contains(&format!("back end: {backend}\n")), "{summary}");
        assert!(summary.contains("transition table size: "), "{summary}");
        assert!(summary.ends_with("rolls back to: Divide\n"), "{summary}");
        assert_eq!(
            scratch.read("automata/token.dot"),
            include_str!("../../../../docs/calculator/token.dot"),
            "the manual's graph is out of date: run scripts/refresh-snapshots"
        );
    }
}

#[test]
fn keywords_are_shown_as_states_even_when_hashed() {
    let scratch = Scratch::new("keywords");
    let variants = r#"#[token("while")] While, #[regex("[a-z]+")] Word"#;
    scratch.check(&token_enum("Token", "", variants)).unwrap();
    let text = scratch.read("out/automata/token.txt");
    assert!(text.starts_with("7 states, 7 classes\n"), "{text}");
    assert!(text.ends_with("rolls back to: nothing\n"), "{text}");
}

#[test]
fn the_states_of_unfinished_texts_are_labelled() {
    let scratch = Scratch::new("unfinished");
    let variants = r#"#[regex("(ab)*c", unfinished = unmatched)] Pairs"#;
    scratch.check(&token_enum("Token", "", variants)).unwrap();
    let text = scratch.read("out/automata/token.txt");
    // The start is a state of its own, and has no label.
    assert!(text.starts_with("4 states, "), "{text}");
    assert_eq!(text.matches("unfinished(Pairs)").count(), 2, "{text}");
    assert!(text.ends_with("rolls back to: nothing\n"), "{text}");
}

#[test]
fn labels_stay_text() {
    let scratch = Scratch::new("escapes");
    let variants = r#"#[token("\"\\<&|\n")] Marks, #[regex(r"[\[\]]")] Bracket"#;
    scratch.check(&token_enum("Token", "", variants)).unwrap();
    let dot = scratch.read("out/automata/token.dot");
    for label in [r#"\""#, r"\\\\", "<", "&amp;", "|", r"\\n", r"[\\[\\]]"] {
        assert!(dot.contains(&format!("[label=\"{label}\"]")), "no {label} in {dot}");
    }
    let mermaid = scratch.read("out/automata/token.mmd");
    for label in ["#34;", "#92;#92;", "#60;", "#38;", "#124;", "#92;n", "#91;#92;#91;#92;#93;#93;"]
    {
        assert!(mermaid.contains(&format!("-->|\"{label}\"|")), "no {label} in {mermaid}");
    }
}

#[test]
fn files_have_the_name_of_the_enum_in_lower_case() {
    let scratch = Scratch::new("names");
    let source = ["SqlToken", "r#Match"].map(|name| token_enum(name, "", r#"#[token("a")] A"#));
    scratch.check(&source.concat()).unwrap();
    let files = fs::read_dir(scratch.path("out/automata")).unwrap();
    let mut names: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
    names.sort();
    assert_eq!(
        names,
        ["match.dot", "match.mmd", "match.txt", "sqltoken.dot", "sqltoken.mmd", "sqltoken.txt"]
    );
}

#[test]
fn only_a_changed_file_is_rewritten() {
    let scratch = Scratch::new("unchanged");
    let paths =
        ["dot", "mmd", "txt"].map(|kind| scratch.path(&format!("out/automata/token.{kind}")));
    let source = |options| token_enum("Token", options, r#"#[token("a")] A"#);
    scratch.check(&source("backend = direct")).unwrap();
    let long_ago = SystemTime::UNIX_EPOCH + Duration::from_secs(1 << 30);
    for path in &paths {
        File::options().write(true).open(path).unwrap().set_modified(long_ago).unwrap();
    }
    // Only the text names the back end.
    scratch.check(&source("backend = table")).unwrap();
    let kept = paths.map(|path| path.metadata().unwrap().modified().unwrap() == long_ago);
    assert_eq!(kept, [true, true, false]);
}

#[test]
fn a_grammar_with_a_mistake_writes_nothing() {
    let scratch = Scratch::new("mistake");
    let errors = scratch.check(&token_enum("Token", "", r#"#[regex("a*")] A"#)).unwrap_err();
    assert!(errors.contains("empty string"), "{errors}");
    assert!(!scratch.path("out").exists());
}

/// Not a snapshot, because the message ends with the operating system's words.
#[test]
fn a_directory_that_cannot_be_made_is_a_warning() {
    let scratch = Scratch::new("blocked");
    fs::write(scratch.path("out"), "a file").unwrap();
    let warnings = scratch.check(&token_enum("Token", "", r#"#[token("a")] A"#)).unwrap();
    assert!(warnings.contains("cannot write the automaton to `out/automata`"), "{warnings}");
}
