//! The scenarios that do not compare with logos.

use anyhow::Result;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region};
use suite::{Derived, Grammar, Lexer, Loops};

use super::bench::Bench;
use super::jobs;
use crate::measure::Job;
use crate::workload::Input;
use crate::{engines, part, report};

pub fn idle(bench: &Bench) -> Result<()> {
    let title = "With modes, extras, look-ahead and a callback that go unused: ratio to without";
    bench.against_itself(&jobs::plain, &jobs::idle)?.print(title);
    Ok(())
}

pub fn stream(bench: &Bench) -> Result<()> {
    let title = |form| format!("`Stream` over bytes in memory, {form}: ratio to a `&str`");
    bench.against_itself(&jobs::plain, &jobs::stream)?.print(&title("unit variants"));
    bench.against_itself(&jobs::owned, &jobs::owned_stream)?.print(&title("values"));
    Ok(())
}

/// Ten runs over the input against one run over ten copies: equal work, so equal exposure to noise.
pub fn scaling(bench: &Bench) -> Result<()> {
    fn job<'a>(lexer: Lexer, text: String, runs: usize) -> Result<Option<Job<'a>>> {
        let Lexer::Derived(Derived { units: Some(plain), .. }) = lexer else { return Ok(None) };
        Ok(Some(Box::new(move || (0..runs).fold(0, |sum, _| sum ^ (plain.checksum)(&text)))))
    }
    let ratios = bench.against_itself(
        &|input: &Input, _, lexer| job(lexer, input.text.clone(), 10),
        &|input: &Input, _, lexer| job(lexer, input.text.repeat(10), 1),
    )?;
    ratios.print("Ten times the input: ratio to the speed on the input once (1 is linear)");
    Ok(())
}

/// The Rust example, callbacks and all, against the compiler's lexer.
pub fn example(bench: &Bench) -> Result<()> {
    let is_rust = |input: &&Input| input.workload.grammar == Grammar::Rust;
    let Some(Input { text, .. }) = bench.inputs.iter().find(is_rust) else { return Ok(()) };
    let rustc = bench.built.engines.iter().find(|engine| engine.name == "rustc_lexer");
    let rustc = rustc.and_then(|engine| engines::lexer(engine, Grammar::Rust));
    let (Some(Lexer::HandWritten(rustc)), Some(example)) =
        (rustc, bench.built.file("default", part::EXAMPLE))
    else {
        println!("\nMissing: the example needs the engines `default` and `rustc_lexer`.");
        return Ok(());
    };
    let loops = [rustc.checksum, example];
    anyhow::ensure!(loops[0](text) == loops[1](text), "the example differs from rustc_lexer");
    let jobs = loops.map(|run| Box::new(move || run(text)) as Job);
    let times = crate::measure::race(jobs, bench.rounds);
    println!("\nThe Rust example: {:.2} times rustc_lexer.", times[1].speed_over(&times[0]));
    Ok(())
}

pub fn memory(bench: &Bench) -> Result<()> {
    let heap = |loops: Loops, text: &str| {
        let region = Region::new(&INSTRUMENTED_SYSTEM);
        (loops.checksum)(text);
        region.change().bytes_allocated
    };
    let rows = bench.inputs.iter().map(|input| {
        let text = &input.text;
        let short = &text[..text.floor_char_boundary(200)];
        let cells = bench.built.engines.iter().filter_map(|engine| {
            let lexer = engines::derived(engine, input.workload.grammar)?;
            let units = lexer.units?;
            Some(format!("{} / {} / {}", lexer.size, heap(units, short), heap(units, text)))
        });
        [input.title().to_owned()].into_iter().chain(cells).collect()
    });
    let grammar = bench.inputs[0].workload.grammar;
    let derived =
        bench.built.engines.iter().filter(|engine| engines::derived(engine, grammar).is_some());
    let header: Vec<_> =
        ["Workload"].into_iter().chain(derived.map(|engine| engine.name)).collect();
    let title = "Bytes: `size_of` the lexer / heap on 200 bytes / heap on the whole input";
    report::table(title, &header, rows.collect());
    Ok(())
}
