//! The shared grammars with their texts, and the ways to cut and damage a text.

use suite::Grammar;

use crate::corpus::{self, Corpus};
use crate::options::Selection;
use crate::profile;

pub struct Workload {
    pub corpus: &'static Corpus,
    pub grammar: Grammar,
}

pub const ALL: [&Workload; 7] = [
    &Workload { corpus: &corpus::C, grammar: Grammar::C },
    &Workload { corpus: &corpus::RUST, grammar: Grammar::Rust },
    &Workload { corpus: &corpus::JAVASCRIPT, grammar: Grammar::JavaScript },
    &Workload { corpus: &corpus::SQL, grammar: Grammar::Sql },
    &Workload { corpus: &corpus::JSON_LONG, grammar: Grammar::Json },
    &Workload { corpus: &corpus::JSON_SHORT, grammar: Grammar::Json },
    &Workload { corpus: &corpus::PROSE, grammar: Grammar::Prose },
];

impl Workload {
    pub fn is_program_source(&self) -> bool {
        !matches!(self.grammar, Grammar::Json | Grammar::Prose)
    }
}

/// A workload with its text.
pub struct Input {
    pub workload: &'static Workload,
    pub text: String,
}

impl Input {
    pub fn title(&self) -> &'static str {
        self.workload.corpus.title
    }
}

pub fn chosen(selection: &Selection) -> impl Iterator<Item = &'static Workload> {
    ALL.into_iter().filter(|workload| selection.has(workload.corpus.name))
}

/// Loads each selected workload when it is asked for.
pub fn load(selection: &Selection, profile: &str) -> impl Iterator<Item = Input> {
    chosen(selection)
        .filter_map(move |workload| Some(Input { workload, text: text(workload.corpus, profile)? }))
}

/// The text to time under a profile. One that cannot be fetched is named and left out.
pub fn text(corpus: &Corpus, profile: &str) -> Option<String> {
    let text = corpus.text().inspect_err(|error| println!("Missing: {}: {error:#}", corpus.title));
    let mut text = text.ok()?;
    if profile == profile::UNOPTIMISED {
        text.truncate(files(&text, 1_000_000)[0].len());
    }
    Some(text)
}

/// Cuts `text` into pieces of about `size` bytes: at a blank line nearby, else at a line end, or in
/// a text of one line at a comma.
pub fn files(mut text: &str, size: usize) -> Vec<&str> {
    let (mut files, end) = (Vec::new(), if text.trim_end().contains('\n') { '\n' } else { ',' });
    while !text.is_empty() {
        let from = text.ceil_char_boundary(size);
        let nearby = &text[from..text.ceil_char_boundary(from + size / 8)];
        let seam = nearby.find("\n\n").or_else(|| text[from..].find(end)).map(|at| at + 1);
        let file;
        (file, text) = text.split_at(from + seam.unwrap_or(0));
        files.push(file);
    }
    files
}

/// The first 300 KB of `text`, with a run of up to `longest` characters that no grammar matches
/// after every line, or in a text of one line after every comma.
pub fn with_errors(text: &str, longest: usize) -> String {
    const STRAYS: [char; 4] = ['\x01', '§', '\x7f', '€'];
    let mut random = 1_u32;
    let mut below = |bound: usize| {
        random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (random >> 16) as usize % bound
    };
    let mut damaged = String::new();
    for line in files(files(text, 300_000)[0], 0) {
        damaged += line;
        for _ in 0..=below(longest) {
            damaged.push(STRAYS[below(STRAYS.len())]);
        }
    }
    damaged
}
