//! Writes the shared grammars for re2c, flex and lexgen, and runs the generators that are installed.

mod pattern;
mod specification;

use std::process::Command;
use std::{env, fs};

use suite::Grammar::{self, C, JavaScript, Json, Prose, Rust, Sql};

const ALL: &[Grammar] = &[C, Rust, JavaScript, Sql, Json, Prose];
/// flex has no Unicode classes.
const ASCII_NAMES: &[Grammar] = &[C, Sql, Json];

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-changed=src/consumer.h");
    env::set_current_dir(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).unwrap();
    fs::write("consumer.h", include_str!("../src/consumer.h")).unwrap();

    list("re2c_c", if_installed("re2c", ALL), |grammar, name| {
        let options = ["--computed-gotos", "--no-debug-info"];
        generate("re2c", &options, &specification::re2c_c(grammar, name), &format!("{name}.c"));
        compile(name)
    });
    list("re2c_rust", if_installed("re2rust", ASCII_NAMES), |grammar, name| {
        generate("re2rust", &[], &specification::re2c_rust(grammar), &format!("{name}.rs"));
        format!("re2c_rust_lexer!({name})")
    });
    list("flex", if_installed("flex", ASCII_NAMES), |grammar, name| {
        generate("flex", &["-Cf", "-8"], &specification::flex(grammar, name), &format!("{name}.c"));
        compile(name)
    });
    list("lexgen", &[C, Json], |grammar, name| {
        fs::write(format!("{name}.rs"), specification::lexgen(grammar)).unwrap();
        format!("lexgen_lexer!({name})")
    });
}

fn if_installed(tool: &str, grammars: &'static [Grammar]) -> &'static [Grammar] {
    let version = Command::new(tool).arg("--version").output();
    if version.is_ok_and(|version| version.status.success()) { grammars } else { &[] }
}

/// Writes `ENGINE.rs`, an engine's list of lexers. `lexer` makes one and gives its expression.
fn list(engine: &str, grammars: &[Grammar], lexer: impl Fn(Grammar, &str) -> String) {
    let entry = |&grammar: &Grammar| {
        let name = format!("{engine}_{grammar:?}").to_lowercase();
        format!("(suite::Grammar::{grammar:?}, {}),\n", lexer(grammar, &name))
    };
    let entries: String = grammars.iter().map(entry).collect();
    fs::write(format!("{engine}.rs"), format!("vec![{entries}]")).unwrap();
}

fn generate(tool: &str, options: &[&str], specification: &str, output: &str) {
    let input = format!("{output}.in");
    fs::write(&input, specification).unwrap();
    let status = Command::new(tool).args(options).args(["-o", output, &input]).status().unwrap();
    assert!(status.success(), "{tool} refused {input}");
}

fn compile(name: &str) -> String {
    let source = env::current_dir().unwrap().join(format!("{name}.c"));
    cc::Build::new().file(source).opt_level(3).warnings(false).compile(name);
    format!("c_lexer!({name}_checksum, {name}_tokens)")
}
