//! The command line.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use pico_args::Arguments;

use crate::{build_time, engines, scenario, workload};

pub const HELP: &str = "\
cargo run --release --manifest-path benches/Cargo.toml -- [COMMAND] [OPTIONS]

Commands
  (none)       check the tokens, then print speeds as ratios to logos
  build-time   time the builds of small crates, and measure the code added
  pipe         feed Stream through a pipe, and print its speed and peak memory

Options; a LIST is separated by commas, and is everything by default
  -w, --workloads LIST  c, rust, js, sql, json-long, json-short, ru-ja (pipe: the first)
  -s, --scenarios LIST  plain, parser, lines, bump, stream, scaling, memory
                        build-time: keywords, ignore-case, many-keywords, repetition, clean
  -e, --engines LIST    logos, default, direct, table, re2c-c, re2c-rust, flex, lexgen,
                        rustc_lexer, memchr (logos runs anyway, except in build-time)
  -r, --rounds N        keep the best of N interleaved runs [15; build-time and pipe: 1]
      --chart FILE      draw the plain scenario as SVG
      --megabytes N     how much to send through the pipe [2000]

Builds, chosen with cargo's options
  --profile lto                              in place of --release: fat LTO
  --features forbid_unsafe                   ours without unsafe, against logos' default
  --features logos-state-machine             logos' other code generator
  --no-default-features --features direct    compile less: direct, table, default-backend, peers
";

pub enum Command {
    Help,
    Speed(Options),
    BuildTime(Options),
    Pipe(Options),
}

pub struct Options {
    pub workloads: Selection,
    pub scenarios: Selection,
    pub engines: Selection,
    pub rounds: usize,
    pub chart: Option<PathBuf>,
    pub megabytes: usize,
}

/// The names given to a flag, or `None` for all.
pub struct Selection(Option<Vec<String>>);

impl Selection {
    fn parse(arguments: &mut Arguments, flag: [&'static str; 2], known: &[&str]) -> Result<Self> {
        let list: Option<String> = arguments.opt_value_from_str(flag)?;
        let names: Option<Vec<_>> = list.map(|list| list.split(',').map(String::from).collect());
        if let Some(name) = names.iter().flatten().find(|name| !known.contains(&name.as_str())) {
            bail!("{} takes {}, not `{name}`", flag[1], known.join(", "));
        }
        Ok(Self(names))
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.as_ref().is_none_or(|names| names.iter().any(|given| given == name))
    }
}

pub fn parse() -> Result<Command> {
    let mut arguments = Arguments::from_env();
    if arguments.contains(["-h", "--help"]) {
        return Ok(Command::Help);
    }
    let (command, scenarios, rounds): (fn(Options) -> Command, _, _) =
        match arguments.subcommand()?.as_deref() {
            None => (Command::Speed, scenario::names(), 15),
            Some("build-time") => (Command::BuildTime, build_time::names(), 1),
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
        options.chart.is_none() || options.scenarios.has("plain"),
        "--chart draws the plain scenario, which --scenarios leaves out"
    );
    Ok(command(options))
}
