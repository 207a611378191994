//! Fields from groups, and the token list.

use std::hint::black_box;

use ::features::fields;
use ::features::list::{self, Maker};
use anyhow::{Result, ensure};

use super::bench::Bench;
use crate::measure::{Job, median, megabytes_per_second, race, seconds};
use crate::{HEAP, report, workload};

pub fn fields(bench: &Bench) -> Result<()> {
    let text = &match workload::AUDIT_LOG.text() {
        Ok(text) => text.repeat(10),
        Err(error) => {
            println!("\nMissing: the log: {error:#}");
            return Ok(());
        }
    };
    let loops = [fields::from_groups, fields::split_by_hand, fields::with_captures];
    ensure!(loops.iter().all(|run| run(text) == loops[0](text)), "the fields differ from logos'");
    let times = race(loops.map(|run| Box::new(move || run(black_box(text))) as Job), bench.rounds);
    println!(
        "\nFields from groups: {:.0} MB/s; {:.2} times logos with a split by hand, {:.1} times logos with `captures`.",
        megabytes_per_second(text.len(), times[0].median()),
        times[0].speed_over(&times[1]),
        times[0].speed_over(&times[2]),
    );
    Ok(())
}

pub fn token_list(bench: &Bench) -> Result<()> {
    let mut rows = Vec::new();
    for input in &bench.inputs {
        let Some(maker) = list::maker(input.workload.grammar) else { continue };
        let text = input.text.as_str();
        let expected = (bench.logos(input).plain.tokens)(text).into_iter().map(|token| token.1);
        let region = stats_alloc::Region::new(HEAP);
        let list = maker(text);
        let heap = region.change();
        let spans = list.spans();
        ensure!(expected.eq(spans.iter().cloned()), "the list differs from logos' tokens");

        let [small, large] =
            [1, 10].map(|megabytes| Typing::new(maker, text, megabytes * 1_000_000));
        let [near, far] = after_an_opener(maker, text);
        rows.push(vec![
            input.workload.title.to_owned(),
            format!(
                "{:.1}",
                (heap.bytes_allocated - heap.bytes_deallocated) as f64 / spans.len() as f64
            ),
            format!("{:.1}", small.edit * 1e6),
            format!("1/{:.0}", small.make / small.edit),
            format!("{:.1}", large.edit * 1e6),
            small.changed.to_string(),
            format!("{near:.1}"),
            format!("{far:.1}"),
        ]);
    }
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
    report::table("`TokenList`: its size, and the median of typing one character", &header, rows);
    Ok(())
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
