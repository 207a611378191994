//! Races the lexers of each row.

use std::hint::black_box;

use anyhow::{Result, ensure};

use crate::engines::Built;
use crate::measure::{Job, in_turns, megabytes_per_second};
use crate::options::Options;
use crate::part::Part;
use crate::report::{self, Ratios};
use crate::row::{self, Group, Row};
use crate::workload;

/// A short text is lexed as often as it takes to reach this many bytes.
const LEAST_BYTES: usize = 1_000_000;

/// An engine, and which of a row's files it runs.
#[derive(Clone, Copy, PartialEq)]
enum Entrant {
    ByHand(&'static str),
    BuiltIn(&'static str),
}
use Entrant::{BuiltIn, ByHand};

const LOGOS: Entrant = ByHand("logos");
const ENTRANTS: [Entrant; 7] = [
    LOGOS,
    ByHand("default"),
    ByHand("released"),
    ByHand("table"),
    BuiltIn("default"),
    BuiltIn("released"),
    BuiltIn("table"),
];

/// A title, and the speed of one entrant over that of another.
type Column = (&'static str, Entrant, Entrant);

pub const OVER_WORKAROUND: &str = "default over its workaround";

const FEATURE: &[Column] = &[
    ("default", BuiltIn("default"), LOGOS),
    ("workaround on default", ByHand("default"), LOGOS),
    (OVER_WORKAROUND, BuiltIn("default"), ByHand("default")),
    ("released", BuiltIn("released"), LOGOS),
    ("workaround on released", ByHand("released"), LOGOS),
    ("table", BuiltIn("table"), LOGOS),
    ("workaround on table", ByHand("table"), LOGOS),
    (report::OVER_RELEASE, BuiltIn("default"), BuiltIn("released")),
];

const SAME_CODE: &[Column] = &[
    ("default", ByHand("default"), LOGOS),
    ("released", ByHand("released"), LOGOS),
    ("table", ByHand("table"), LOGOS),
    (report::OVER_RELEASE, ByHand("default"), ByHand("released")),
];

pub fn chosen(options: &Options) -> impl Iterator<Item = &'static Row> {
    let is_chosen =
        |row: &&Row| options.scenarios.has(row.name) || options.scenarios.has(row.group.name());
    row::ALL.iter().filter(is_chosen)
}

pub fn race(built: &Built, group: Group, options: &Options) -> Result<Ratios> {
    let columns = if group == Group::SameCode { SAME_CODE } else { FEATURE };
    let mut rows = Vec::new();
    for row in chosen(options).filter(|row| row.group == group) {
        let Some(text) = workload::text(row.corpus, built.profile) else { continue };
        let (text, runs) = (text.as_str(), (LEAST_BYTES / text.len()).max(1));
        let mut jobs = ENTRANTS.map(|entrant| {
            let run = match entrant {
                ByHand(engine) => built.file(engine, Part::ByHand(row.by_hand)),
                BuiltIn(engine) => built.file(engine, Part::BuiltIn(row.built_in?)),
            }?;
            let add = move |sum: u64, _| sum.wrapping_add(run(black_box(text)));
            Some(Box::new(move || (0..runs).fold(0, add)) as Job)
        });
        check(row, &mut jobs)?;
        let times = in_turns(&mut jobs, options.rounds);
        let of = |entrant| times[ENTRANTS.iter().position(|&own| own == entrant)?].as_ref();
        let ratio = |&(_, own, baseline): &Column| Some(of(own)?.speed_over(of(baseline)?));
        rows.push(report::Row {
            title: row.name,
            is_program_source: false,
            logos_speed: of(LOGOS)
                .map(|logos| megabytes_per_second(runs * text.len(), logos.median())),
            ratios: columns.iter().map(ratio).collect(),
        });
    }
    Ok(Ratios { engines: columns.iter().map(|column| column.0).collect(), rows })
}

fn check(row: &Row, jobs: &mut [Option<Job>]) -> Result<()> {
    let sums: Vec<_> = jobs.iter_mut().map(|job| job.as_mut().map(|job| job())).collect();
    for (sum, entrant) in sums.iter().zip(ENTRANTS) {
        let (file, engine) = match entrant {
            ByHand(engine) => ("by hand", engine),
            BuiltIn(engine) => ("built in", engine),
        };
        ensure!(
            sum.is_none() || *sum == sums[0],
            "{}, {file}: the checksum of {engine} differs from logos'",
            row.name
        );
    }
    Ok(())
}
