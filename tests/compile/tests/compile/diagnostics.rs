//! The snapshots in `ui/`, and what must survive when they are rewritten.

use std::fs;

use crate::scratch::Scratch;

/// For a snapshot, words that one of its messages must hold.
const REQUIRED: &[(&str, &[&str])] = &[
    ("patterns", &["Digits", "empty"]),
    ("patterns", &["(?=", "`followed_by"]),
    ("patterns", &["(?!", "`not_followed_by"]),
    ("patterns", &["back-reference", "bump_until"]),
    ("literals", &["const", "subpattern"]),
    ("ties", &["Lower", "Upper", "q7", "priority"]),
    ("unreachable", &["While", "Word"]),
    ("limits", &["Code", "state_limit"]),
    ("limits", &["NFA", "Million", "state_limit"]),
    ("limits", &["steps", "Optional", "state_limit"]),
    ("limits", &["250 levels"]),
    ("enum_options", &["bakend", "`backend`"]),
    ("rule_options", &["Txet", "`Text`"]),
    ("subpatterns", &["digt", "`digit`"]),
    ("subpatterns", &["list -> item -> list"]),
    ("look_behind", &["at most 64", "modes"]),
    ("look_behind", &["(?<!", "`not_preceded_by"]),
    ("mode_options", &["`includes`", "`C` → `A` → `B` → `C`"]),
    ("mode_options", &["`otherwise`", "`B` → `A` → `B`"]),
    ("mode_options", &["`fallback`", "fallback, mode = Text"]),
    ("old_logos", &["#[error]", "fallback"]),
    ("old_logos", &["source", "utf8 = false"]),
    ("callback_types", &["returns `usize`", "holds `bool`"]),
    ("groups", &["vaule", "`value`"]),
    ("groups", &["digts", "`digits`"]),
    ("groups", &["unit", "Option"]),
    ("field_forms", &["`field_errors`", "write it alone"]),
    ("field_forms", &["`n` has no group", "make the field an `Option`"]),
    ("field_forms", &["`count` has no group"]),
    ("field_forms", &["`flag` has no group", "(?<flag>"]),
    ("field_forms", &["parameter `n` must be an `Option`"]),
    ("field_forms", &["`field_errors` goes on the enum"]),
    ("field_types", &["`u16` needs a group that takes part"]),
    ("field_types", &["`FromStr` error", "`Problem`"]),
    ("field_types", &["`field_errors`, which goes on the enum"]),
    ("unfinished", &["`unfinished` is an option of a rule"]),
    ("unfinished", &["takes the error itself", "error(Type, callback)"]),
    ("unfinished_types", &["is given a `Problem`", "error type, `LexError`"]),
    ("unfinished", &["`Equal`", "never applies"]),
    ("misuse", &["`popp`", "`pop`"]),
    ("misuse", &["`ignore_case`", "`ignore(case)`"]),
    ("misuse", &["`Opaque`", "from text"]),
    ("syntax", &["expected `,`"]),
    ("syntax", &["need braces", "`|lex| { … }`"]),
    ("syntax", &["documents nothing", "before the name of a mode"]),
    ("syntax", &["doc comments, but no other attribute"]),
    ("user_types", &["Borrowed", "borrows", "Stream"]),
    ("emit", &["`emit`", "`Clone`, `Send` and `Sync`"]),
    ("emit", &["`emit`", "borrow", "`Span`"]),
    ("every_stage", &["backend", "fast"]),
    ("every_stage", &["mode", "Txt"]),
    ("every_stage", &["unclosed"]),
    ("every_stage", &["Name", "Hex"]),
];

/// The files whose errors come from the type checker. In any other, such an error follows on.
const TYPE_ERRORS: &[&str] =
    &["callback_types", "emit", "field_types", "misuse", "unfinished_types", "user_types"];

#[test]
fn messages_match_their_snapshots() {
    // The cases run when this is dropped, before their snapshots are read below.
    trybuild::TestCases::new().compile_fail("ui/*.rs");

    for (name, words) in REQUIRED {
        let snapshot = fs::read_to_string(format!("ui/{name}.stderr")).unwrap();
        // The text before the arrow is the message, and the rest quotes the source.
        let mut messages = snapshot.split("\n\n").filter_map(|error| error.split("-->").next());
        assert!(
            messages.any(|message| words.iter().all(|word| message.contains(word))),
            "no message in ui/{name}.stderr holds {words:?}"
        );
    }
    for entry in fs::read_dir("ui").unwrap() {
        let path = entry.unwrap().path().with_extension("stderr");
        let snapshot = fs::read_to_string(&path).unwrap();
        assert!(!snapshot.contains("panicked"), "{path:?} has a panic");
        assert!(!snapshot.contains("unparsable"), "{path:?} has output that is not Rust");
        assert!(
            TYPE_ERRORS.iter().any(|name| path.file_stem().unwrap() == *name)
                || !snapshot.contains("error[E"),
            "{path:?} has an error that follows on"
        );
    }
}

