//! The derive on arbitrary attributes and patterns: it must not panic, overrun its limits, or expand
//! one enum in two ways.
//!
//! `cargo +nightly fuzz run derive -- -len_control=0 -malloc_limit_mb=500`

#![no_main]

#[path = "../../../lexer-derive/src/analysis/mod.rs"]
mod analysis;
#[path = "../../../lexer-derive/src/automaton/mod.rs"]
mod automaton;
#[path = "../../../lexer-derive/src/diagnostics.rs"]
mod diagnostics;
#[path = "../../../lexer-derive/src/emit/mod.rs"]
#[allow(dead_code, reason = "only the runtime asks for the assertions of `agreement`")]
mod emit;
#[path = "../../../lexer-derive/src/expand.rs"]
mod expand;
#[path = "../../../lexer-derive/src/export/mod.rs"]
mod export;
#[path = "../../../lexer-derive/src/grammar.rs"]
mod grammar;
#[path = "../../../lexer-derive/src/pattern/mod.rs"]
mod pattern;
#[path = "../../../lexer-derive/src/syntax/mod.rs"]
mod syntax;

mod enums;

use std::time::{Duration, Instant};

use libfuzzer_sys::{Corpus, fuzz_target};
use proc_macro2::TokenStream;

use crate::enums::Enum;
use crate::syntax::Dialect;

/// Four times what the macro promises, to allow for the sanitizer and the coverage counters.
const TIME_LIMIT: Duration = Duration::from_secs(20);

fuzz_target!(|input: Enum| -> Corpus {
    let source = input.to_string();
    // `export_dir` writes files, and a raised `state_limit` is leave to take long.
    let raises_limit = source.replace(enums::LOW_STATE_LIMIT, "").contains("state_limit");
    if source.contains("export_dir") || raises_limit {
        return Corpus::Reject;
    }
    let Ok(tokens) = source.parse::<TokenStream>() else {
        return Corpus::Reject;
    };

    let dialect = || {
        if input.logos { Dialect::Logos } else { Dialect::Lexer }
    };
    let start = Instant::now();
    let expansion = expand::expand(tokens.clone(), dialect());
    let elapsed = start.elapsed();
    assert!(elapsed < TIME_LIMIT, "took {elapsed:?}");
    assert!(
        expansion.to_string() == expand::expand(tokens, dialect()).to_string(),
        "not deterministic"
    );
    Corpus::Keep
});
