//! Times published users of logos, with only their dependency changed, on their own real files.
//!
//! Their source is fetched, so they cannot be members of this workspace. This module writes the
//! manifests of another, whose own source is in `published/`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::fetch::{self, output};
use crate::options::Options;
use crate::report;

struct Published {
    name: &'static str,
    /// A crate and its version.
    lexer: [&'static str; 2],
    input: [&'static str; 2],
    extension: &'static str,
}

const ALL: [Published; 2] = [
    Published {
        name: "wgsl",
        lexer: ["wgsl-parse", "0.4.0"],
        input: ["bevy_pbr", "0.16.1"],
        extension: "wgsl",
    },
    Published {
        name: "nickel",
        lexer: ["nickel-lang-parser", "0.4.0"],
        input: ["nickel-lang-core", "0.19.0"],
        extension: "ncl",
    },
];

/// What the lexers' files use, apart from logos.
const DEPENDENCIES: &str = r#"
itertools = "0.14"
lexical = { version = "7", features = ["format", "power-of-two"] }
malachite = { version = "0.9", default-features = false, features = ["naturals_and_integers", "rationals"] }
wgsl-types = "=0.4.0"
"#;

pub fn names() -> Vec<&'static str> {
    ALL.iter().map(|published| published.name).collect()
}

pub fn run(options: &Options) -> Result<()> {
    for published in &ALL {
        fetch::crate_source(published.lexer)?;
    }
    let folder = write_workspace()?;
    eprintln!("building the published lexers");
    let mut rows = Vec::new();
    for published in ALL.iter().filter(|published| options.scenarios.has(published.name)) {
        let files = format!("**/*.{}", published.extension);
        let files = fetch::find(&fetch::crate_source(published.input)?, &files)?;
        let mut race = Command::new("cargo");
        race.args(["run", "--release", "--target-dir", "target", "--", published.name]);
        let figures =
            output(race.arg(options.rounds.to_string()).args(&files).current_dir(&folder))?;
        let mut row = vec![published.lexer.join(" "), files.len().to_string()];
        row.extend(figures.split_whitespace().map(String::from));
        rows.push(row);
    }
    let header = ["Lexer", "files", "bytes", "items", "logos MB/s", "ratio to logos"];
    report::table("Published lexers on their own files", &header, rows);
    Ok(())
}

fn write_workspace() -> Result<PathBuf> {
    let (benches, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")), fetch::target("published"));
    let write = |place: &str, name: &str, rest: String| {
        fs::create_dir_all(folder.join(place))?;
        let package = format!("package = {{ name = {name:?}, edition = \"2024\" }}");
        fs::write(folder.join(place).join("Cargo.toml"), format!("{package}\n{rest}"))
    };
    let ours = format!(
        r#"{{ package = "lexer-runtime", path = {:?}, features = ["logos"] }}"#,
        benches.join("../lexer-runtime")
    );
    let lexers = benches.join("published/lexers.rs");
    for (name, logos) in [("on-logos", "\"=0.16.2\""), ("on-ours", &ours)] {
        let rest = format!("lib.path = {lexers:?}\n[dependencies]\nlogos = {logos}{DEPENDENCIES}");
        write(name, name, rest)?;
    }
    let main = benches.join("published/main.rs");
    let rest = format!(
        "bin = [{{ name = \"race\", path = {main:?} }}]\n[workspace]\n[dependencies]\n\
         on-logos.path = \"on-logos\"\non-ours.path = \"on-ours\"\n"
    );
    write(".", "race", rest)?;
    Ok(folder)
}
