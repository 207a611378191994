//! Writes each random grammar as token enums, one for each back end.

mod token_enum;

use std::{env, fs, path::Path};

use lexer_reference::{Grammar, generate};
use token_enum::{Extras, Restore, list, token_enum};

fn main() {
    println!("cargo::rerun-if-changed=build");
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
        let extras = Extras::for_grammar(grammar, index);
        for (place, &backend) in backends.iter().enumerate() {
            let target = if backend == "default" { "table" } else { backend };
            // Each costs build time, so the back ends take turns.
            let more = if (index / 2 + place) % 2 == 0 { "feed" } else { "list" };
            let restore = Restore::for_extras(extras, index / 4 + place);
            modules += &format!(
                "mod g{index}_{backend} {{\n{}subject!({backend}, {extras:?}, {restore:?}, {more}, {source}, g{partner}_{target}{modes});\n}}\n",
                token_enum(grammar, backend, extras, restore),
            );
        }
        let subjects = list(backends, |backend| format!("g{index}_{backend}::SUBJECT"));
        entries += &format!(
            "Entry {{ source: {:?}, partner: {partner}, subjects: &[{subjects}] }},\n",
            token_enum(grammar, "default", extras, Restore::Default),
        );
    }
    let code = format!(
        "{modules}pub const SEED: u64 = {seed};\npub static ENTRIES: &[Entry] = &[\n{entries}];\n"
    );
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("grammars.rs"), code).expect("OUT_DIR is writable");
}
