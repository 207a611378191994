//! The engines in this build.

use suite::{Derived, Engine, Grammar, Lexer};

use crate::options::Selection;

/// In the order of the tables' columns.
pub const NAMES: [&str; 11] = [
    "logos",
    "default",
    "released",
    "direct",
    "table",
    "re2c-c",
    "re2c-rust",
    "flex",
    "lexgen",
    "rustc_lexer",
    "memchr",
];

/// logos, then the selected engines. Those that cannot run are named on standard output.
pub fn select(selection: &Selection) -> Vec<Engine> {
    let built = [
        vec![engine_logos::engine()],
        #[cfg(feature = "default-backend")]
        vec![engine_default::engine()],
        #[cfg(feature = "released")]
        vec![engine_released::engine()],
        #[cfg(feature = "direct")]
        vec![engine_direct::engine()],
        #[cfg(feature = "table")]
        vec![engine_table::engine()],
        #[cfg(feature = "peers")]
        engine_peers::engines(),
    ];
    let mut engines: Vec<_> = built.into_iter().flatten().collect();
    for name in NAMES.into_iter().filter(|name| selection.has(name)) {
        match engines.iter().find(|engine| engine.name == name) {
            None => println!("Missing: {name} is left out by this build's features."),
            Some(engine) if engine.lexers.is_empty() && name == "released" => println!(
                "Missing: the release is not in this clone's history. Fetch it, then `cargo clean --release -p engine-released`."
            ),
            Some(engine) if engine.lexers.is_empty() => println!(
                "Missing: {name} is not installed. Install it, then `cargo clean --release -p engine-peers`."
            ),
            Some(_) => {}
        }
    }
    engines.retain(|engine| engine.name == "logos" || selection.has(engine.name));
    engines
}

pub fn lexer(engine: &Engine, grammar: Grammar) -> Option<Lexer> {
    engine.lexers.iter().find(|entry| entry.0 == grammar).map(|entry| entry.1)
}

pub fn derived(engine: &Engine, grammar: Grammar) -> Option<Derived> {
    match lexer(engine, grammar)? {
        Lexer::Derived(derived) => Some(derived),
        _ => None,
    }
}
