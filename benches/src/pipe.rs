//! Feeds `Stream` through an operating-system pipe.

use std::io::{self, PipeReader, Read, Write};
use std::{fs, thread};

use anyhow::{Context, Result};
use suite::Derived;

use crate::engines::{self, Built};
use crate::measure::{megabytes_per_second, seconds};
use crate::options::Options;
use crate::part::{Form, Part};
use crate::{report, workload};

/// What a pipe holds. Each time that it fills or drains, the kernel has to wake a thread.
#[derive(Clone, Copy)]
enum Capacity {
    /// 64 KiB on Linux.
    Stock,
    /// The most that Linux grants without privileges.
    #[cfg(target_os = "linux")]
    Mebibyte,
}

impl Capacity {
    const ALL: &[(Capacity, &str)] = &[
        (Capacity::Stock, "a stock pipe"),
        #[cfg(target_os = "linux")]
        (Capacity::Mebibyte, "a pipe of 1 MiB"),
    ];

    fn apply(self, pipe: PipeReader) -> io::Result<PipeReader> {
        match self {
            Capacity::Stock => {}
            #[cfg(target_os = "linux")]
            Capacity::Mebibyte => _ = rustix::pipe::fcntl_setpipe_size(&pipe, 1 << 20)?,
        }
        Ok(pipe)
    }
}

/// The text that goes through, `copies` times over.
#[derive(Clone, Copy)]
struct Traffic<'a> {
    text: &'a str,
    copies: usize,
    capacity: Capacity,
}

pub fn parts(options: &Options) -> Vec<Part> {
    let first = workload::chosen(&options.workloads).take(1);
    first
        .flat_map(|first| [Form::Unit, Form::Stream].map(|form| Part::Stamped(form, first.grammar)))
        .collect()
}

pub fn run(built: &Built, options: &Options) -> Result<()> {
    let input = workload::load(&options.workloads, built.profile)
        .next()
        .context("no input could be fetched")?;
    let text = input.text.as_str();
    let copies = (options.megabytes * 1_000_000).div_ceil(text.len());
    let bytes = copies * text.len();
    let speed = |seconds| format!("{:.0}", megabytes_per_second(bytes, seconds));
    let megabytes = |bytes: Option<usize>| {
        bytes.map_or("?".to_owned(), |bytes| format!("{:.1}", bytes as f64 / 1e6))
    };
    for &(capacity, pipe) in Capacity::ALL {
        let traffic = Traffic { text, copies, capacity };
        let mut rows = Vec::new();
        for engine in &built.engines {
            let lexer = engines::derived(engine, input.workload.grammar);
            let Some(Derived { units: Some(units), streams: Some(streams), .. }) = lexer else {
                continue;
            };
            let [mut in_memory, mut unlexed, mut piped] = [f64::MAX; 3];
            // Forgets earlier peaks. Like the reading of the peak, it works only on Linux.
            let reset = fs::write("/proc/self/clear_refs", "5");
            for _ in 0..options.rounds {
                let lex = || (0..copies).fold(0, |sum, _| sum ^ (units.checksum)(text));
                in_memory = in_memory.min(seconds(lex).0);
                unlexed = unlexed.min(traffic.seconds(discard)?);
                piped = piped.min(traffic.seconds(streams.units)?);
            }
            let peak = reset.ok().and_then(|()| peak_resident_bytes());
            rows.push(vec![
                engine.name.to_owned(),
                speed(in_memory),
                speed(unlexed),
                speed(piped),
                format!("{:.2}", in_memory / piped),
                megabytes(peak),
                megabytes(peak.map(|peak| peak.saturating_sub(text.len()))),
            ]);
        }
        let title = format!("{} MB of {} through {pipe}", bytes / 1_000_000, input.title());
        let header = [
            "Engine",
            "in memory MB/s",
            "pipe alone MB/s",
            "pipe MB/s",
            "ratio",
            "peak RSS MB",
            "less the writer's text",
        ];
        report::table(&title, &header, rows);
    }
    Ok(())
}

impl Traffic<'_> {
    /// How long `consume` takes, while another thread writes.
    fn seconds(self, consume: fn(&mut dyn Read) -> io::Result<u64>) -> io::Result<f64> {
        let Traffic { text, copies, capacity } = self;
        let (reader, mut writer) = io::pipe()?;
        let mut reader = capacity.apply(reader)?;
        thread::scope(|scope| {
            let writing = scope
                .spawn(move || (0..copies).try_for_each(|_| writer.write_all(text.as_bytes())));
            let (time, consumed) = seconds(|| consume(&mut reader));
            // If the reader stopped early, this turns the writer's wait into an error.
            drop(reader);
            consumed.and(writing.join().expect("the writer does not panic")).map(|()| time)
        })
    }
}

/// Reads without lexing, to show what the pipe itself can carry.
fn discard(reader: &mut dyn Read) -> io::Result<u64> {
    io::copy(&mut io::BufReader::with_capacity(1 << 18, reader), &mut io::sink())
}

fn peak_resident_bytes() -> Option<usize> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.split_whitespace().next()?.parse::<usize>().ok()? * 1024)
}
