//! The `main` of the examples that take a whole text: reads a file or standard input, and reports.

#[path = "../tokenize/decode.rs"]
mod decode;
pub mod source;

use std::error::Error;
use std::fmt::Display;
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::process::ExitCode;

use source::{Options, Source};

pub type Outcome = Result<(), Box<dyn Error>>;

const HELP: &str = "\
Arguments: [--encoding LABEL] [FILE | - | [--text] TEXT]

FILE is a path, or - for standard input. Without it, piped input is read, or else a built-in sample.
An argument that names no file is the text itself. After --text, it always is.
The input is UTF-8 or UTF-16, unless --encoding names another, such as windows-1252.
The exit status is 1 if the input has a mistake, and 2 if it could not be read.
";

/// Calls `example` with the text that the command line names, and with standard output.
pub fn run(sample: &str, example: impl FnOnce(&str, &mut dyn Write) -> Outcome) -> ExitCode {
    let mut stdout = io::stdout().lock();
    let (outcome, failure) = match text(sample) {
        Ok(Some(text)) => (example(&text, &mut stdout), 1),
        Ok(None) => (stdout.write_all(HELP.as_bytes()).map_err(Into::into), 2),
        Err(message) => (Err(message.into()), 2),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    // The reader, such as `head`, has all that it wants.
    if error.downcast_ref().is_some_and(|error: &io::Error| error.kind() == ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    note(error);
    ExitCode::from(failure)
}

fn note(message: impl Display) {
    // If this fails, nowhere is left to say so.
    let _ = writeln!(io::stderr(), "{message}");
}

/// Gives `None` if the user asks for help.
fn text(sample: &str) -> Result<Option<String>, String> {
    let Some(Options { source, encoding }) = Options::parse(std::env::args_os().skip(1))? else {
        return Ok(None);
    };
    let stdin = || {
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes).map(|_| bytes)
    };
    let (name, bytes) = match &source {
        Some(Source::Text(text)) => return Ok(Some(text.clone())),
        Some(Source::Guessed(text)) => {
            // It may be a mistyped name.
            note("The argument names no file, so it is read as the text itself (see --help).");
            return Ok(Some(text.clone()));
        }
        Some(Source::File(path)) => (path.display().to_string(), std::fs::read(path)),
        None if io::stdin().is_terminal() => (String::new(), Ok(Vec::new())),
        None | Some(Source::Stdin) => ("<stdin>".to_owned(), stdin()),
    };
    let bytes = bytes.map_err(|error| format!("{name}: {error}"))?;
    if source.is_none() && bytes.is_empty() {
        note("No file or piped text given, so this is a built-in sample (see --help).");
        return Ok(Some(with_plain_line_ends(sample)));
    }
    decoded(&bytes, encoding).map(Some).map_err(|message| format!("{name}: {message}"))
}

/// The text of `bytes`, without a byte-order mark and with `\n` for each line end.
pub fn decoded(
    bytes: &[u8],
    encoding: Option<&'static encoding_rs::Encoding>,
) -> Result<String, String> {
    let mut utf8 = Vec::new();
    let mut reader = decode::to_utf8(bytes, encoding).map_err(|error| error.to_string())?;
    let outcome = reader.read_to_end(&mut utf8);
    let (valid, invalid) =
        utf8.utf8_chunks().next().map_or(("", &[][..]), |chunk| (chunk.valid(), chunk.invalid()));
    let text = with_plain_line_ends(valid.strip_prefix('\u{FEFF}').unwrap_or(valid));
    let cause = match (outcome, invalid) {
        (Ok(_), []) => return Ok(text),
        (Ok(_), [byte, ..]) => format!("invalid UTF-8 (the byte {byte:#04X})"),
        (Err(error), _) => error.to_string(),
    };
    let line = text.matches('\n').count() + 1;
    Err(format!("line {line}: {cause}; name the encoding, as in --encoding windows-1252"))
}

fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
