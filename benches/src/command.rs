//! The command line.

use anyhow::{Result, bail, ensure};
use pico_args::Arguments;

use crate::options::{Options, Selection};
use crate::{build_time, engines, published, scenario, workload};

pub const HELP: &str = "\
cargo run --release --manifest-path benches/Cargo.toml -- [COMMAND] [OPTIONS]

Commands
  (none)       check the tokens, then print speeds as ratios to logos
  build-time   time the builds of small crates, and measure the code added
  published    time two published users of logos on their own files, on logos and on us
  pipe         feed Stream through a pipe, and print its speed and peak memory

Options; a LIST is separated by commas, and is everything by default
  -w, --workloads LIST  c, rust, js, sql, json-long, json-short, ru-ja (pipe: the first)
  -s, --scenarios LIST  values, files, small (each of for, advance, peekable and collect), units,
                        modes, lines, bump, errors, noise, making, fields, list, example, idle,
                        stream, scaling, memory
                        published: wgsl, nickel
                        build-time: keywords, ignore-case, many-keywords, repetition, clean
  -e, --engines LIST    logos, default, released, direct, table, re2c-c, re2c-rust, flex,
                        lexgen, rustc_lexer, memchr (logos runs anyway, except in build-time)
  -r, --rounds N        the median of N paired runs [21; published: 201; build-time and pipe: 1]
      --chart FILE      draw the values and units scenarios as SVG
      --megabytes N     how much to send through the pipe [2000]

Builds, chosen with cargo's options
  (no --release)                             unoptimised, on the first megabyte of each input
  --profile lto                              in place of --release: fat LTO
  --features forbid_unsafe                   ours without unsafe, against logos' default
  --features logos-state-machine             logos' other code generator
  --no-default-features --features direct    compile less: direct, table, default-backend,
                                             released, peers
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
    let workloads = workload::ALL.map(|workload| workload.name);
    let options = Options {
        workloads: Selection::parse(&mut arguments, ["-w", "--workloads"], &workloads)?,
        scenarios: Selection::parse(&mut arguments, ["-s", "--scenarios"], &scenarios)?,
        engines: Selection::parse(&mut arguments, ["-e", "--engines"], &engines::NAMES)?,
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
