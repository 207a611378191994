//! Times published users of logos, with only their dependency changed, on their own real files.

use std::fs;
use std::hint::black_box;

use anyhow::{Result, ensure};

use crate::engines::Built;
use crate::fetch::{self, Package};
use crate::measure::{Job, in_turns, megabytes_per_second};
use crate::options::Options;
use crate::report::{OVER_RELEASE, Ratios, Row};

/// The lexers, and the files that they are timed on.
const CRATES: Package = Package::Crates(&[
    "wgsl-parse@0.4.0",
    "bevy_pbr@0.16.1",
    "nickel-lang-parser@0.4.0",
    "nickel-lang-core@0.19.0",
]);

/// Each lexer's name and a glob of its files, in the order of `LEXERS` in `benches/published.rs`.
const ALL: [(&str, &str); 2] =
    [("wgsl", "bevy_pbr-*/**/*.wgsl"), ("nickel", "nickel-lang-core-*/**/*.ncl")];

pub fn names() -> Vec<&'static str> {
    ALL.map(|published| published.0).into()
}

pub fn fetch() -> Result<()> {
    CRATES.unpack(&fetch::target("inputs"))
}

pub fn run(built: &Built, options: &Options) -> Result<()> {
    let names: Vec<_> = built.published.iter().map(|engine| engine.0).collect();
    let mut rows = Vec::new();
    for (index, (name, glob)) in
        ALL.into_iter().enumerate().filter(|(_, lexer)| options.scenarios.has(lexer.0))
    {
        let lexers: Vec<_> = built.published.iter().map(|engine| engine.1[index]).collect();
        let mut files = Vec::new();
        for path in fetch::find(&fetch::target("inputs"), glob)? {
            let file = fs::read_to_string(&path)?;
            let expected = (lexers[0].items)(&file);
            for (engine, lexer) in names.iter().zip(&lexers) {
                let is_right = (lexer.items)(&file) == expected;
                ensure!(is_right, "the items of {engine} differ from logos' in {}", path.display());
            }
            files.push(file);
        }
        let files = &files;
        let jobs = lexers.into_iter().map(|lexer| {
            Some(Box::new(move || files.iter().map(|file| (lexer.run)(black_box(file))).sum())
                as Job)
        });
        let times = in_turns(&mut Vec::from_iter(jobs), options.rounds);
        let of = |engine| times[names.iter().position(|&name| name == engine)?].as_ref();
        let over = |own, baseline| Some(of(own)?.speed_over(of(baseline)?));
        let bytes = files.iter().map(String::len).sum();
        rows.push(Row {
            title: name,
            is_program_source: false,
            logos_speed: of("logos").map(|logos| megabytes_per_second(bytes, logos.median())),
            ratios: vec![
                over("default", "logos"),
                over("released", "logos"),
                over("default", "released"),
            ],
        });
    }
    let ratios = Ratios { engines: vec!["default", "released", OVER_RELEASE], rows };
    ratios.print("Published lexers on their own files: ratio to logos");
    Ok(())
}
