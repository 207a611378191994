//! The command line, which says where the text comes from.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

#[derive(Debug, PartialEq)]
pub enum Source {
    File(PathBuf),
    Stdin,
    Text(String),
    /// An argument that names no file, and so is taken for the text.
    Guessed(String),
}

#[derive(Debug, Default, PartialEq)]
pub struct Options {
    pub source: Option<Source>,
    pub encoding: Option<&'static Encoding>,
}

impl Options {
    /// Gives `None` if the user asks for help.
    pub fn parse(mut args: impl Iterator<Item = OsString>) -> Result<Option<Self>, String> {
        let mut options = Self::default();
        while let Some(arg) = args.next() {
            let mut value = || {
                let value = args.next().and_then(|value| value.into_string().ok());
                value.ok_or_else(|| format!("{} needs a value, in UTF-8", arg.display()))
            };
            let source = match arg.to_str() {
                Some("-h" | "--help") => return Ok(None),
                Some("--encoding") => {
                    options.encoding = Some(super::decode::parse_encoding(&value()?)?);
                    continue;
                }
                Some("--text") => Source::Text(value()?),
                Some("-") => Source::Stdin,
                Some(text) if !is_file(text) => Source::Guessed(text.to_owned()),
                _ => Source::File(arg.into()),
            };
            if options.source.replace(source).is_some() {
                return Err("give one file, or one text in quotes (see --help)".to_owned());
            }
        }
        Ok(Some(options))
    }
}

/// Not `Path::is_file`, which is false for a pipe such as `/dev/stdin`.
fn is_file(arg: &str) -> bool {
    Path::new(arg).metadata().is_ok_and(|metadata| !metadata.is_dir())
}
