//! Measures lexer-runtime against logos and other lexers, on real text. See `--help`.

mod build_time;
mod chart;
mod check;
mod command;
mod engines;
mod fetch;
mod measure;
mod options;
mod pipe;
mod published;
mod report;
mod scenario;
mod workload;

use anyhow::Result;
use command::Command;

#[global_allocator]
static HEAP: &stats_alloc::StatsAlloc<std::alloc::System> = &stats_alloc::INSTRUMENTED_SYSTEM;

fn main() -> Result<()> {
    match command::parse()? {
        Command::Help => print!("{}", command::HELP),
        Command::Speed(options) => scenario::run(&options)?,
        Command::BuildTime(options) => build_time::run(&options)?,
        Command::Published(options) => published::run(&options)?,
        Command::Pipe(options) => pipe::run(&options)?,
    }
    Ok(())
}
