//! Measures lexer-runtime against logos and other lexers, on real text. See `--help`.

mod build_time;
mod chart;
mod check;
mod engines;
mod fetch;
mod measure;
mod options;
mod pipe;
mod report;
mod scenario;
mod workload;

use anyhow::Result;
use options::Command;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn main() -> Result<()> {
    match options::parse()? {
        Command::Help => print!("{}", options::HELP),
        Command::Speed(options) => scenario::run(&options)?,
        Command::BuildTime(options) => build_time::run(&options)?,
        Command::Pipe(options) => pipe::run(&options)?,
    }
    Ok(())
}
