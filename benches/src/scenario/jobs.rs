//! For each scenario, checks an engine against logos and gives the loop to time.

use std::hint::black_box;

use anyhow::{Result, ensure};
use suite::{Derived, Lexer, Loops};

use crate::check::{boundaries, same_tokens};
use crate::measure::Job;
use crate::workload::Input;

/// Takes the input, logos and an engine. `None` means that the scenario does not suit them.
pub type Prepare = for<'a> fn(&'a Input, Derived, Lexer) -> Result<Option<Job<'a>>>;

fn job(run: fn(&str) -> u64, text: &str) -> Option<Job<'_>> {
    Some(Box::new(move || run(black_box(text))))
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
        Lexer::Derived(Derived { plain: loops, .. }) | Lexer::Generated(loops) => {
            same_loops(text, logos.plain, loops)?;
            Ok(job(loops.checksum, text))
        }
        Lexer::Terminated { checksum, tokens } => {
            let mut buffer = [text.as_bytes(), b"\0\0"].concat();
            same_tokens(text, &(logos.plain.tokens)(text), &tokens(&mut buffer))?;
            same_checksum((logos.plain.checksum)(text), checksum(&mut buffer))?;
            Ok(Some(Box::new(move || checksum(black_box(&mut buffer)))))
        }
        Lexer::HandWritten(loops) => {
            let expected = boundaries(input.workload.grammar, &(logos.plain.tokens)(text));
            same_tokens(text, &expected, &(loops.tokens)(text))?;
            Ok(job(loops.checksum, text))
        }
        Lexer::Limit(read) => Ok(job(read, text)),
    }
}

pub fn parser(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let Lexer::Derived(lexer) = lexer else {
        return Ok(None);
    };
    same_checksum((logos.parse)(&input.text), (lexer.parse)(&input.text))?;
    Ok(job(lexer.parse, &input.text))
}

pub fn lines(input: &Input, logos: Derived, lexer: Lexer) -> Result<Option<Job<'_>>> {
    let Lexer::Derived(Derived { plain: loops, .. }) = lexer else {
        return Ok(None);
    };
    let lines: Vec<_> = input.text.lines().collect();
    if lines.len() == 1 {
        return Ok(None);
    }
    for line in &lines {
        same_loops(line, logos.plain, loops)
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
    let Lexer::Derived(Derived { stream: Some(stream), .. }) = lexer else {
        return Ok(None);
    };
    let run = move || stream(&mut input.text.as_bytes());
    same_checksum((logos.plain.checksum)(&input.text), run()?)?;
    Ok(Some(Box::new(move || run().expect("the same read has just succeeded"))))
}
