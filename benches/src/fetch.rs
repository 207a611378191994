//! Brings packages into `target/inputs` with their registries' ordinary clients.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// A package, with its version, as its client spells them.
#[derive(Clone, Copy)]
pub enum Package {
    Crates(&'static [&'static str]),
    Npm(&'static str),
    PyPi(&'static str),
    Debian(&'static str),
}

impl Package {
    /// Unpacks the package's files into `folder`, which must be empty unless they are crates.
    pub fn unpack(self, folder: &Path) -> Result<()> {
        let client = |program: &str, arguments: &[&str]| {
            output(Command::new(program).args(arguments).current_dir(folder))
        };
        match self {
            Self::Crates(names) => {
                let script = repository().join("benches/fetch-crates");
                output(Command::new(script).arg(folder).args(names))
            }
            Self::Npm(name) => {
                client("npm", &["pack", name])?;
                client("tar", &["-xzf", &archive(folder)?])
            }
            Self::PyPi(name) => client("pip", &["install", "--no-deps", "--target", ".", name]),
            Self::Debian(name) => {
                client("apt-get", &["download", name])?;
                client("dpkg-deb", &["--extract", &archive(folder)?, "."])
            }
        }?;
        Ok(())
    }
}

/// The files in `folder` that match a glob, in order. There is at least one.
pub fn find(folder: &Path, pattern: &str) -> Result<Vec<PathBuf>> {
    let escaped = glob::Pattern::escape(folder.to_str().context("the path is not Unicode")?);
    let paths: Vec<_> = glob::glob(&format!("{escaped}/{pattern}"))?.collect::<Result<_, _>>()?;
    ensure!(!paths.is_empty(), "{} has no {pattern}", folder.display());
    Ok(paths)
}

/// The name of the one file that a client has downloaded.
fn archive(folder: &Path) -> Result<String> {
    let entry = fs::read_dir(folder)?.next().context("nothing was downloaded")??;
    Ok(entry.file_name().to_string_lossy().into_owned())
}

/// A folder under this package's `target/`.
pub fn target(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("target").join(folder)
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the benchmark is in a repository")
}

/// Makes `folder`, and removes whatever it held.
pub fn empty_folder(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(fs::create_dir_all(folder)?)
}

/// Writes a binary crate that is a workspace of its own.
pub fn write_crate(folder: &Path, name: &str, dependencies: &str, main: &str) -> Result<()> {
    let package = format!("[package]\nname = \"{name}\"\nedition = \"2024\"");
    let manifest = format!("[workspace]\n\n{package}\n\n[dependencies]\n{dependencies}\n");
    fs::create_dir_all(folder.join("src"))?;
    fs::write(folder.join("Cargo.toml"), manifest)?;
    Ok(fs::write(folder.join("src/main.rs"), main)?)
}

/// Runs a command to its end and gives its standard output; a failure carries its messages.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command.output().with_context(|| format!("cannot run {program}"))?;
    let messages = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{program} failed: {}", messages.trim());
    Ok(String::from_utf8(output.stdout)?)
}
