//! The scenarios of the main command, each of which prints a table.

mod bench;
mod features;
mod jobs;
mod studies;

use std::{env, fs};

use anyhow::{Context, Result, ensure};
use suite::{Checksum, Consumers, ERROR};

use crate::options::Options;
use crate::report::{self, Ratios};
use crate::workload::{self, Input};
use crate::{chart, engines};
use bench::Bench;

/// The size of an ordinary file.
const FILE: usize = 8 * 1024;
/// The size of a small one, on which the start and the end of lexing count.
const SMALL_FILE: usize = 750;

type Consumer = (&'static str, fn(Consumers) -> Checksum);

const CONSUMERS: [Consumer; 4] = [
    ("for", |all| all.for_and_match),
    ("advance", |all| all.advance),
    ("peekable", |all| all.peekable),
    ("collect", |all| all.collect),
];

/// The scenarios that compare every engine with logos: a name, a title and the table.
type Race = (&'static str, &'static str, fn(&Bench) -> Result<Ratios>);

const RACES: [Race; 10] = [
    ("values", "Values, long text", |bench| values(bench, usize::MAX / 2)),
    ("files", "Values, files of 8 KB", |bench| values(bench, FILE)),
    ("small", "Values, files of 750 bytes", |bench| values(bench, SMALL_FILE)),
    ("units", "Unit variants, long text", |bench| bench.race(&jobs::plain)),
    ("modes", "Modes that switch, against logos without modes", |bench| bench.race(&jobs::modes)),
    ("lines", "One lexer per line", |bench| bench.race(&jobs::lines)),
    ("bump", "Callbacks that `bump`", |bench| bench.race(&jobs::bump)),
    ("errors", "Up to 8 errors after each line", |bench| bench.with_errors(8).race(&jobs::derived)),
    ("noise", "Up to 400 errors after each line", |bench| {
        bench.with_errors(400).race(&jobs::derived)
    }),
    ("making", "Making a `TokenList`, against a `Vec` of logos' tokens", |bench| {
        bench.race(&jobs::list)
    }),
];

type Study = (&'static str, fn(&Bench) -> Result<()>);

const STUDIES: [Study; 7] = [
    ("fields", features::fields),
    ("list", features::token_list),
    ("example", studies::example),
    ("idle", studies::idle),
    ("stream", studies::stream),
    ("scaling", studies::scaling),
    ("memory", studies::memory),
];

pub fn names() -> Vec<&'static str> {
    RACES.iter().map(|race| race.0).chain(STUDIES.map(|study| study.0)).collect()
}

pub fn run(options: &Options) -> Result<()> {
    let bench = Bench {
        engines: engines::select(&options.engines),
        inputs: workload::load(&options.workloads).collect(),
        rounds: options.rounds,
    };
    ensure!(!bench.inputs.is_empty(), "no input could be fetched");
    println!("\nBuild: {}. Median of {} paired runs.", build()?, bench.rounds);
    describe_inputs(&bench);
    let mut drawn = Vec::new();
    for &(name, title, race) in RACES.iter().filter(|race| options.scenarios.has(race.0)) {
        let ratios = race(&bench)?;
        ratios.print(&format!("{title}: ratio to logos"));
        drawn.extend(matches!(name, "values" | "units").then_some(ratios));
    }
    if let (Some(path), [values, units]) = (&options.chart, &drawn[..]) {
        fs::write(path, chart::svg(values, units))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    let mut studies = STUDIES.iter().filter(|study| options.scenarios.has(study.0));
    studies.try_for_each(|study| study.1(&bench))
}

/// Prints each consumer's ratios on files of `size` bytes, and gives their mean.
fn values(bench: &Bench, size: usize) -> Result<Ratios> {
    let mut tables = Vec::new();
    for (_, consumer) in CONSUMERS {
        tables.push(bench.race(&|input: &Input, logos, lexer| {
            jobs::values(workload::files(&input.text, size), consumer, logos, lexer)
        })?);
    }
    for (column, engine) in tables[0].columns() {
        let rows = tables[0].rows.iter().enumerate().map(|(index, row)| report::Row {
            ratios: tables.iter().map(|table| table.rows[index].ratios[column]).collect(),
            logos_speed: None,
            workload: row.workload,
        });
        let by_consumer = Ratios { engines: CONSUMERS.map(|c| c.0).into(), rows: rows.collect() };
        by_consumer.print(&format!("{engine}, by consumer"));
    }
    Ok(Ratios::mean(&tables))
}

/// The cargo profile, which names the executable's folder, and the features that affect speed.
fn build() -> Result<String> {
    let executable = env::current_exe()?;
    let folder = executable.parent().and_then(|folder| folder.file_name()).unwrap_or_default();
    let mut build = folder.display().to_string();
    if cfg!(feature = "forbid_unsafe") {
        build += ", ours with forbid_unsafe";
    }
    if cfg!(feature = "logos-state-machine") {
        build += ", logos with state_machine_codegen";
    }
    Ok(build)
}

fn describe_inputs(bench: &Bench) {
    let rows = bench.inputs.iter().map(|input| {
        let tokens = (bench.logos(input).plain.tokens)(&input.text);
        vec![
            input.workload.title.to_owned(),
            format!("{:.1}", input.text.len() as f64 / 1e6),
            tokens.len().to_string(),
            tokens.iter().filter(|token| token.0 == ERROR).count().to_string(),
        ]
    });
    report::table("Input", &["Workload", "MB", "tokens", "errors"], rows.collect());
}
