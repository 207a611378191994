//! Measures lexer-runtime against logos and other lexers, on real text. See `--help`.
//!
//! Two programs share this library. The one that you start holds no lexer. It writes a workspace with
//! a crate for each engine and grammar, and builds the *runner* from those that you have asked for.
//! The runner then checks and times them in one process.

mod build_time;
mod chart;
mod check;
mod command;
mod corpus;
mod engines;
mod fetch;
mod launch;
mod measure;
mod options;
mod part;
mod pipe;
mod profile;
mod published;
mod release;
mod report;
mod row;
mod scenario;
mod workload;

pub use anyhow::Result;
use command::Command;
pub use engines::Built;
pub use part::Part;

/// The program that you start.
pub fn start() -> Result<()> {
    match command::parse()? {
        Command::Help => print!("{}", command::HELP),
        Command::Speed(options) => launch::run(&options, &scenario::parts(&options))?,
        Command::Pipe(options) => launch::run(&options, &pipe::parts(&options))?,
        Command::BuildTime(options) => build_time::run(&options)?,
        Command::Published(options) => {
            published::fetch()?;
            launch::run(&options, &[Part::Published])?;
        }
    }
    Ok(())
}

/// The runner, which is given the same arguments.
pub fn run(built: Built) -> Result<()> {
    match command::parse()? {
        Command::Speed(options) => scenario::run(built, &options),
        Command::Pipe(options) => pipe::run(&built, &options),
        Command::Published(options) => published::run(&built, &options),
        _ => anyhow::bail!("the runner has no such command"),
    }
}
