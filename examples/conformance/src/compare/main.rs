//! Runs the example lexers over whole bodies of real code, on every back end.
//!
//! `cargo run --release -p lexer-conformance`
//!
//! It fetches pinned crates and npm packages into `target/`, and runs `node` and `python3`, or
//! the interpreter in `PYTHON`.

mod crates;
mod javascript;
mod python;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use lexer_conformance::{Lexeme, lex, rustc};

type Result<T, E = Box<dyn Error>> = std::result::Result<T, E>;

#[derive(Default)]
struct Tally {
    files: usize,
    bytes: usize,
    tokens: usize,
    failures: usize,
}

impl Tally {
    /// Counts a file, given its number of tokens or what is wrong with them.
    fn add(&mut self, path: &Path, source: &str, outcome: Result<usize, String>) {
        self.files += 1;
        self.bytes += source.len();
        match outcome {
            Ok(tokens) => self.tokens += tokens,
            Err(message) => {
                println!("  FAILED {}: {message}", path.display());
                self.failures += 1;
            }
        }
    }

    /// Prints the counts, and tells whether there were files and all of them passed.
    fn report(&self) -> bool {
        let Self { files, bytes, tokens, failures } = self;
        println!("  {files} files, {bytes} bytes, {tokens} tokens; {failures} files failed");
        *files > 0 && *failures == 0
    }
}

fn check_files(paths: &[PathBuf], check: fn(&str) -> Result<usize, String>) -> Result<bool> {
    let mut tally = Tally::default();
    for path in paths {
        let source = fs::read_to_string(path)?;
        tally.add(path, &source, check(&source));
    }
    Ok(tally.report())
}

fn check_c(source: &str) -> Result<usize, String> {
    let lexemes = lex::c(source);
    match lexemes.iter().find(|lexeme| lexeme.kind == Lexeme::ERROR) {
        Some(error) => Err(format!("no token at {:?}", error.span)),
        None => Ok(lexemes.len()),
    }
}

fn check_all() -> Result<bool> {
    let vendor = crates::fetch()?;
    let mut passed = true;
    for name in ["syn", "regex-automata"] {
        println!("Rust: {name}, against rustc's lexer");
        let paths = crates::rust_files(&vendor.join(name).join("src"))?;
        passed &= check_files(&paths, rustc::check)?;
    }
    println!("C: sqlite3.c, which must have no lexical error");
    passed &= check_files(&[vendor.join("libsqlite3-sys/sqlite3/sqlite3.c")], check_c)?;
    passed &= javascript::check_libraries()?;
    passed &= python::check_library()?;
    Ok(passed)
}

fn main() -> ExitCode {
    match check_all() {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
