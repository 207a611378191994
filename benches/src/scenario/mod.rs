//! The scenarios of the main command, each of which prints a table.

mod jobs;

use std::{env, fs};

use anyhow::{Context, Result, ensure};
use suite::{Derived, ERROR, Engine};

use crate::measure::{Job, best_times, megabytes_per_second};
use crate::options::Options;
use crate::report::{self, Ratios, Row, Statistic, Target};
use crate::workload::{self, Input};
use crate::{HEAP, chart, engines};

use Statistic::{Mean, SourceMean, Worst};

/// A scenario that compares every engine with logos.
struct Race {
    name: &'static str,
    title: &'static str,
    prepare: jobs::Prepare,
    targets: &'static [Target],
}

const NO_SLOWER: &[Target] = &[
    Target::AtLeast("default", Mean, 1.0),
    Target::AtLeast("direct", Mean, 1.0),
    Target::AtLeast("table", Mean, 1.0),
];

const RACES: [Race; 4] = [
    Race {
        name: "plain",
        title: "A plain `next()` loop",
        prepare: jobs::plain,
        targets: &[
            Target::AtLeast("default", Mean, 2.0),
            Target::AtLeast("default", Worst, 1.1),
            Target::AtLeast("direct", Mean, 1.4),
            Target::Ahead("direct", "re2c-c"),
            Target::AtLeast("table", SourceMean, 2.0),
        ],
    },
    Race {
        name: "parser",
        title: "A consumer that branches on the token",
        prepare: jobs::parser,
        targets: &[Target::AtLeast("default", SourceMean, 1.5)],
    },
    Race { name: "lines", title: "One lexer per line", prepare: jobs::lines, targets: NO_SLOWER },
    Race { name: "bump", title: "Callbacks that `bump`", prepare: jobs::bump, targets: NO_SLOWER },
];

/// The scenarios that compare an engine with itself.
type Study = fn(&Bench) -> Result<()>;

const STUDIES: [(&str, Study); 3] = [("stream", stream), ("scaling", scaling), ("memory", memory)];

pub fn names() -> Vec<&'static str> {
    RACES.iter().map(|race| race.name).chain(STUDIES.map(|study| study.0)).collect()
}

struct Bench {
    /// logos is the first.
    engines: Vec<Engine>,
    inputs: Vec<Input>,
    rounds: usize,
}

pub fn run(options: &Options) -> Result<()> {
    let bench = Bench {
        engines: engines::select(&options.engines),
        inputs: workload::load(&options.workloads).collect(),
        rounds: options.rounds,
    };
    ensure!(!bench.inputs.is_empty(), "no input could be fetched");
    println!("\nBuild: {}. Best of {} interleaved runs.", build()?, bench.rounds);
    describe_inputs(&bench);
    for race in RACES.iter().filter(|race| options.scenarios.has(race.name)) {
        let ratios = bench.race(race)?;
        ratios.print(&format!("{}: ratio to logos", race.title));
        ratios.print_targets(if cfg!(feature = "forbid_unsafe") {
            NO_SLOWER
        } else {
            race.targets
        });
        if let ("plain", Some(path)) = (race.name, &options.chart) {
            fs::write(path, chart::svg(&ratios))
                .with_context(|| format!("cannot write {}", path.display()))?;
        }
    }
    let mut studies = STUDIES.iter().filter(|study| options.scenarios.has(study.0));
    studies.try_for_each(|study| study.1(&bench))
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

impl Bench {
    fn logos(&self, input: &Input) -> Derived {
        engines::derived(&self.engines[0], input.workload.grammar).expect("logos has every grammar")
    }

    fn names(&self) -> Vec<&'static str> {
        self.engines.iter().map(|engine| engine.name).collect()
    }

    /// A checked job for each engine that the scenario suits.
    fn jobs<'a>(&self, input: &'a Input, prepare: jobs::Prepare) -> Result<Vec<Option<Job<'a>>>> {
        let job = |engine: &Engine| match engines::lexer(engine, input.workload.grammar) {
            Some(lexer) => prepare(input, self.logos(input), lexer)
                .with_context(|| format!("{} is wrong on {}", engine.name, input.workload.title)),
            None => Ok(None),
        };
        self.engines.iter().map(job).collect()
    }

    fn race(&self, race: &Race) -> Result<Ratios> {
        let mut rows = Vec::new();
        for input in &self.inputs {
            let times = best_times(&mut self.jobs(input, race.prepare)?, self.rounds);
            let Some(logos) = times[0] else { continue };
            rows.push(Row {
                workload: input.workload,
                logos_speed: Some(megabytes_per_second(input.text.len(), logos)),
                ratios: times[1..].iter().map(|time| Some(logos / (*time)?)).collect(),
            });
        }
        Ok(Ratios { engines: self.names().split_off(1), rows })
    }
}

