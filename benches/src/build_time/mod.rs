//! Times cargo on small generated crates, with its stock profiles.

mod program;

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::fetch::{self, output};
use crate::measure::seconds;
use crate::options::Options;
use crate::{engines, release, report};
use program::{CASES, Case};

pub fn names() -> Vec<&'static str> {
    CASES.iter().map(|case| case.name).chain(["clean", "clean-unicode"]).collect()
}

pub fn run(options: &Options) -> Result<()> {
    let mut engines = engines::DERIVES.to_vec();
    engines.retain(|engine| options.engines.has(engine));
    for case in CASES.iter().filter(|case| options.scenarios.has(case.name)) {
        rebuilds(case, &engines, options.rounds)?;
    }
    if options.scenarios.has("clean") {
        clean_builds("A tiny grammar", program::small, &engines, options.rounds)?;
    }
    if options.scenarios.has("clean-unicode") {
        clean_builds(CASES[0].title, |engine| CASES[0].program(engine), &engines, options.rounds)?;
    }
    Ok(())
}

/// The least of each cost that `measure` gives for each engine. The engines take turns.
fn least_costs<'e>(
    engines: &[&'e str],
    rounds: usize,
    measure: impl Fn(&str) -> Result<Vec<f64>>,
) -> Result<Vec<(&'e str, Vec<f64>)>> {
    let mut rows: Vec<_> = engines.iter().map(|&engine| (engine, Vec::new())).collect();
    for _ in 0..rounds {
        for (engine, least) in &mut rows {
            let costs = measure(engine)?;
            least.resize(costs.len(), f64::MAX);
            least.iter_mut().zip(costs).for_each(|(least, cost)| *least = cost.min(*least));
        }
    }
    Ok(rows)
}

fn rebuilds(case: &Case, engines: &[&str], rounds: usize) -> Result<()> {
    let engines: Vec<_> =
        engines.iter().copied().filter(|&engine| engine != "logos" || case.suits_logos).collect();
    let rows = least_costs(&engines, rounds, |engine| {
        eprintln!("building {} with {engine}", case.name);
        let project = Project::new(engine)?;
        // This also builds the dependencies, before the clock starts.
        project.write(&program::baseline())?;
        project.cargo("build", "dev")?;
        project.cargo("build", "release")?;
        let baseline = project.loaded_bytes()?;
        project.write(&case.program(engine))?;
        let debug = project.time("dev", Clean::Crate)?;
        let release = project.time("release", Clean::Crate)?;
        Ok(vec![debug, release, (project.loaded_bytes()? - baseline) / 1e3])
    })?;
    let columns = ["debug s", "release s", "KB added"];
    print(case.title, &columns, &rows);
    Ok(())
}

fn clean_builds(
    title: &str,
    program: fn(&str) -> String,
    engines: &[&str],
    rounds: usize,
) -> Result<()> {
    let rows = least_costs(engines, rounds, |engine| {
        eprintln!("building from clean with {engine}");
        let project = Project::new(engine)?;
        project.write(&program(engine))?;
        output(Command::new("cargo").arg("fetch").current_dir(&project.folder))?;
        ["dev", "release"].into_iter().map(|profile| project.time(profile, Clean::All)).collect()
    })?;
    print(&format!("{title} from clean, dependencies included"), &["debug s", "release s"], &rows);
    Ok(())
}

/// Beside each cost stands how many times as much it is with logos and with the last release.
fn print(title: &str, columns: &[&str], rows: &[(&str, Vec<f64>)]) {
    let cell = |engine: &str, column: usize, cost: f64| {
        let baselines = rows.iter().filter(|row| matches!(row.0, "logos" | "released"));
        let ratios = baselines.filter(|row| engine != "logos" && row.0 != engine);
        let ratios = ratios.map(|(name, costs)| format!(" ({name}: {:.2}x)", costs[column] / cost));
        format!("{cost:.2}{}", ratios.collect::<String>())
    };
    let rows = rows.iter().map(|(engine, costs)| {
        let cells = costs.iter().enumerate().map(|(column, cost)| cell(engine, column, *cost));
        [engine.to_string()].into_iter().chain(cells).collect()
    });
    let header: Vec<_> = ["Engine"].into_iter().chain(columns.iter().copied()).collect();
    report::table(title, &header, rows.collect());
}

/// What to throw away before a timed build.
#[derive(Clone, Copy)]
enum Clean {
    /// The crate with its incremental cache, as if the whole grammar had changed.
    Crate,
    All,
}

/// A crate named `probe` that depends on logos or on lexer-runtime.
struct Project {
    folder: PathBuf,
    dependency: String,
}

impl Project {
    fn new(engine: &str) -> Result<Self> {
        let runtime = |path: PathBuf| format!("lexer-runtime = {{ path = {path:?} }}");
        let (folder, dependency) = match engine {
            "logos" => ("logos", "logos = \"=0.16.2\"".to_owned()),
            "released" => ("released", runtime(release::runtime()?)),
            _ => ("ours", runtime(fetch::repository().join("lexer-runtime"))),
        };
        Ok(Self { folder: fetch::target("build-time").join(folder), dependency })
    }

    fn write(&self, program: &str) -> Result<()> {
        fetch::write_crate(&self.folder, "probe", &self.dependency, program)
    }

    fn command(&self, action: &str, profile: &str) -> Command {
        let mut command = Command::new("cargo");
        command.args([action, "--profile", profile, "--target-dir", "target"]);
        // A compiler cache would be timed in the compiler's place.
        command.env("RUSTC_WRAPPER", "").current_dir(&self.folder);
        command
    }

    fn cargo(&self, action: &str, profile: &str) -> Result<String> {
        output(&mut self.command(action, profile))
    }

    /// The seconds of a build.
    fn time(&self, profile: &str, clean: Clean) -> Result<f64> {
        let mut build = self.command("build", profile);
        match clean {
            Clean::Crate => output(self.command("clean", profile).args(["--package", "probe"]))?,
            Clean::All => {
                // Cargo builds a path dependency incrementally, but not one from a registry or git.
                build.env("CARGO_INCREMENTAL", "0");
                self.cargo("clean", profile)?
            }
        };
        let (time, built) = seconds(|| output(&mut build));
        built.map(|_| time)
    }

    /// The code and data of the release executable, without symbols or padding.
    fn loaded_bytes(&self) -> Result<f64> {
        let sizes = output(Command::new("size").arg(self.folder.join("target/release/probe")))?;
        let figures = sizes.lines().nth(1).context("size printed no figures")?;
        figures.split_whitespace().take(2).map(|figure| Ok(figure.parse::<f64>()?)).sum()
    }
}
