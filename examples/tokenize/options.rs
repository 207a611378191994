//! The command line.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use crate::decode::parse_encoding;

pub const HELP: &str = "\
Prints each token of a file: its line and column, its span, its kind and its text.

Usage: tokenize [OPTIONS] [FILE]

FILE is a path, or - for standard input. Without it, piped input is lexed, or else a built-in sample.

Options:
  --lang LANGUAGE   c, rust, json or calc [default: by the file's extension]
  --encoding LABEL  such as windows-1252 or shift_jis [default: UTF-8, or UTF-16 if it looks so]
  --backend NAME    direct, table or default: the kind of code that the lexer is
  --stats           print counts and speed in place of the tokens
  -h, --help        print this text

Spans are byte offsets into the text as UTF-8. A byte-order mark overrides --encoding.
The exit status is 1 if some text is no token, and 2 if the input could not be lexed to its end.
";

#[derive(Clone, Copy)]
pub enum Language {
    C,
    Rust,
    Json,
    Calculator,
}

impl Language {
    const CHOICES: &str = "c, rust, json or calc";

    /// The language with this name or file extension.
    fn named(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().as_str() {
            "c" | "h" => Some(Self::C),
            "rust" | "rs" => Some(Self::Rust),
            "json" | "jsonl" | "ndjson" => Some(Self::Json),
            "calc" | "calculator" => Some(Self::Calculator),
            _ => None,
        }
    }

    fn of_file(path: &Path) -> Option<Self> {
        Self::named(path.extension()?.to_str()?)
    }

    pub fn sample(self) -> &'static str {
        match self {
            Self::C => include_str!("../samples/sample.c"),
            Self::Rust => include_str!("../samples/sample.rs"),
            Self::Json => include_str!("../samples/sample.json"),
            Self::Calculator => include_str!("../samples/sample.calc"),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Backend {
    /// What the derive makes when no `backend` is given.
    Chosen,
    Direct,
    Table,
}

pub enum Input {
    Sample,
    Stdin,
    File(PathBuf),
}

impl Input {
    /// What messages call the input.
    pub fn name(&self) -> String {
        match self {
            Self::Sample => "<sample>".to_owned(),
            Self::Stdin => "<stdin>".to_owned(),
            Self::File(path) => path.display().to_string(),
        }
    }
}

pub struct Options {
    pub input: Input,
    pub language: Language,
    pub encoding: Option<&'static Encoding>,
    pub backend: Backend,
    pub stats: bool,
}

pub enum Command {
    Help,
    Tokenize(Options),
}

impl Command {
    pub fn parse(
        args: impl IntoIterator<Item = OsString>,
        has_piped_input: impl FnOnce() -> bool,
    ) -> Result<Self, lexopt::Error> {
        use lexopt::prelude::*;

        let (mut input, mut language, mut encoding, mut stats) = (Input::Sample, None, None, false);
        let mut backend = Backend::Chosen;
        let mut parser = lexopt::Parser::from_args(args);
        while let Some(arg) = parser.next()? {
            match arg {
                Short('h') | Long("help") => return Ok(Self::Help),
                Long("stats") => stats = true,
                Long("backend") => backend = parse_backend(&parser.value()?.string()?)?,
                Long("lang") => language = Some(parse_language(&parser.value()?.string()?)?),
                Long("encoding") => encoding = Some(parse_encoding(&parser.value()?.string()?)?),
                Value(_) if !matches!(input, Input::Sample) => Err("give one file at a time")?,
                Value(path) if path == "-" => input = Input::Stdin,
                Value(path) => input = Input::File(path.into()),
                _ => return Err(arg.unexpected()),
            }
        }

        match &input {
            Input::Sample if has_piped_input() => input = Input::Stdin,
            Input::File(path) if path.is_dir() => {
                Err(format!("{} is a directory: give a file", path.display()))?
            }
            _ => {}
        }
        let language = language.or_else(|| match &input {
            Input::Sample => Some(Language::Rust),
            Input::Stdin => None,
            Input::File(path) => Language::of_file(path),
        });
        let language = language.ok_or_else(|| {
            format!("name the language of {} with --lang: {}", input.name(), Language::CHOICES)
        })?;
        Ok(Self::Tokenize(Options { input, language, encoding, backend, stats }))
    }
}

fn parse_language(name: &str) -> Result<Language, String> {
    Language::named(name)
        .ok_or_else(|| format!("unknown language {name:?}: use {}", Language::CHOICES))
}

fn parse_backend(name: &str) -> Result<Backend, String> {
    match name {
        "default" => Ok(Backend::Chosen),
        "direct" => Ok(Backend::Direct),
        "table" => Ok(Backend::Table),
        _ => Err(format!("unknown back end {name:?}: use direct, table or default")),
    }
}
