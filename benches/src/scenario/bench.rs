//! The engines and inputs of one run, and the two ways to compare them.

use anyhow::{Context, Result};
use suite::{Derived, Engine};

use super::jobs::Prepare;
use crate::engines::{self, Built};
use crate::measure::{Job, Times, in_turns, megabytes_per_second};
use crate::report::{OVER_RELEASE, Ratios, Row};
use crate::workload::{Input, with_errors};

pub struct Bench {
    pub built: Built,
    pub inputs: Vec<Input>,
    pub rounds: usize,
}

impl Bench {
    pub fn logos(&self, input: &Input) -> Derived {
        engines::derived(&self.built.engines[0], input.workload.grammar).unwrap_or_default()
    }

    pub fn names(&self) -> Vec<&'static str> {
        self.built.engines.iter().map(|engine| engine.name).collect()
    }

    /// A checked job for each engine that the scenario suits.
    pub fn jobs<'a>(&self, input: &'a Input, prepare: Prepare) -> Result<Vec<Option<Job<'a>>>> {
        let job = |engine: &Engine| match engines::lexer(engine, input.workload.grammar) {
            Some(lexer) => prepare(input, self.logos(input), lexer)
                .with_context(|| format!("{} is wrong on {}", engine.name, input.title())),
            None => Ok(None),
        };
        self.built.engines.iter().map(job).collect()
    }

    pub fn race(&self, prepare: Prepare) -> Result<Ratios> {
        let mut rows = Vec::new();
        for input in &self.inputs {
            let times = in_turns(&mut self.jobs(input, prepare)?, self.rounds);
            let Some(logos) = &times[0] else { continue };
            let ratio = |time: &Option<Times>| Some(time.as_ref()?.speed_over(logos));
            let of = |name| times[self.names().iter().position(|own| *own == name)?].as_ref();
            let paired = of("default").zip(of("released")).map(|(new, old)| new.speed_over(old));
            rows.push(Row {
                title: input.title(),
                is_program_source: input.workload.is_program_source(),
                logos_speed: Some(megabytes_per_second(input.text.len(), logos.median())),
                ratios: times[1..].iter().map(ratio).chain([paired]).collect(),
            });
        }
        Ok(Ratios { engines: [&self.names()[1..], &[OVER_RELEASE]].concat(), rows })
    }

    /// A bench whose inputs have runs of up to `longest` errors put in.
    pub fn with_errors(&self, longest: usize) -> Bench {
        let damage = |input: &Input| Input { text: with_errors(&input.text, longest), ..*input };
        let inputs = self.inputs.iter().map(damage).collect();
        Bench { built: self.built.clone(), inputs, ..*self }
    }

    /// Each engine's speed in the `second` scenario over its own in the `first`. A last column sets
    /// the default engine against the last release in the `second`.
    pub fn against_itself(&self, first: Prepare, second: Prepare) -> Result<Ratios> {
        let mut rows = Vec::new();
        for input in &self.inputs {
            let pairs = self.jobs(input, first)?.into_iter().zip(self.jobs(input, second)?);
            let pairs = pairs.map(|(first, second)| first.zip(second).unzip());
            let times = in_turns(&mut Vec::from_iter(pairs.flat_map(<[_; 2]>::from)), self.rounds);
            let ratio =
                |pair: &[Option<_>]| Some(Times::speed_over(pair[1].as_ref()?, pair[0].as_ref()?));
            let second =
                |name| times[2 * self.names().iter().position(|own| *own == name)? + 1].as_ref();
            let paired =
                second("default").zip(second("released")).map(|(new, old)| new.speed_over(old));
            let ratios = times.chunks(2).map(ratio).chain([paired]).collect();
            rows.push(Row {
                title: input.title(),
                is_program_source: input.workload.is_program_source(),
                logos_speed: None,
                ratios,
            });
        }
        Ok(Ratios { engines: [&self.names()[..], &[OVER_RELEASE]].concat(), rows })
    }
}
