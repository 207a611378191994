//! The rows: lexers that are written for one text, and not stamped from a shared grammar.
//!
//! A file in `rows/by_hand` is written for logos, and is built unchanged on every engine. A file in
//! `rows/built_in` does the same work with a feature that logos lacks. Each defines
//! `pub fn run(text: &str) -> u64`, and the checksums of a row must be equal.
//!
//! To add a row, write its files, and add it to [`ALL`] and to the text of `--help`. For a feature
//! that the last release lacks, write `Row { is_released: false, ..feature(…) }`.

use crate::corpus::{self, Corpus};

#[derive(Clone, Copy)]
pub struct Row {
    pub name: &'static str,
    pub group: Group,
    pub corpus: &'static Corpus,
    /// The name of a file in `rows/by_hand`.
    pub by_hand: &'static str,
    /// The name of a file in `rows/built_in`.
    pub built_in: Option<&'static str>,
    /// Whether the last release has the feature.
    pub is_released: bool,
}

/// The rows that share a table and a mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    Features,
    SameCode,
    Fields,
}

impl Group {
    pub const ALL: [Self; 3] = [Self::Features, Self::SameCode, Self::Fields];

    /// The scenario that stands for all its rows.
    pub fn name(self) -> &'static str {
        match self {
            Self::Features => "features",
            Self::SameCode => "same-code",
            Self::Fields => "fields",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Features => "Features",
            Self::SameCode => "The same code on both",
            Self::Fields => "Fields from groups",
        }
    }
}

pub const ALL: &[Row] = &[
    feature("look-ahead", &corpus::C, "look_ahead", "look_ahead"),
    feature("look-behind", &corpus::C, "look_behind", "look_behind"),
    feature("line-start", &corpus::C, "line_start", "line_start"),
    feature("word-boundary", &corpus::PROSE, "word_boundary", "word_boundary"),
    feature("gap", &corpus::MARKDOWN, "gap", "gap"),
    feature("otherwise", &corpus::LOG, "otherwise", "otherwise"),
    Row { is_released: false, ..feature("unfinished", &corpus::RUST, "unfinished", "unfinished") },
    feature("location", &corpus::C, "location", "location"),
    feature("switch", &corpus::XML, "switch", "morph_xml"),
    feature("push-long", &corpus::JSON_LONG, "push", "morph_json"),
    feature("push-short", &corpus::JSON_SHORT, "push", "morph_json"),
    Row { is_released: false, ..feature("emit", &corpus::PYTHON, "emit", "indentation") },
    same_code("csv", &corpus::CSV, "csv"),
    same_code("toml", &corpus::TOML, "toml"),
    same_code("xml", &corpus::XML, "xml"),
    same_code("markdown", &corpus::MARKDOWN, "markdown"),
    same_code("log", &corpus::LOG, "log"),
    same_code("floats", &corpus::FLOATS, "numbers"),
    same_code("integers", &corpus::INTEGERS, "numbers"),
    same_code("morph-xml", &corpus::XML, "morph_xml"),
    same_code("morph-long", &corpus::JSON_LONG, "morph_json"),
    same_code("morph-short", &corpus::JSON_SHORT, "morph_json"),
    Row { group: Group::Fields, ..feature("split", &corpus::AUDIT_LOG, "fields", "split") },
    Row { group: Group::Fields, ..feature("captures", &corpus::AUDIT_LOG, "fields", "captures") },
];

const fn feature(
    name: &'static str,
    corpus: &'static Corpus,
    built_in: &'static str,
    by_hand: &'static str,
) -> Row {
    Row { group: Group::Features, built_in: Some(built_in), ..same_code(name, corpus, by_hand) }
}

const fn same_code(name: &'static str, corpus: &'static Corpus, by_hand: &'static str) -> Row {
    Row { name, group: Group::SameCode, corpus, by_hand, built_in: None, is_released: true }
}
