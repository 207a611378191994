//! Feeds `Stream` through an operating-system pipe.

use std::io::{self, Write};
use std::{fs, thread};

use anyhow::{Context, Result};
use suite::StreamLoop;

use crate::measure::{megabytes_per_second, seconds};
use crate::options::Options;
use crate::{engines, report, workload};

pub fn run(options: &Options) -> Result<()> {
    let input = workload::load(&options.workloads).next().context("no input could be fetched")?;
    let text = input.text.as_str();
    let copies = (options.megabytes * 1_000_000).div_ceil(text.len());
    let bytes = copies * text.len();
    let mut rows = Vec::new();
    for engine in engines::select(&options.engines) {
        let Some(lexer) = engines::derived(&engine, input.workload.grammar) else {
            continue;
        };
        let Some(stream) = lexer.stream else { continue };
        let (mut in_memory, mut piped) = (f64::MAX, f64::MAX);
        // Forgets earlier peaks. Like the reading of the peak, it works only on Linux.
        let reset = fs::write("/proc/self/clear_refs", "5");
        for _ in 0..options.rounds {
            let lex = || (0..copies).fold(0, |sum, _| sum ^ (lexer.plain.checksum)(text));
            in_memory = in_memory.min(seconds(lex).0);
            let (time, result) = seconds(|| through_pipe(stream, text, copies));
            result?;
            piped = piped.min(time);
        }
        let peak = reset.ok().and_then(|()| peak_resident_bytes());
        let megabytes = |bytes: Option<usize>| {
            bytes.map_or("?".to_owned(), |bytes| format!("{:.1}", bytes as f64 / 1e6))
        };
        rows.push(vec![
            engine.name.to_owned(),
            format!("{:.0}", megabytes_per_second(bytes, in_memory)),
            format!("{:.0}", megabytes_per_second(bytes, piped)),
            format!("{:.2}", in_memory / piped),
            megabytes(peak),
            megabytes(peak.map(|peak| peak.saturating_sub(text.len()))),
        ]);
    }
    let title = format!("{} MB of {} through a pipe", bytes / 1_000_000, input.workload.title);
    let header =
        ["Engine", "in memory MB/s", "pipe MB/s", "ratio", "peak RSS MB", "less the writer's text"];
    report::table(&title, &header, rows);
    println!("\nTargets: a ratio of 0.8 or more, in under 20 MB.");
    Ok(())
}

/// Lexes `copies` of `text` while another thread writes them.
fn through_pipe(stream: StreamLoop, text: &str, copies: usize) -> io::Result<()> {
    let (mut reader, mut writer) = io::pipe()?;
    thread::scope(|scope| {
        let writing =
            scope.spawn(move || (0..copies).try_for_each(|_| writer.write_all(text.as_bytes())));
        let lexed = stream(&mut reader);
        // If the stream stopped early, this turns the writer's wait into an error.
        drop(reader);
        lexed.and(writing.join().expect("the writer does not panic"))
    })
}

fn peak_resident_bytes() -> Option<usize> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.split_whitespace().next()?.parse::<usize>().ok()? * 1024)
}
