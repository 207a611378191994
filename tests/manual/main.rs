//! The manual is whole and its links lead somewhere. `docs/doctests.rs` runs its code blocks.

mod here_document;
mod links;

use std::fs;
use std::path::{Path, PathBuf};

macro_rules! pages {
    ($($module:ident $file:literal $topic:literal)*) => {
        const MANUAL: &[&str] = &[$($file),*];
    };
}

include!("../../lexer-runtime/src/manual/pages.rs");

fn in_repository(path: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn read(path: &Path) -> String {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    text.replace("\r\n", "\n")
}

/// The names of the Markdown files in `docs/`.
fn files() -> Vec<String> {
    let entries = fs::read_dir(in_repository("docs")).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter(|name| name.ends_with(".md")).collect()
}

#[test]
fn every_page_is_in_the_manual_or_is_tested_apart() {
    let apart = read(&in_repository("docs/doctests.rs"));
    for file in files() {
        let is_listed = MANUAL.contains(&file.as_str());
        assert!(
            is_listed || apart.contains(&format!("{file:?}")),
            "add {file} to lexer-runtime/src/manual/pages.rs"
        );
    }
}

#[test]
fn the_readme_links_to_every_page() {
    let readme = read(&in_repository("README.md"));
    for file in files() {
        assert!(readme.contains(&format!("(docs/{file})")), "add docs/{file} to README.md");
    }
}
