//! Texts made by walking a grammar's own patterns, then cutting and spoiling the result.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

use super::{one_in, pick};
use crate::grammar::{Callback, parse};
use crate::{Item, Lexer, Model};

/// Characters that some pattern or fast path treats specially, of every encoded length.
const NOISE: &[char] = &[
    'a', 'a', 'b', 'c', 's', 'k', 'S', 'x', '0', '7', '_', ' ', ' ', '\n', '\n', '\r', '\t', ';',
    '.', '=', '(', ')', '"', '\\', '*', '/', '-', '?', '\u{7F}', '\u{80}', 'é', 'ſ', 'я', 'λ',
    '\u{212A}', '語', '\u{2003}', '\u{FEFF}', '🌲',
];

/// More kinds of wide character: a mark and a digit, which cannot start a name, a blank, an
/// operator, a capital, and a letter of four bytes.
const WIDE: &[char] = &['\u{301}', '٣', '\u{A0}', '→', 'Ω', '𝒳'];

/// A seeded source of texts for one grammar; valid UTF-8 unless the grammar reads bytes.
pub struct Texts<'a> {
    model: &'a Model,
    /// Each rule's look-behinds, pattern and context.
    patterns: Vec<(Vec<Hir>, Hir, Option<Hir>)>,
    rng: Rng,
}

impl<'a> Texts<'a> {
    pub fn new(model: &'a Model, seed: u64) -> Self {
        let patterns = model.grammar.rules.iter().map(|rule| {
            let behind = rule.look_behinds.iter().map(|behind| parse(&behind.regex)).collect();
            (behind, rule.hir(), rule.context.as_ref().map(|context| parse(&context.regex)))
        });
        Self { model, patterns: patterns.collect(), rng: Rng::with_seed(seed) }
    }

    /// A few matches and near misses, now and then after a byte-order mark.
    pub fn short(&mut self) -> Vec<u8> {
        let mut text = Vec::new();
        if one_in(&mut self.rng, 12) {
            push(&mut text, '\u{FEFF}');
        }
        for _ in 0..self.rng.usize(..7) {
            text.extend(self.piece(2));
        }
        text
    }

    /// Matches in which a repetition runs `count` times, to end runs at every place in a vector.
    pub fn runs(&mut self, count: usize) -> Vec<u8> {
        let mut text = self.piece(2);
        for _ in 0..4 {
            text.extend(self.sample(Some(count)));
        }
        text
    }

    /// At least `len` bytes, in which one piece in `spoil` is spoilt.
    ///
    /// A few tokens are longer than a block of the masks, and hold line breaks and other rules' text.
    pub fn long(&mut self, len: usize, spoil: usize) -> Vec<u8> {
        let mut text = Vec::new();
        while text.len() < len {
            text.extend(match self.rng.usize(..1000) {
                0..2 => {
                    let count = self.rng.usize(300..3000);
                    self.sample(Some(count))
                }
                2..40 => {
                    let count = self.rng.usize(8..70);
                    self.sample(Some(count))
                }
                _ => self.piece(spoil),
            });
        }
        text
    }

    /// As many bytes with hardly an error, so that the fast scanners take most of them.
    pub fn clean(&mut self, len: usize) -> Vec<u8> {
        let mut phrases = Vec::new();
        for _ in 0..400 {
            let count = one_in(&mut self.rng, 20).then(|| self.rng.usize(8..300));
            let phrase = [self.sample(count), self.piece(usize::MAX)].concat();
            let twice = phrase.repeat(2);
            let mut items = Lexer::new(self.model, &twice);
            if items.all(|item| matches!(item, Item::Rule(_) | Item::Ending(_) | Item::End)) {
                phrases.push(phrase);
            }
        }
        let mut text = Vec::new();
        while text.len() < len {
            match self.rng.choice(&phrases) {
                Some(phrase) => text.extend(phrase),
                None => text.extend(self.sample(None)),
            }
        }
        text
    }

    /// Each ASCII character and some wider ones, or each byte if the grammar reads bytes.
    pub fn units(&self) -> Vec<Vec<u8>> {
        let last = if self.model.grammar.bytes { 0xFF } else { 0x7F };
        let wide = NOISE.iter().chain(WIDE).filter(|c| !c.is_ascii());
        (0..=last).map(|byte| vec![byte]).chain(wide.map(|c| c.to_string().into_bytes())).collect()
    }

    /// Matches, among which `unit` starts at each of the `offsets`. Those must leave room for it.
    pub fn with_unit_at(&mut self, unit: &[u8], offsets: impl Iterator<Item = usize>) -> Vec<u8> {
        let mut text = Vec::new();
        for offset in offsets {
            while text.len() < offset {
                text.extend(self.piece(usize::MAX));
            }
            text.truncate(self.model.grammar.floor(&text, offset));
            text.resize(offset, b'a');
            text.extend(unit);
        }
        text.extend(self.piece(usize::MAX));
        text
    }