#[test]
fn a_rule_that_never_wins_is_only_a_warning() {
    let warnings = Scratch::new("warning").check(
        r#"#[derive(lexer_runtime::Lexer)]
        pub enum Token { #[regex("[a-z]+", priority = 50)] Word, #[token("while")] While }"#,
    );
    assert!(warnings.unwrap().contains("can never win"));
}

#[test]
fn rules_that_do_less_than_they_seem_to_are_warned_of() {
    let scratch = Scratch::new("idle");
    for (options, rule, words) in [
        ("", r#"regex(";[a-z]*?")"#, "can never repeat"),
        ("modes(Code, Text)", r#"token("a", push = Text)"#, "`Text`, which has no rule"),
        ("modes(Code, Text)", r#"token("a", switch = Text)"#, "`Text`, which has no rule"),
    ] {
        let check = |allow| {
            scratch.check(&format!("#[derive(lexer_runtime::Lexer)] #[lexer({options})] {allow} pub enum Token {{ #[{rule}] A }}")).unwrap()
        };
        assert!(check("").contains(words), "{rule}");
        assert_eq!(check("#[lexer(allow(unreachable))]"), "");
    }
}

#[test]
fn a_named_group_that_nothing_uses_is_warned_of() {
    let scratch = Scratch::new("unused_group");
    let source = |head: &str, variant: &str| {
        format!("#[derive(lexer_runtime::{head}] pub enum Token {{ {variant} }}")
    };
    let (mut quiet, lexer) = (String::new(), r#"Lexer)] #[lexer(subpattern part = "(?<n>[0-9])")"#);
    let variants = [
        (r#"#[regex("a(?<n>.)")] A(String)"#, "name the field, `{ n: … }`"),
        (r#"#[regex("b(?<n>.)")] B"#, "add a field `n`"),
        (r#"#[regex("c(?<n>.)", |_| 1)] C(u8)"#, "`|lex, n| …`"),
        (r#"#[regex("d", followed_by = "(?<n>.)")] D"#, "lies outside the token"),
    ];
    let unused = variants.map(|(variant, _)| variant).join(", ");
    let warnings = scratch.check(&source(lexer, &unused)).unwrap();
    for (variant, advice) in variants {
        assert!(warnings.contains(advice), "{variant}: {warnings}");
    }

    let used =
        r#"#[regex("a(?<_n>.)")] A, #[regex("b(?&part)")] B, #[regex("c(?&part)")] C { n: u8 }"#;
    for (module, head, variants) in [
        ("used", lexer, used),
        ("allowed", "Lexer)] #[lexer(allow(unreachable))", &unused),
        ("logos", "Logos)] #[logos(crate = lexer_runtime)", &unused),
    ] {
        quiet += &format!("pub mod {module} {{ {} }}", source(head, variants));
    }
    assert_eq!(scratch.check(&quiet).unwrap(), "");
}

#[test]
fn emit_says_what_it_needs() {
    let source = |option| {
        format!(
            "#[derive(lexer_runtime::Lexer, Clone)] {option}\n\
             pub enum Token {{ #[token(\"a\", |lex| lex.emit(Token::A, 0..1))] A }}"
        )
    };
    let scratch = Scratch::new("emit").with_only_the_derive();
    let errors = scratch.check(&source("")).unwrap_err();
    assert!(errors.contains("write `#[lexer(emit)]` on the enum"), "{errors}");
    let errors = scratch.check(&source("#[lexer(emit)]")).unwrap_err();
    assert!(errors.contains("needs the feature `alloc`"), "{errors}");
    assert!(errors.contains("due to 1 previous error"), "{errors}");
}

/// The enum is too long to keep as a file.
#[test]
fn too_many_kinds_of_token_are_refused() {
    let variants: String = (0..1 << 15).map(|n| format!("#[token(\"a\")] V{n},\n")).collect();
    let source = format!("#[derive(lexer_runtime::Lexer)] pub enum Token {{\n{variants}}}");
    let errors = Scratch::new("kinds").check(&source).unwrap_err();
    assert!(errors.contains("kinds of token at most"), "{errors}");
    assert!(errors.contains("due to 1 previous error"), "{errors}");
}
