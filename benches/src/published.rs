//! Times published users of logos, with only their dependency changed, on their own real files.
//!
//! Their source is fetched, so they cannot be members of this workspace. `published/` is another.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::fetch::{self, output};
use crate::options::Options;
use crate::report;

struct Published {
    name: &'static str,
    /// A glob in the folder that `published/fetch` fills.
    files: &'static str,
}

const ALL: [Published; 2] = [
    Published { name: "wgsl", files: "bevy_pbr-*/**/*.wgsl" },
    Published { name: "nickel", files: "nickel-lang-core-*/**/*.ncl" },
];

pub fn names() -> Vec<&'static str> {
    ALL.iter().map(|published| published.name).collect()
}

pub fn run(options: &Options) -> Result<()> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("published");
    output(&mut Command::new(folder.join("fetch")))?;
    eprintln!("building the published lexers");
    let mut rows = Vec::new();
    for published in ALL.iter().filter(|published| options.scenarios.has(published.name)) {
        let files = fetch::find(&fetch::target("inputs"), published.files)?;
        let mut race = Command::new("cargo");
        race.args([
            "run",
            "--release",
            "--target-dir",
            "../target/published",
            "--",
            published.name,
        ]);
        let figures =
            output(race.arg(options.rounds.to_string()).args(&files).current_dir(&folder))?;
        let mut row = vec![published.name.to_owned(), files.len().to_string()];
        row.extend(figures.split_whitespace().map(String::from));
        rows.push(row);
    }
    let header = ["Lexer", "files", "bytes", "items", "logos MB/s", "ratio to logos"];
    report::table("Published lexers on their own files", &header, rows);
    Ok(())
}
