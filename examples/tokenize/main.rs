//! Prints the tokens of a C, Rust, JSON or calculator file, or counts and times them.
//!
//! `cargo run --release --example tokenize -- --help`
//!
//! All input goes through a `Stream`, so it may be a prompt, or a pipe of any length.

// The lexers of `languages/`, in the modules `chosen`, `direct` and `table`.
include!(concat!(env!("OUT_DIR"), "/forms.rs"));

mod decode;
mod options;
mod output;
#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::ffi::OsString;
use std::fmt::{Debug, Display};
use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, IsTerminal, Read, Write};
use std::process::ExitCode;
use std::time::Instant;

use lexer_runtime::{LexError, LexOwned, Stream};
use options::{Backend, Command, Input, Language, Options};
use output::Output;

#[derive(Debug, PartialEq)]
enum Status {
    Success = 0,
    LexicalErrors = 1,
    Failure = 2,
}

fn main() -> ExitCode {
    let args: Vec<_> = std::env::args_os().skip(1).collect();
    // Only `-` asks for a prompt.
    let is_wanted = !io::stdin().is_terminal() || args.iter().any(|arg| arg == "-");
    let stdin: Box<dyn Read> =
        if is_wanted { Box::new(io::stdin().lock()) } else { Box::new(io::empty()) };
    let status = run(args, stdin, io::stdout().lock(), io::stderr().lock());
    ExitCode::from(status as u8)
}

fn run(
    args: impl IntoIterator<Item = OsString>,
    stdin: impl Read,
    mut stdout: impl Write,
    mut stderr: impl Write,
) -> Status {
    let mut stdin = BufReader::new(stdin);
    let has_piped_input = || stdin.fill_buf().is_ok_and(|bytes| !bytes.is_empty());
    let (subject, outcome) = match Command::parse(args, has_piped_input) {
        Ok(Command::Tokenize(options)) => {
            let outcome = tokenize(&options, stdin, stdout, &mut stderr);
            (options.input.name(), outcome)
        }
        Ok(Command::Help) => {
            let outcome = stdout.write_all(options::HELP.as_bytes());
            ("tokenize".to_owned(), outcome.map(|()| Status::Success))
        }
        Err(error) => {
            let error = io::Error::other(format!("{error} (see --help)"));
            ("tokenize".to_owned(), Err(error))
        }
    };
    match outcome {
        Ok(status) => status,
        // The reader, such as `head`, has all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Status::Success,
        Err(error) => {
            // If this fails too, nowhere is left to say so.
            let _ = writeln!(stderr, "{subject}: {error}{}", advice(&error));
            Status::Failure
        }
    }
}

fn advice(error: &io::Error) -> &'static str {
    let message = error.to_string();
    let is_encoding = message.starts_with("invalid ") || message.contains("UTF-16");
    if error.kind() == ErrorKind::InvalidData && is_encoding {
        "; name the file's encoding with --encoding, as in --encoding windows-1252"
    } else {
        ""
    }
}

fn tokenize(
    options: &Options,
    stdin: impl Read,
    stdout: impl Write,
    mut stderr: impl Write,
) -> io::Result<Status> {
    let input: Box<dyn Read> = match &options.input {
        Input::File(path) => Box::new(File::open(path)?),
        Input::Stdin => Box::new(stdin),
        Input::Sample => {
            writeln!(stderr, "No file given, so this is a built-in sample (see --help).")?;
            Box::new(options.language.sample().as_bytes())
        }
    };
    let stdout = Output::new(stdout);
    let bytes = Cell::new(0);
    let started = Instant::now();

    let input = stdout.tie(input, &bytes);
    let text = decode::to_utf8(input, options.encoding)?;
    macro_rules! list_in {
        ($form:ident) => {
            match options.language {
                Language::C => list::<$form::c::Token>,
                Language::Rust => list::<$form::rust::Token>,
                Language::Json => list::<$form::json::Token>,
                Language::Calculator => list::<$form::calculator::Token>,
            }
        };
    }
    let list = match options.backend {
        Backend::Chosen => list_in!(chosen),
        Backend::Direct => list_in!(direct),
        Backend::Table => list_in!(table),
    };
    let Counts { tokens, errors } = list(text, options, &stdout, &mut stderr)?;

    if options.stats {
        let (bytes, seconds) = (bytes.get(), started.elapsed().as_secs_f64());
        let speed = bytes as f64 / 1e6 / seconds;
        writeln!(
            stdout,
            "{tokens} tokens, {errors} errors, {bytes} bytes in {seconds:.3} s: {speed:.1} MB/s"
        )?;
    }
    stdout.flush()?;
    Ok(if errors == 0 { Status::Success } else { Status::LexicalErrors })
}

#[derive(Default)]
struct Counts {
    tokens: u64,
    errors: u64,
}

/// Prints every error of `text`, and every token unless only the counts are wanted.
fn list<T>(
    text: Box<dyn Read + '_>,
    options: &Options,
    stdout: &Output,
    stderr: &mut dyn Write,
) -> io::Result<Counts>
where
    T: LexOwned<Text = str, OwnedExtras = ()> + Debug,
    T::OwnedError: Display + Default + PartialEq + 'static,
{
    let name = options.input.name();
    let mut counts = Counts::default();
    let mut stream = Stream::<T, _>::new(text);
    while let Some(item) = stream.next() {
        match item? {
            Ok(token) => {
                counts.tokens += 1;
                if !options.stats {
                    let (location, span, text) = (stream.location(), stream.span(), stream.slice());
                    writeln!(stdout, "{location}\t{span:?}\t{token:?}\t{text:?}")?;
                }
            }
            Err(error) => {
                counts.errors += 1;
                // On a terminal, the error belongs after the tokens before it.
                stdout.flush()?;
                // A lexer's default error says only that no rule matches.
                let message = if *error.kind() == Default::default() {
                    format!("{name}:{}\n", stream.locate(LexError::Unmatched))
                } else {
                    format!("{name}:{error}\n")
                };
                stderr.write_all(message.as_bytes())?;
            }
        }
    }
    Ok(counts)
}
