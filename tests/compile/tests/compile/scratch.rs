//! A throwaway crate that depends on `lexer-runtime`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Scratch {
    directory: PathBuf,
}

impl Scratch {
    /// Starts empty, whatever an earlier run left. Each test needs a name of its own.
    pub fn new(name: &str) -> Scratch {
        let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
        let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join("scratch").join(name);
        if directory.exists() {
            fs::remove_dir_all(&directory).unwrap();
        }
        fs::create_dir_all(directory.join("src")).unwrap();
        let manifest = format!(
            "[workspace]\n\
             [package]\nname = {name:?}\nedition = \"2024\"\n\
             [dependencies]\nlexer-runtime = {{ path = {:?}, features = [\"logos\"] }}\n",
            workspace.join("lexer-runtime"),
        );
        fs::write(directory.join("Cargo.toml"), manifest).unwrap();
        fs::copy(workspace.join("Cargo.lock"), directory.join("Cargo.lock")).unwrap();
        Scratch { directory }
    }

    pub fn in_edition(self, edition: &str) -> Scratch {
        self.with_manifest("\"2024\"", &format!("{edition:?}"))
    }

    pub fn with_only_the_derive(self) -> Scratch {
        self.with_manifest("[\"logos\"]", "[\"derive\"], default-features = false")
    }

    fn with_manifest(self, old: &str, new: &str) -> Scratch {
        fs::write(self.path("Cargo.toml"), self.read("Cargo.toml").replace(old, new)).unwrap();
        self
    }

    /// Compiles `source` as the library, and gives what the compiler said.
    pub fn check(&self, source: &str) -> Result<String, String> {
        self.cargo(&["check"], source)
    }

    /// Documents `source` as the library, and gives the folder that holds the crates' pages.
    pub fn document(&self, source: &str) -> PathBuf {
        self.cargo(&["doc", "--no-deps"], source).unwrap();
        self.directory.with_file_name("target").join("doc")
    }

    fn cargo(&self, command: &[&str], source: &str) -> Result<String, String> {
        fs::write(self.path("src/lib.rs"), source).unwrap();
        let output = Command::new(env!("CARGO"))
            .args(command)
            .args(["--quiet", "--offline", "--color=never", "--manifest-path"])
            .arg(self.path("Cargo.toml"))
            .env("CARGO_TARGET_DIR", self.directory.with_file_name("target"))
            .env("CARGO_INCREMENTAL", "0")
            .output()
            .unwrap();
        let messages = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() { Ok(messages) } else { Err(messages) }
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.directory.join(relative)
    }

    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative))
            .unwrap_or_else(|error| panic!("cannot read {relative}: {error}"))
    }
}
