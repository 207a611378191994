//! The last release, from the repository's history.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::fetch::{self, output};

const COMMIT: &str = "3a9e1c8";

/// Unpacks it on first use, and gives the folder of its `lexer-runtime`.
pub fn runtime() -> Result<PathBuf> {
    let folder = fetch::target(&format!("release-{COMMIT}"));
    if !folder.exists() {
        let partial = folder.with_extension("partial");
        fetch::empty_folder(&partial)?;
        let archive = partial.join("release.tar");
        let mut git = Command::new("git");
        git.args(["archive", COMMIT, "-o"]).arg(&archive).current_dir(fetch::repository());
        output(&mut git).context("the last release is not in this clone's history")?;
        output(Command::new("tar").arg("-xf").arg(&archive).current_dir(&partial))?;
        for manifest in fetch::find(&partial, "lexer-*/Cargo.toml")? {
            // A lock file cannot hold two local packages of one name and version. And unless it is
            // told, cargo takes the benchmark's workspace, which lies around these, for theirs.
            let text = fs::read_to_string(&manifest)?
                .replace("\nversion.workspace = true", "\nversion = '0.0.0'\nworkspace = '..'")
                .replace("version = \"=0.1.0\", ", "");
            fs::write(manifest, text)?;
        }
        fs::rename(partial, &folder)?;
    }
    Ok(folder.join("lexer-runtime"))
}
