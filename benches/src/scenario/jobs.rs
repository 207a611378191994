//! For each scenario, checks an engine against logos and gives the loop to time.

use std::hint::black_box;

use anyhow::{Context, Result, ensure};
use suite::{Checksum, Consumers, Derived, Lexer, Loops, StreamLoop};

use crate::check::{boundaries, same_tokens};
use crate::measure::Job;
use crate::workload::Input;

/// Takes the input, logos and an engine. `None` means that the scenario does not suit them.
pub type Prepare<'p> = &'p dyn for<'a> Fn(&'a Input, Derived, Lexer) -> Result<Option<Job<'a>>>;

fn job(run: fn(&str) -> u64, text: &str) -> Option<Job<'_>> {
    Some(Box::new(move || run(black_box(text))))
}

/// What logos gives for every form that it lacks.
pub fn units(logos: Derived) -> Result<Loops> {
    logos.units.context("logos' unit variants are not built")
}

fn same_loops(text: &str, logos: Loops, loops: Loops) -> Result<()> {
    same_tokens(text, &(logos.tokens)(text), &(loops.tokens)(text))?;
    same_checksum((logos.checksum)(text), (loops.checksum)(text))
}

fn same_checksum(expected: u64, found: u64) -> Result<()> {
    ensure!(expected == found, "the timed loop's checksum differs from logos'");
    Ok(())
}

pub fn plain(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let text = input.text.as_str();
    match lexer {
        Lexer::Derived(Derived { units: None, .. }) => Ok(None),
        Lexer::Derived(Derived { units: Some(loops), .. }) | Lexer::Generated(loops) => {
            same_loops(text, units(logos)?, loops)?;
            Ok(job(loops.checksum, text))
        }
        Lexer::Terminated { checksum, tokens } => {
            let mut buffer = [text.as_bytes(), b"\0\0"].concat();
            same_tokens(text, &(units(logos)?.tokens)(text), &tokens(&mut buffer))?;
            same_checksum((units(logos)?.checksum)(text), checksum(&mut buffer))?;
            Ok(Some(Box::new(move || checksum(black_box(&mut buffer)))))
        }
        Lexer::HandWritten(loops) => {
            let expected = boundaries(input.workload.grammar, &(units(logos)?.tokens)(text));
            same_tokens(text, &expected, &(loops.tokens)(text))?;
            Ok(job(loops.checksum, text))
        }
        Lexer::Limit(read) => Ok(job(read, text)),
    }
}

/// Unit variants on the derives alone, whose errors have the same spans.
pub fn derived(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    if matches!(lexer, Lexer::Derived(_)) { plain(input, logos, lexer) } else { Ok(None) }
}

pub fn list(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let (Some(logos), Some(store)) = (logos.store, forms(lexer).store) else { return Ok(None) };
    same_checksum(logos(&input.text), store(&input.text))?;
    Ok(job(store, &input.text))
}

/// Tokens with values through one consumer, with a lexer for each of the `files`.
pub fn values<'a>(
    files: Vec<&'a str>,
    consumer: fn(Consumers) -> Checksum,
    logos: Derived,
    lexer: Lexer,
) -> Result<Option<Job<'a>>> {
    let (Some(logos), Some(lexer)) = (logos.values, forms(lexer).values) else { return Ok(None) };
    let (expected, run) = (consumer(logos), consumer(lexer));
    // Where a cut splits a token, the two may differ in how far the error reaches.
    let is_whole = |file: &&str| (logos.spans)(file) == (lexer.spans)(file);
    let whole: Vec<_> = files.iter().copied().filter(is_whole).collect();
    ensure!(10 * whole.len() >= 9 * files.len(), "the tokens of most files differ from logos'");
    whole.iter().try_for_each(|file| same_checksum(expected(file), run(file)))?;
    Ok(Some(Box::new(move || files.iter().fold(0, |sum, file| sum ^ run(black_box(file))))))
}

/// Ours with modes, and logos without.
pub fn modes(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let Some(loops) = forms(lexer).switching.or(forms(lexer).units) else { return Ok(None) };
    let (expected, found) = ((units(logos)?.tokens)(&input.text), (loops.tokens)(&input.text));
    // logos lexes a regex literal in pieces, and may then be out of step.
    let regex = input.workload.grammar.rules().tokens.len() as u32;
    let alike = found.iter().position(|token| token.0 == regex).unwrap_or(found.len());
    same_tokens(&input.text, &expected[..alike.min(expected.len())], &found[..alike])?;
    ensure!(found.len().abs_diff(expected.len()) <= expected.len() / 20, "the counts differ");
    Ok(job(loops.checksum, &input.text))
}

pub fn idle(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let Some(idle) = forms(lexer).idle else { return Ok(None) };
    same_loops(&input.text, units(logos)?, idle)?;
    Ok(job(idle.checksum, &input.text))
}

pub fn lines(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let Lexer::Derived(Derived { units: Some(loops), .. }) = lexer else {
        return Ok(None);
    };
    let lines: Vec<_> = input.text.lines().collect();
    if lines.len() == 1 {
        return Ok(None);
    }
    for line in &lines {
        same_loops(line, units(logos)?, loops)
            .map_err(|error| error.context(format!("in the line {line:?}")))?;
    }
    Ok(Some(Box::new(move || lines.iter().fold(0, |sum, line| sum ^ (loops.checksum)(line)))))
}

pub fn bump(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let (Some(logos), Lexer::Derived(Derived { bump: Some(loops), .. })) = (logos.bump, lexer)
    else {
        return Ok(None);
    };
    same_loops(&input.text, logos, loops)?;
    Ok(job(loops.checksum, &input.text))
}

pub fn stream(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let Some(streams) = forms(lexer).streams else { return Ok(None) };
    streamed(&input.text, streams.units, units(logos)?.checksum)
}

pub fn owned(input: &Input, _: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    Ok(forms(lexer).streams.and_then(|streams| job(streams.owned_in_memory, &input.text)))
}

pub fn owned_stream(input: &Input, _: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let Some(streams) = forms(lexer).streams else { return Ok(None) };
    streamed(&input.text, streams.owned, streams.owned_in_memory)
}

/// A peer has none.
fn forms(lexer: Lexer) -> Derived {
    if let Lexer::Derived(derived) = lexer { derived } else { Derived::default() }
}

fn streamed(text: &str, stream: StreamLoop, in_memory: Checksum) -> Result<Option<Job<'_>>> {
    let run = move || stream(&mut text.as_bytes());
    same_checksum(in_memory(text), run()?)?;
    Ok(Some(Box::new(move || run().expect("the same read has just succeeded"))))
}
