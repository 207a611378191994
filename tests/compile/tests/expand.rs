//! Snapshots of one grammar's expansion on each back end. `scripts/refresh-snapshots` rewrites them.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, iter};

/// Pinned, because another version may print the same code differently.
const CARGO_EXPAND: &str = "1.0.127";

#[test]
fn expansions_match_their_snapshots() {
    let bin = cargo_expand().join("bin");
    let path = env::var_os("PATH").unwrap_or_default();
    if env::split_paths(&path).next().as_ref() != Some(&bin) {
        return run_again_with(bin);
    }

    let pattern = "expand/*.rs";
    if env::var_os("MACROTEST").is_some() {
        macrotest::expand(pattern);
    } else {
        macrotest::expand_without_refresh(pattern);
    }

    // macrotest passes when the pattern matches nothing, and writes down whatever it is given.
    let [direct, table] = ["direct", "table"].map(|backend| {
        let source = Path::new("expand").join(backend).with_extension("rs");
        assert!(source.exists(), "{source:?} is missing");
        let snapshot = fs::read_to_string(source.with_extension("expanded.rs")).unwrap();
        assert!(snapshot.contains("__lexer::Lex<'s> for Token<'s>"), "{backend} has no lexer");
        assert!(!snapshot.contains("unsafe") && !snapshot.contains("#[allow"));
        snapshot.replace(&format!("backend = {backend}"), "")
    });
    assert_ne!(direct, table);
}

/// macrotest finds `cargo expand` on the `PATH`, which only a new process can safely change.
fn run_again_with(bin: PathBuf) {
    let path = env::var_os("PATH").unwrap_or_default();
    // Cargo looks in its own directory first, unless the `PATH` gives that another place.
    let cargo_home = env::var_os("CARGO_HOME").map_or_else(|| home().join(".cargo"), PathBuf::from);
    let directories =
        iter::once(bin).chain(env::split_paths(&path)).chain([cargo_home.join("bin")]);
    let status = Command::new(env::current_exe().unwrap())
        .arg("--nocapture")
        .env("PATH", env::join_paths(directories).unwrap())
        .status()
        .unwrap();
    assert!(status.success(), "if the change is meant, run scripts/refresh-snapshots");
}

/// Where the pinned `cargo-expand` is installed.
fn cargo_expand() -> PathBuf {
    let cache = env::var_os("XDG_CACHE_HOME").filter(|cache| !cache.is_empty());
    let cache = cache.map_or_else(|| home().join(".cache"), PathBuf::from);
    let root = cache.join("lexer").join(format!("cargo-expand-{CARGO_EXPAND}"));
    if !root.join("bin").join(format!("cargo-expand{}", env::consts::EXE_SUFFIX)).exists() {
        // Not `eprintln!`, which the test harness would hold back.
        let notice = format!("installing cargo-expand into {root:?}; this takes minutes, once\n");
        io::stderr().write_all(notice.as_bytes()).unwrap();
        let status = Command::new(env!("CARGO"))
            .args(["install", "cargo-expand", "--locked", "--debug", "--version", CARGO_EXPAND])
            .arg("--root")
            .arg(&root)
            .status()
            .unwrap();
        assert!(status.success(), "cannot install cargo-expand {CARGO_EXPAND}");
    }
    root
}

fn home() -> PathBuf {
    env::home_dir().expect("there is no home directory")
}
