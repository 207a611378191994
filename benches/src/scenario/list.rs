//! The size of a `TokenList`, and the cost of an edit.

use anyhow::{Result, ensure};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region};
use suite::ListMaker as Maker;

use super::bench::Bench;
use super::jobs;
use crate::measure::{median, seconds};
use crate::workload::{self, Input};
use crate::{engines, report};

pub fn token_list(bench: &Bench) -> Result<()> {
    let header = [
        "Workload",
        "bytes a token",
        "edit at 1 MB, us",
        "of making",
        "at 10 MB, us",
        "items changed",
        "just after `/*`, times",
        "far after, times",
    ];
    for engine in &bench.built.engines {
        let sources = bench.inputs.iter().filter(|input| input.workload.is_program_source());
        let rows = sources.filter_map(|input| {
            Some(cells(bench, input, engines::derived(engine, input.workload.grammar)?.list?))
        });
        let rows: Vec<_> = rows.collect::<Result<_>>()?;
        if !rows.is_empty() {
            let title = "`TokenList`: its size, and the median of typing one character";
            report::table(&format!("{title}, on {}", engine.name), &header, rows);
        }
    }
    Ok(())
}

fn cells(bench: &Bench, input: &Input, maker: Maker) -> Result<Vec<String>> {
    let text = input.text.as_str();
    let expected = (jobs::units(bench.logos(input))?.tokens)(text).into_iter().map(|token| token.1);
    let region = Region::new(&INSTRUMENTED_SYSTEM);
    let list = maker(text);
    let heap = region.change();
    let spans = list.spans();
    ensure!(expected.eq(spans.iter().cloned()), "the list differs from logos' tokens");

    let [small, large] = [1, 10].map(|megabytes| Typing::new(maker, text, megabytes * 1_000_000));
    let [near, far] = after_an_opener(maker, text);
    let bytes = heap.bytes_allocated - heap.bytes_deallocated;
    Ok(vec![
        input.title().to_owned(),
        format!("{:.1}", bytes as f64 / spans.len() as f64),
        format!("{:.1}", small.edit * 1e6),
        format!("1/{:.0}", small.make / small.edit),
        format!("{:.1}", large.edit * 1e6),
        small.changed.to_string(),
        format!("{near:.1}"),
        format!("{far:.1}"),
    ])
}

/// Medians, in seconds and in items.
struct Typing {
    make: f64,
    edit: f64,
    changed: f64,
}

impl Typing {
    /// Types at places all over the first `len` bytes of `text`, which is repeated if need be.
    fn new(maker: Maker, text: &str, len: usize) -> Self {
        let text = first_bytes(text, len);
        let make = median((0..5).map(|_| seconds(|| maker(&text)).0).collect());
        let (edit, changed) = type_at(maker, text, scattered);
        Self { make, edit, changed }
    }
}

fn first_bytes(text: &str, len: usize) -> String {
    workload::files(&text.repeat(len.div_ceil(text.len())), len)[0].to_owned()
}

fn scattered(turn: usize) -> usize {
    turn * 2_654_435_761
}

/// The median time and number of items changed, when each turn types a letter at `place(turn)`.
fn type_at(maker: Maker, mut text: String, place: fn(usize) -> usize) -> (f64, f64) {
    let mut list = maker(&text);
    let type_once = |turn: usize| {
        let place = text.floor_char_boundary(place(turn) % text.len());
        text.insert(place, 'x');
        let (time, changed) = seconds(|| list.edit(&text, place..place, 1));
        (time, changed as f64)
    };
    let (times, changed) = (1..=501).map(type_once).unzip();
    (median(times), median(changed))
}

/// What a keystroke costs in 1 MB that starts with a comment opener and has no closer: just after the
/// opener, and all over the text. Each is a ratio to the same keystrokes with no opener.
fn after_an_opener(maker: Maker, text: &str) -> [f64; 2] {
    let text = first_bytes(text, 1_000_000).replace("/*", "//").replace("*/", "* ");
    let places: [fn(usize) -> usize; 2] = [|turn| 2 + turn, scattered];
    places.map(|place| {
        let [open, plain] =
            ["/* ", "/ *"].map(|head| type_at(maker, format!("{head} {text}"), place).0);
        open / plain
    })
}
