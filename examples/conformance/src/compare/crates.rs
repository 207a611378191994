//! The sources of published crates.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, io};

use crate::Result;

const MANIFEST: &str = r#"
[workspace]

[package]
name = "corpus"
edition = "2024"

[lib]
path = "unused.rs"

[dependencies]
libsqlite3-sys = { version = "=0.41.0", default-features = false }
regex-automata = { version = "=0.4.18", default-features = false }
syn = { version = "=3.0.6", default-features = false }
"#;

/// Has cargo unpack the crates, and returns the folder that holds one folder for each.
pub fn fetch() -> Result<PathBuf> {
    let package = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target/conformance");
    fs::create_dir_all(&package)?;
    fs::write(package.join("Cargo.toml"), MANIFEST)?;
    let status = Command::new(env!("CARGO"))
        .args(["vendor", "--quiet", "--respect-source-config"])
        .current_dir(&package)
        .stdout(Stdio::null())
        .status()?;
    if !status.success() {
        return Err("cargo could not fetch the crates to lex".into());
    }
    Ok(package.join("vendor"))
}

/// Every `.rs` file below `folder`.
pub fn rust_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(rust_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
