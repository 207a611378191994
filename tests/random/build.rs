//! Writes each random grammar as token enums, one for each back end.

use std::{env, fs, path::Path};

use lexer_reference::{Callback, Case, Change, Grammar, Pattern, Rule, generate};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=LEXER_SEED");
    let seed =
        env::var("LEXER_SEED").map_or(0, |seed| seed.parse().expect("LEXER_SEED is a number"));
    let count = if cfg!(feature = "all-grammars") { 100 } else { 20 };
    let grammars: Vec<Grammar> = (0..count).map(|index| generate::grammar(seed, index)).collect();

    let (mut modules, mut entries) = (String::new(), String::new());
    for (index, grammar) in grammars.iter().enumerate() {
        // `morph` needs the same source type.
        let partner = (1..=count)
            .map(|step| (index + step) % count)
            .find(|&other| grammars[other].bytes == grammar.bytes)
            .unwrap_or(index);
        let source = if grammar.bytes { "bytes" } else { "utf8" };
        let modes = list(0..grammar.modes, |mode| format!("M{mode}"));
        let modes = if modes.is_empty() { modes } else { format!(", modes({modes})") };
        let backends: &[&str] = match index % 8 {
            0 | 2 | 5 => &["direct", "table", "default"],
            _ => &["direct", "table"],
        };
        for &backend in backends {
            let target = if backend == "default" { "table" } else { backend };
            modules += &format!(
                "mod g{index}_{backend} {{\n{}subject!({backend}, {source}, g{partner}_{target}{modes});\n}}\n",
                token_enum(grammar, backend, &modes),
            );
        }
        let subjects = list(backends, |backend| format!("g{index}_{backend}::SUBJECT"));
        entries += &format!(
            "Entry {{ source: {:?}, partner: {partner}, subjects: &[{subjects}] }},\n",
            token_enum(grammar, "default", &modes),
        );
    }
    let code = format!(
        "{modules}pub const SEED: u64 = {seed};\npub static ENTRIES: &[Entry] = &[\n{entries}];\n"
    );
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("grammars.rs"), code).expect("OUT_DIR is writable");
}

fn list<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(", ")
}

/// A variant's discriminant is its rule's index.
fn token_enum(grammar: &Grammar, backend: &str, modes: &str) -> String {
    let unmatched = format!("{:?}", grammar.unmatched).to_lowercase();
    let mut options =
        format!("allow(unreachable), extras = crate::Calls, unmatched = {unmatched}{modes}");
    for (wanted, option) in [
        (backend != "default", format!("backend = {backend}").as_str()),
        (grammar.bytes, "utf8 = false"),
        (grammar.keep_bom, "bom = keep"),
    ] {
        if wanted {
            options += &format!(", {option}");
        }
    }
    let (mut skips, mut variants) = (String::new(), String::new());
    for (index, rule) in grammar.rules.iter().enumerate() {
        let arguments = arguments(rule);
        if rule.skip {
            skips += &format!("#[lexer(skip({arguments}))]\n");
        } else {
            let attribute = if rule.is_token() { "token" } else { "regex" };
            variants += &format!("    #[{attribute}({arguments})] R{index} = {index},\n");
        }
    }
    if grammar.fallback {
        variants += "    #[lexer(fallback)] Fallback = crate::subject::FALLBACK,\n";
    }
    if grammar.end {
        variants += "    #[lexer(end)] End = crate::subject::END,\n";
    }
    format!(
        "#[derive(lexer_runtime::Lexer, Clone, Copy)]\n#[lexer({options})]\n{skips}pub enum Token {{\n{variants}}}\n"
    )
}

fn arguments(rule: &Rule) -> String {
    let pattern = match &rule.pattern {
        Pattern::Regex(regex) => format!("{regex:?}"),
        Pattern::Token(text) => match str::from_utf8(text) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", text.escape_ascii()),
        },
    };
    let options = [
        Some(pattern),
        rule.callback.map(|callback| {
            let body = callback_body(callback);
            format!("|lex| {{ let span = lex.span(); lex.extras.record(span); {body} }}")
        }),
        rule.priority.map(|priority| format!("priority = {priority}")),
        match rule.case {
            Case::Exact => None,
            Case::Ignore => Some("ignore(case)".into()),
            Case::IgnoreAscii => Some("ignore(ascii_case)".into()),
        },
        rule.context.as_ref().map(|context| {
            let not = if context.negated { "not_" } else { "" };
            format!("{not}followed_by = {:?}", context.regex)
        }),
        (!rule.modes.is_empty())
            .then(|| format!("mode({})", list(&rule.modes, |mode| format!("M{mode}")))),
        rule.change.map(|change| match change {
            Change::Push(mode) => format!("push = M{mode}"),
            Change::Pop => "pop".into(),
            Change::Switch(mode) => format!("switch = M{mode}"),
        }),
    ];
    list(options.into_iter().flatten(), |option| option)
}

fn callback_body(callback: Callback) -> &'static str {
    match callback {
        Callback::Accept => "",
        Callback::RejectEven => "lex.span().len() % 2 == 1",
        Callback::SkipEven => "crate::callbacks::skip_even(lex.slice())",
        Callback::BumpLetter => "lex.bump(crate::callbacks::letter_len(lex.remainder()));",
        Callback::DropLast => "lex.truncate(crate::callbacks::DropLast::kept_len(lex.slice()));",
        Callback::Until => r#"lex.bump_until(";;")"#,
        Callback::Nested => r#"lex.bump_nested("(", ")")"#,
    }
}