    /// The start of a match over and over, so that scans overshoot far and then fail or succeed.
    pub fn repetitive(&mut self, len: usize) -> Vec<u8> {
        let whole = self.sample(Some(3));
        let cut = self.model.grammar.floor(&whole, self.rng.usize(1..5));
        let mut unit = whole[..cut].to_vec();
        if unit.is_empty() || one_in(&mut self.rng, 3) {
            push(&mut unit, pick(&mut self.rng, &[' ', 'a', 'b', '\n']));
        }
        let mut text = unit.repeat(len / unit.len());
        if self.rng.bool() {
            text.extend(&whole[cut..]);
        }
        text.extend(self.short());
        text
    }

    /// A token of over `len` bytes that a callback finds by searching, if the grammar has one.
    pub fn search(&mut self, len: usize) -> Option<Vec<u8>> {
        let (open, close) =
            self.model.grammar.rules.iter().find_map(|rule| match rule.callback? {
                Callback::Until => Some(("@", ";;")),
                Callback::Nested => Some(("%(", ")")),
                _ => None,
            })?;
        Some(format!("\n{open}{}{close}", "(é; )\n".repeat(len / 6)).into_bytes())
    }

    /// What an edit puts in: nothing, a character, a part of a match, or much.
    pub fn insertion(&mut self) -> Vec<u8> {
        match self.rng.usize(..12) {
            0..3 => Vec::new(),
            3..7 => pick(&mut self.rng, NOISE).to_string().into_bytes(),
            7 => self.long(600, 20),
            _ => self.piece(2),
        }
    }

    /// A match, spoilt one time in `spoil`, and often a separator.
    fn piece(&mut self, spoil: usize) -> Vec<u8> {
        let mut piece = self.sample(None);
        if one_in(&mut self.rng, spoil) {
            let grammar = &self.model.grammar;
            let tail = piece.split_off(grammar.floor(&piece, self.rng.usize(..=piece.len())));
            match self.rng.usize(..4) {
                0 => {}
                1 if grammar.bytes => piece.push(self.rng.u8(..)),
                _ => push(&mut piece, pick(&mut self.rng, NOISE)),
            }
            if self.rng.bool() {
                // Inserts the noise, or puts it in the place of one byte.
                piece.extend(&tail[grammar.floor(&tail, self.rng.usize(..2))..]);
            }
        }
        if one_in(&mut self.rng, 3) {
            piece.push(pick(&mut self.rng, b"  \n"));
        }
        piece
    }

    /// A match of a random rule, whose first unbounded repetition runs `count` times if given.
    fn sample(&mut self, mut count: Option<usize>) -> Vec<u8> {
        let index = self.rng.usize(..self.patterns.len());
        let (look_behinds, body, context) = &self.patterns[index];
        let mut text = Vec::new();
        for behind in look_behinds {
            if self.rng.bool() {
                walk(&mut self.rng, behind, &mut None, &mut text);
            }
        }
        walk(&mut self.rng, body, &mut count, &mut text);
        if let Some(context) = context.as_ref().filter(|_| self.rng.bool()) {
            walk(&mut self.rng, context, &mut count, &mut text);
        }
        match self.model.grammar.rules[index].callback {
            Some(Callback::Until) => text.extend(b"a;\n\"b;;"),
            Some(Callback::Nested) => text.extend(b"a(\n\"())b)"),
            _ => {}
        }
        text
    }
}

fn push(text: &mut Vec<u8>, c: char) {
    text.extend(c.encode_utf8(&mut [0; 4]).as_bytes());
}

/// Appends the text of one path through `hir`, paying no heed to assertions.
fn walk(rng: &mut Rng, hir: &Hir, count: &mut Option<usize>, text: &mut Vec<u8>) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => text.extend(&literal.0),
        HirKind::Class(Class::Bytes(class)) => {
            let range = pick(rng, class.ranges());
            text.push(rng.u8(range.start()..=range.end()));
        }
        HirKind::Class(Class::Unicode(class)) => {
            let ranges = class.ranges();
            let range = pick(rng, ranges);
            let c = match rng.usize(..12) {
                0 => range.start(),
                1 => range.end(),
                _ => (0..8)
                    .map(|_| pick(rng, NOISE))
                    .find(|c| ranges.iter().take_while(|r| r.start() <= *c).any(|r| *c <= r.end()))
                    .unwrap_or_else(|| rng.char(range.start()..=range.end())),
            };
            push(text, c);
        }
        HirKind::Repetition(repetition) => {
            let min = repetition.min as usize;
            let times = match repetition.max {
                Some(max) => rng.usize(min..=max as usize),
                None => min + count.take().unwrap_or_else(|| rng.usize(..4)),
            };
            (0..times).for_each(|_| walk(rng, &repetition.sub, count, text));
        }
        HirKind::Alternation(subs) => {
            let sub = &subs[rng.usize(..subs.len())];
            walk(rng, sub, count, text);
        }
        HirKind::Capture(_) | HirKind::Concat(_) => {
            hir.kind().subs().iter().for_each(|sub| walk(rng, sub, count, text));
        }
    }
}
