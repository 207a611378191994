//! Spells a parsed regex in the other generators' syntaxes.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

#[derive(Clone, Copy)]
pub enum Syntax {
    /// re2c's and flex's, over UTF-8 bytes. NUL never matches, so that it can end the input.
    Bytes,
    /// lexgen's, over characters.
    Lexgen,
}

impl Syntax {
    pub fn spell(self, hir: &Hir) -> String {
        self.expression(hir, false)
    }

    /// `in_run` is whether `hir` is a whole step of an unbounded repetition.
    fn expression(self, hir: &Hir, in_run: bool) -> String {
        match hir.kind() {
            HirKind::Literal(literal) => format!("{:?}", str::from_utf8(&literal.0).unwrap()),
            HirKind::Class(Class::Unicode(class)) => match self {
                Self::Bytes => byte_class(class, in_run),
                Self::Lexgen => character_class(class),
            },
            HirKind::Capture(group) => self.expression(&group.sub, in_run),
            HirKind::Concat(parts) => self.sequence(parts.iter().map(|part| self.spell(part))),
            HirKind::Alternation(choices) => {
                choice(choices.iter().map(|choice| self.expression(choice, in_run)))
            }
            HirKind::Repetition(repetition) => {
                let step = self.expression(&repetition.sub, repetition.max.is_none());
                match (repetition.min, repetition.max) {
                    (0, None) => format!("({step})*"),
                    (1, None) => format!("({step})+"),
                    (0, Some(1)) => format!("({step})?"),
                    (min, Some(max)) if min == max => self.sequence((0..min).map(|_| step.clone())),
                    bounds => panic!("no grammar repeats {bounds:?} times"),
                }
            }
            other => panic!("no grammar uses {other:?}"),
        }
    }

    fn sequence(self, parts: impl Iterator<Item = String>) -> String {
        // A space would end a flex pattern.
        let separator = match self {
            Self::Bytes => "",
            Self::Lexgen => " ",
        };
        parts.collect::<Vec<_>>().join(separator)
    }
}

fn choice(choices: impl Iterator<Item = String>) -> String {
    format!("({})", choices.collect::<Vec<_>>().join("|"))
}

fn character_class(class: &ClassUnicode) -> String {
    let ranges = class.iter().map(|range| format!("{:?}-{:?} ", range.start(), range.end()));
    format!("[{}]", ranges.collect::<String>())
}

/// A class that holds everything outside ASCII is not decoded, as an expert would write it.
fn byte_class(class: &ClassUnicode, in_run: bool) -> String {
    let within = |start, end| {
        let mut part = ClassUnicode::new([ClassUnicodeRange::new(start, end)]);
        part.intersect(class);
        part
    };
    let span = |start: u8, end: u8| format!(r"\x{start:02x}-\x{end:02x}");
    let ascii: String = within('\x01', '\x7f')
        .iter()
        .map(|range| span(range.start() as u8, range.end() as u8))
        .collect();
    let wide = within('\u{80}', char::MAX);
    if wide.ranges() == [ClassUnicodeRange::new('\u{80}', char::MAX)] {
        return if in_run {
            format!(r"[{ascii}\x80-\xff]")
        } else {
            format!(r"([{ascii}]|[\xc0-\xff][\x80-\xbf]+)")
        };
    }
    let sequences = wide.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
    let sequences = sequences.map(|bytes| {
        bytes.into_iter().map(|byte| format!("[{}]", span(byte.start, byte.end))).collect()
    });
    choice((!ascii.is_empty()).then(|| format!("[{ascii}]")).into_iter().chain(sequences))
}
