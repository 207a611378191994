//! Writes the workspace of the lexers and the runner.

use std::fs;
use std::path::Path;

use anyhow::Result;

use super::member::Member;
use crate::fetch;
use crate::options::Options;
use crate::profile::Profile;

/// The derives get the same settings under every profile, so that each is built once. The code that
/// checks and reports is not timed, and is optimised only a little.
const PROFILES: &str = "\
[profile.release.build-override]
codegen-units = 256
debug-assertions = false
incremental = false
overflow-checks = false

[profile.release.package.lexer-bench]
debug-assertions = false
incremental = false
opt-level = 1
overflow-checks = false
";

/// `release` is the folder of the last release's runtime.
pub fn write(folder: &Path, members: &[Member], release: Option<&Path>) -> Result<()> {
    let (benches, ours) =
        (fetch::repository().join("benches"), fetch::repository().join("lexer-runtime"));
    let mut names = String::new();
    for member in members {
        let runtime = |path| {
            format!("{{ package = 'lexer-runtime', path = {path:?}, features = ['logos'] }}")
        };
        let engine = match (member.engine, release) {
            ("logos", _) => "'=0.16.2'".to_owned(),
            ("released", Some(release)) => runtime(release),
            _ => runtime(&ours),
        };
        let (name, library) = (member.name(), member.library());
        write_manifest(folder, &name, &format!("{}{library} = {engine}\n", member.manifest()))?;
        if let Some(source) = member.source() {
            write_if_changed(&folder.join(&name).join("lib.rs"), &source)?;
        }
        names += &format!("    '{name}',\n");
    }
    // It gives the peers' dependencies a say in the features of those that they share with logos.
    write_manifest(
        folder,
        "with_peers",
        "[lib]\npath = 'lib.rs'\n\n[dependencies]\npeers.workspace = true\n",
    )?;
    write_if_changed(&folder.join("with_peers/lib.rs"), "pub use peers::engines;\n")?;

    let (peers, suite) = (benches.join("peers"), benches.join("suite"));
    let manifest = format!(
        "[workspace]\nresolver = '3'\nmembers = [\n    'runner',\n    'with_peers',\n{names}]\n\n\
         [workspace.dependencies]\nlexer-bench.path = {benches:?}\nmemchr = '2.8'\n\
         peers.path = {peers:?}\nsuite.path = {suite:?}\n\n{PROFILES}"
    );
    write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
    if !folder.join("Cargo.lock").exists() {
        fs::copy(benches.join("Cargo.lock"), folder.join("Cargo.lock"))?;
    }
    Ok(())
}

pub fn write_runner(
    folder: &Path,
    members: &[&Member],
    has_peers: bool,
    profile: &Profile,
    options: &Options,
) -> Result<()> {
    let mut manifest = "[[bin]]\nname = 'runner'\npath = 'main.rs'\n\n[dependencies]\n".to_owned();
    manifest += "lexer-bench.workspace = true\nstats_alloc = '0.1'\nsuite.workspace = true\n";
    let mut statements = String::new();
    for member in members {
        let feature = match member.engine {
            "logos" => options.logos_state_machine.then_some("'state_machine_codegen'"),
            _ => options.forbid_unsafe.then_some("'forbid_unsafe'"),
        };
        let (name, feature) = (member.name(), feature.unwrap_or(""));
        manifest += &format!("{name} = {{ path = '../{name}', features = [{feature}] }}\n");
        statements += &format!("    {}\n", member.statement());
    }
    if has_peers {
        manifest += "with_peers.path = '../with_peers'\n";
        statements += "    built.engines.extend(with_peers::engines());\n";
    }
    write_manifest(folder, "runner", &manifest)?;
    let profile = profile.name;
    let main = format!(
        "#[global_allocator]\n\
         static HEAP: &stats_alloc::StatsAlloc<std::alloc::System> = &stats_alloc::INSTRUMENTED_SYSTEM;\n\n\
         fn main() -> lexer_bench::Result<()> {{\n    \
         let mut built = lexer_bench::Built {{ profile: {profile:?}, ..Default::default() }};\n\
         {statements}    lexer_bench::run(built)\n}}\n"
    );
    write_if_changed(&folder.join("runner/main.rs"), &main)
}

fn write_manifest(folder: &Path, name: &str, tables: &str) -> Result<()> {
    fs::create_dir_all(folder.join(name))?;
    let manifest = format!("[package]\nname = '{name}'\nedition = '2024'\n\n{tables}");
    write_if_changed(&folder.join(name).join("Cargo.toml"), &manifest)
}

/// Cargo builds a crate again when a file of it is newer, whatever the file holds.
fn write_if_changed(path: &Path, text: &str) -> Result<()> {
    if !fs::read_to_string(path).is_ok_and(|old| old == text) {
        fs::write(path, text)?;
    }
    Ok(())
}
