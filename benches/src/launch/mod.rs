//! Builds the runner from the parts that a command needs, and starts it.

mod member;
mod workspace;

use std::env;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::options::Options;
use crate::part::Part;
use crate::profile::{self, Profile};
use crate::{engines, fetch, release};
use member::Member;

pub fn run(options: &Options, parts: &[Part]) -> Result<()> {
    let release = release::runtime().inspect_err(|error| println!("Missing: {error:#}")).ok();
    let all = member::all(release.is_some());
    let is_chosen = |member: &&Member| match member.engine {
        "logos" => parts.iter().any(|&part| member::on_logos(part) == member.part),
        engine => options.engines.has(engine) && parts.contains(&member.part),
    };
    let chosen: Vec<_> = all.iter().filter(is_chosen).collect();
    ensure!(!chosen.is_empty(), "none of these scenarios suits these workloads");
    let has_peers = engines::PEERS.iter().any(|peer| options.engines.has(peer));

    let folder = fetch::target("lexers");
    workspace::write(&folder, &all, release.as_deref())?;
    for profile in profile::ALL.iter().filter(|profile| options.profiles.has(profile.name)) {
        workspace::write_runner(&folder, &chosen, has_peers, profile, options)?;
        if options.lint {
            return succeed(cargo("clippy", &folder, profile).args(["--", "-D", "warnings"]));
        }
        succeed(&mut cargo("build", &folder, profile))?;
        let runner = folder.join("target/release/runner");
        let mut words: Vec<_> = options.under.split_whitespace().map(Path::new).collect();
        words.push(&runner);
        succeed(Command::new(words[0]).args(&words[1..]).args(env::args_os().skip(1)))?;
    }
    Ok(())
}

fn cargo(action: &str, folder: &Path, profile: &Profile) -> Command {
    let mut cargo = Command::new("cargo");
    // With `--workspace`, the features of a shared dependency do not depend on what is chosen. So a
    // lexer that has been built once serves every later run.
    cargo.args([action, "--workspace", "--bin", "runner", "--target-dir", "target"]);
    // Every profile is a variation of one, so that they share the derives.
    cargo.arg("--release").current_dir(folder);
    cargo
        .args(profile.settings.iter().map(|setting| format!("--config=profile.release.{setting}")));
    cargo
}

fn succeed(command: &mut Command) -> Result<()> {
    let program = command.get_program().display().to_string();
    let status = command.status().with_context(|| format!("cannot run {program}"))?;
    ensure!(status.success(), "{program} failed");
    Ok(())
}
