//! The scenarios of the main command, each of which prints a table.

mod bench;
mod jobs;
mod list;
mod rows;
mod studies;
mod summary;

use std::fs;

use anyhow::{Context, Result, ensure};
use suite::{Checksum, Consumers, ERROR};

use crate::engines::Built;
use crate::options::Options;
use crate::part::{self, Form, Part};
use crate::report::{self, Ratios};
use crate::row::{self, Group};
use crate::workload::{self, Input};
use crate::{chart, corpus};
use bench::Bench;
use summary::Summary;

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

/// The scenarios that compare every engine with logos: a name, a title, the form and the table.
type Race = (&'static str, &'static str, Form, fn(&Bench) -> Result<Ratios>);

const RACES: [Race; 10] = [
    ("values", "Values, long text", Form::Value, |bench| values(bench, usize::MAX / 2)),
    ("files", "Values, files of 8 KB", Form::Value, |bench| values(bench, FILE)),
    ("small", "Values, files of 750 bytes", Form::Value, |bench| values(bench, SMALL_FILE)),
    ("units", "Unit variants, long text", Form::Unit, |bench| bench.race(&jobs::plain)),
    ("modes", "Modes that switch, against logos without modes", Form::Switching, |bench| {
        bench.race(&jobs::modes)
    }),
    ("lines", "One lexer per line", Form::Unit, |bench| bench.race(&jobs::lines)),
    ("bump", "Callbacks that `bump`", Form::Bump, |bench| bench.race(&jobs::bump)),
    ("errors", "Up to 8 errors after each line", Form::Unit, |bench| {
        bench.with_errors(8).race(&jobs::derived)
    }),
    ("noise", "Up to 400 errors after each line", Form::Unit, |bench| {
        bench.with_errors(400).race(&jobs::derived)
    }),
    ("making", "Making a `TokenList`, against a `Vec` of logos' tokens", Form::List, |bench| {
        bench.race(&jobs::list)
    }),
];

type Study = (&'static str, &'static [Form], fn(&Bench) -> Result<()>);

const STUDIES: [Study; 6] = [
    ("list", &[Form::List], list::token_list),
    ("example", &[], studies::example),
    ("idle", &[Form::Unit, Form::Idle], studies::idle),
    ("stream", &[Form::Unit, Form::Stream], studies::stream),
    ("scaling", &[Form::Unit], studies::scaling),
    ("memory", &[Form::Unit], studies::memory),
];

fn on_workloads() -> impl Iterator<Item = &'static str> {
    RACES.iter().map(|race| race.0).chain(STUDIES.map(|study| study.0))
}

pub fn names() -> Vec<&'static str> {
    let rows = row::ALL.iter().map(|row| row.name);
    on_workloads().chain(Group::ALL.map(Group::name)).chain(rows).collect()
}

/// What the chosen scenarios run.
pub fn parts(options: &Options) -> Vec<Part> {
    let races = RACES.iter().filter(|race| options.scenarios.has(race.0));
    let studies = STUDIES.iter().filter(|study| options.scenarios.has(study.0));
    let mut parts = Vec::new();
    for &form in races.map(|race| &race.2).chain(studies.flat_map(|study| study.1)) {
        let workloads = workload::chosen(&options.workloads);
        parts.extend(workloads.map(|workload| Part::Stamped(form, workload.grammar)));
    }
    for row in rows::chosen(options) {
        parts.push(Part::ByHand(row.by_hand));
        parts.extend(row.built_in.map(Part::BuiltIn));
    }
    parts.extend(options.scenarios.has("example").then_some(part::EXAMPLE));
    parts
}

pub fn run(mut built: Built, options: &Options) -> Result<()> {
    built.engines.retain(|engine| engine.name == "logos" || options.engines.has(engine.name));
    for engine in built.engines.iter().filter(|engine| engine.lexers.is_empty()) {
        println!(
            "Missing: {} is not installed. Install it, then `touch benches/peers/build/main.rs`.",
            engine.name
        );
    }
    let build = describe_build(built.profile, options);
    println!("\nBuild: {build}. Median of {} paired runs.", options.rounds);
    let mut summary = Summary::default();
    for group in Group::ALL {
        let ratios = rows::race(&built, group, options)?;
        ratios.print(&format!("{}: ratio to logos", group.title()));
        // The two rows of fields differ sixfold by design, so their mean would say nothing.
        if group != Group::Fields {
            summary.add(group.title(), &ratios);
            summary.add_columns(
                "Features, over their workarounds on us",
                &ratios,
                &[rows::OVER_WORKAROUND],
            );
        }
    }
    if on_workloads().any(|name| options.scenarios.has(name)) {
        let inputs = workload::load(&options.workloads, built.profile).collect();
        run_on_workloads(&Bench { built, inputs, rounds: options.rounds }, options, &mut summary)?;
    }
    summary.print(&build);
    Ok(())
}

fn run_on_workloads(bench: &Bench, options: &Options, summary: &mut Summary) -> Result<()> {
    ensure!(!bench.inputs.is_empty(), "no input could be fetched");
    describe_inputs(bench);
    let mut drawn = Vec::new();
    for &(name, title, _, race) in RACES.iter().filter(|race| options.scenarios.has(race.0)) {
        let ratios = race(bench)?;
        ratios.print(&format!("{title}: ratio to logos"));
        summary.add_shared(name, title, &ratios);
        match name {
            "values" | "units" => drawn.push(ratios),
            "lines" => summary
                .add("The same, on JSON", &ratios.only(|row| row.title == corpus::JSON_LONG.title)),
            "making" => summary
                .add("The same, on program source", &ratios.only(|row| row.is_program_source)),
            _ => {}
        }
    }
    if let (Some(path), [values, units]) = (&options.chart, &drawn[..]) {
        fs::write(path, chart::svg(values, units))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    let mut studies = STUDIES.iter().filter(|study| options.scenarios.has(study.0));
    studies.try_for_each(|study| study.2(bench))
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
            ..*row
        });
        let by_consumer = Ratios { engines: CONSUMERS.map(|c| c.0).into(), rows: rows.collect() };
        by_consumer.print(&format!("{engine}, by consumer"));
    }
    Ok(Ratios::mean(&tables))
}

/// The profile, and the features that affect speed.
fn describe_build(profile: &str, options: &Options) -> String {
    let mut build = profile.to_owned();
    if options.forbid_unsafe {
        build += ", ours with forbid_unsafe";
    }
    if options.logos_state_machine {
        build += ", logos with state_machine_codegen";
    }
    build
}

fn describe_inputs(bench: &Bench) {
    let rows = bench.inputs.iter().filter_map(|input| {
        let tokens = (bench.logos(input).units?.tokens)(&input.text);
        Some(vec![
            input.title().to_owned(),
            format!("{:.1}", input.text.len() as f64 / 1e6),
            tokens.len().to_string(),
            tokens.iter().filter(|token| token.0 == ERROR).count().to_string(),
        ])
    });
    let rows: Vec<_> = rows.collect();
    if !rows.is_empty() {
        report::table("Input", &["Workload", "MB", "tokens", "errors"], rows);
    }
}
