//! The command line.

use anyhow::{Result, bail, ensure};
use pico_args::Arguments;

use crate::options::{Options, Selection};
use crate::{build_time, engines, profile, published, scenario, workload};

pub const HELP: &str = "\
cargo run --manifest-path benches/Cargo.toml -- [COMMAND] [OPTIONS]

Commands
  (none)       build the lexers that are needed, check their tokens, and print ratios to logos
  build-time   time the builds of small crates, and measure the code added
  published    time two published users of logos on their own files, on logos and on us
  pipe         feed Stream through a pipe, and print its speed and peak memory

Options; a LIST is `all`, or is separated by commas
  -s, --scenarios LIST  [all]
        on the workloads: values, files, small (each of for, advance, peekable and collect), units,
            modes, lines, bump, errors, noise, making, list, example, idle, stream, scaling, memory
        features, or its rows: look-ahead, look-behind, line-start, word-boundary, gap, otherwise,
            unfinished, location, switch, push-long, push-short, emit
        same-code, or its rows: csv, toml, xml, markdown, log, floats, integers, morph-xml,
            morph-long, morph-short
        fields, or its rows: split, captures
        published: wgsl, nickel
        build-time: keywords, ignore-case, many-keywords, repetition, clean, clean-unicode
  -w, --workloads LIST  c, rust, js, sql, json-long, json-short, ru-ja [all; pipe: the first]
  -e, --engines LIST    logos, default, released, direct, table, and the peers re2c-c, re2c-rust,
                        flex, lexgen, rustc_lexer and memchr. logos runs anyway, except in
                        build-time [logos,default,released]
  -p, --profiles LIST   release; lto; dev-3 and dev-1, which are cargo's dev profile at that
                        opt-level; s and z; dev, on the first megabyte of each input [release]
      --forbid-unsafe         ours without unsafe, against logos' default
      --logos-state-machine   logos' other code generator
  -r, --rounds N        the median of N paired runs [21; published: 201; build-time and pipe: 1]
      --under COMMAND   measure under a profiler, such as 'perf record' or 'valgrind --tool=callgrind'
      --lint            run clippy on the lexers, and measure nothing
      --chart FILE      draw the values and units scenarios as SVG
      --megabytes N     how much to send through the pipe [2000]
";

pub enum Command {
    Help,
    Speed(Options),
    BuildTime(Options),
    Published(Options),
    Pipe(Options),
}

pub fn parse() -> Result<Command> {
    let mut arguments = Arguments::from_env();
    if arguments.contains(["-h", "--help"]) {
        return Ok(Command::Help);
    }
    let (command, scenarios, rounds): (fn(Options) -> Command, _, _) =
        match arguments.subcommand()?.as_deref() {
            None => (Command::Speed, scenario::names(), 21),
            Some("build-time") => (Command::BuildTime, build_time::names(), 1),
            Some("published") => (Command::Published, published::names(), 201),
            Some("pipe") => (Command::Pipe, vec!["stream"], 1),
            Some(other) => bail!("there is no command `{other}`; see --help"),
        };
    let workloads = workload::ALL.map(|workload| workload.corpus.name);
    let engines = [&engines::DERIVES[..], &engines::PEERS].concat();
    let profiles = profile::ALL.map(|profile| profile.name);
    let options = Options {
        workloads: Selection::parse(&mut arguments, ["-w", "--workloads"], &workloads, "all")?,
        scenarios: Selection::parse(&mut arguments, ["-s", "--scenarios"], &scenarios, "all")?,
        engines: Selection::parse(
            &mut arguments,
            ["-e", "--engines"],
            &engines,
            "logos,default,released",
        )?,
        profiles: Selection::parse(&mut arguments, ["-p", "--profiles"], &profiles, "release")?,
        forbid_unsafe: arguments.contains("--forbid-unsafe"),
        logos_state_machine: arguments.contains("--logos-state-machine"),
        under: arguments.opt_value_from_str("--under")?.unwrap_or_default(),
        lint: arguments.contains("--lint"),
        rounds: arguments.opt_value_from_str(["-r", "--rounds"])?.unwrap_or(rounds),
        chart: arguments.opt_value_from_str("--chart")?,
        megabytes: arguments.opt_value_from_str("--megabytes")?.unwrap_or(2000),
    };
    if let Some(extra) = arguments.finish().first() {
        bail!("unexpected argument `{}`; see --help", extra.display());
    }
    ensure!(options.rounds > 0 && options.megabytes > 0, "--rounds and --megabytes start at 1");
    ensure!(
        options.chart.is_none()
            || ["values", "units"].iter().all(|name| options.scenarios.has(name)),
        "--chart draws the scenarios values and units, which --scenarios must not leave out"
    );
    Ok(command(options))
}