/// Times two jobs of each engine together, and gives the second's speed over the first's.
fn against_itself(input: &Input, jobs: [Vec<Option<Job>>; 2], rounds: usize) -> Row {
    let [first, second] = jobs;
    let pairs = first.into_iter().zip(second).map(|(first, second)| first.zip(second).unzip());
    let mut jobs: Vec<_> = pairs.flat_map(<[_; 2]>::from).collect();
    let times = best_times(&mut jobs, rounds);
    let ratios = times.chunks(2).map(|pair| Some(pair[0]? / pair[1]?)).collect();
    Row { workload: input.workload, logos_speed: None, ratios }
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

fn stream(bench: &Bench) -> Result<()> {
    let mut rows = Vec::new();
    for input in &bench.inputs {
        let jobs = [bench.jobs(input, jobs::plain)?, bench.jobs(input, jobs::stream)?];
        rows.push(against_itself(input, jobs, bench.rounds));
    }
    let ratios = Ratios { engines: bench.names(), rows };
    ratios.print("`Stream` over bytes in memory: ratio to the same engine on a `&str`");
    ratios.print_targets(
        &["default", "direct", "table"].map(|engine| Target::AtLeast(engine, Mean, 0.8)),
    );
    Ok(())
}

/// Ten runs over the input against one run over ten copies: equal work, so equal exposure to noise.
fn scaling(bench: &Bench) -> Result<()> {
    let rows = bench.inputs.iter().map(|input| {
        let long = input.text.repeat(10);
        let jobs = [(&input.text, 10), (&long, 1)].map(|(text, runs)| {
            let job = |engine| {
                let checksum = engines::derived(engine, input.workload.grammar)?.plain.checksum;
                Some(Box::new(move || (0..runs).fold(0, |sum, _| sum ^ checksum(text))) as Job)
            };
            bench.engines.iter().map(job).collect()
        });
        against_itself(input, jobs, bench.rounds.div_ceil(5))
    });
    let ratios = Ratios { engines: bench.names(), rows: rows.collect() };
    ratios.print("Ten times the input: ratio to the speed on the input once (1 is linear)");
    Ok(())
}

fn memory(bench: &Bench) -> Result<()> {
    let peak_heap = |lexer: Derived, text: &str| {
        HEAP.reset_peak_usage();
        let before = HEAP.current_usage();
        (lexer.plain.checksum)(text);
        HEAP.peak_usage() - before
    };
    let rows = bench.inputs.iter().map(|input| {
        let text = &input.text;
        let short = &text[..text.floor_char_boundary(200)];
        let cells = bench.engines.iter().filter_map(|engine| {
            let lexer = engines::derived(engine, input.workload.grammar)?;
            Some(format!(
                "{} / {} / {}",
                lexer.size,
                peak_heap(lexer, short),
                peak_heap(lexer, text)
            ))
        });
        [input.workload.title.to_owned()].into_iter().chain(cells).collect()
    });
    let grammar = bench.inputs[0].workload.grammar;
    let derived = bench.engines.iter().filter(|engine| engines::derived(engine, grammar).is_some());
    let header: Vec<_> =
        ["Workload"].into_iter().chain(derived.map(|engine| engine.name)).collect();
    let title =
        "Bytes: `size_of` the lexer / peak heap on 200 bytes / peak heap on the whole input";
    report::table(title, &header, rows.collect());
    Ok(())
}
