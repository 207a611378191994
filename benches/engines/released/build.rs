//! Builds the last release from the repository's history.
//!
//! A manifest cannot name a revision of its own repository. So this runs cargo on a copy of that
//! revision, and puts the libraries where `extern crate` finds them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const RELEASE: &str = "bdf9770";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let folder = PathBuf::from(variable("OUT_DIR"));
    if unpack(&folder) {
        println!("cargo::rustc-link-search={}", build(&folder).display());
        println!("cargo::rustc-cfg=has_release");
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}

fn succeeds(command: &mut Command) -> bool {
    command.status().is_ok_and(|status| status.success())
}

/// Fails where there is no history, as in a shallow clone.
fn unpack(folder: &Path) -> bool {
    let archive = folder.join("release.tar");
    succeeds(Command::new("git").args(["-C", "../../..", "archive", RELEASE, "-o"]).arg(&archive))
        && succeeds(Command::new("tar").arg("-xf").arg(&archive).current_dir(folder))
}

/// Gives the folder of the libraries.
fn build(folder: &Path) -> PathBuf {
    let (profile, target) = (variable("PROFILE"), folder.join("target"));
    let _ = fs::remove_dir_all(&target);
    let mut cargo = Command::new(variable("CARGO"));
    cargo.args(["build", "--package", "lexer-runtime", "--target-dir"]).arg(&target);
    cargo.args((profile == "release").then_some("--release"));
    cargo.args(cfg!(feature = "forbid_unsafe").then_some("--features=forbid_unsafe"));
    cargo.env("CARGO_ENCODED_RUSTFLAGS", compiler_flags());
    // Clippy has nothing to say of a release.
    cargo.env_remove("RUSTC_WORKSPACE_WRAPPER").current_dir(folder);
    assert!(succeeds(&mut cargo), "the release does not build");
    target.join(profile).join("deps")
}

fn compiler_flags() -> String {
    let own = variable("CARGO_ENCODED_RUSTFLAGS");
    let flags = own.split('\x1f').filter(|flag| !flag.is_empty());
    // LTO needs the bitcode. The metadata keeps its dependencies apart from today's copies of them.
    flags.chain(["-Cembed-bitcode=yes", "-Cmetadata=released"]).collect::<Vec<_>>().join("\x1f")
}
