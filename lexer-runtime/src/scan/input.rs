//! The text under a scan, and what `^`, `$`, `\b` and look-behind see of it.

use core::str;

use crate::grammar::automaton::{Automaton, Reverse};
use crate::grammar::classifier::{Trie, Units, char_len};
use crate::support::steps;
use crate::text::Extent;

/// The most bytes in a character. A scan looks at one past where it stops.
pub(crate) const CHARACTER: usize = 4;

/// All that an anchor asks of the text on one side of an offset.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    Edge,
    LineFeed,
    Return,
    AsciiWord,
    UnicodeWord,
    Other,
    /// Not UTF-8.
    Invalid,
}

const SIDES: usize = Side::Invalid as usize + 1;

/// The [`Side`]s before and after an offset, as one number.
#[derive(Clone, Copy)]
pub(crate) struct Boundary(pub usize);

const _: () = assert!(SIDES * SIDES == Automaton::BOUNDARIES);

#[derive(Clone, Copy)]
pub(crate) struct Input<'t> {
    pub text: &'t [u8],
    /// The offset that counts as the start of the text.
    pub origin: usize,
    pub extent: Extent,
}

impl Input<'_> {
    /// The boundary at `offset`, or `None` if it depends on text that has not arrived.
    /// `word` holds the Unicode word characters, if the grammar asks about them.
    pub fn boundary(&self, offset: usize, word: Option<&Trie>) -> Option<Boundary> {
        let (before, after) = self.text.split_at(offset);
        let behind = match before.last() {
            Some(&byte) if offset != self.origin => side(byte, word, || last_char(before)),
            _ => Side::Edge,
        };
        let ahead =
            after.first().map_or(Side::Edge, |&byte| side(byte, word, || first_char(after)));
        let undecided = match ahead {
            Side::Edge => true,
            Side::Invalid => {
                after.len() < CHARACTER
                    && str::from_utf8(after).is_err_and(|error| error.error_len().is_none())
            }
            _ => false,
        };
        (!undecided || self.extent == Extent::Whole)
            .then_some(Boundary(behind as usize * SIDES + ahead as usize))
    }

    /// The first mode's entry for the text that ends at `offset`, or `None` if that depends on text
    /// that has not arrived.
    #[inline]
    pub fn look_behind(&self, reverse: &Reverse, mut offset: usize) -> Option<usize> {
        let next = |state, symbol| reverse.rows.get(state * reverse.width + 1 + symbol);
        let is_utf8 = !matches!(reverse.classifier.units, Units::Bytes);
        let mut state = 0;
        loop {
            if reverse.has_anchors {
                state = next(state, self.boundary(offset, reverse.word.as_ref())?.0);
            }
            if offset == self.origin || offset == 0 {
                break;
            }
            offset -= 1;
            while is_utf8 && self.text[offset] & 0xC0 == 0x80 {
                offset -= 1;
            }
            steps::count(1);
            match next(state, reverse.classifier.classify(self.text, offset, self.text[offset]).0) {
                0 => break,
                target => state = target,
            }
        }
        Some(reverse.rows.get(state * reverse.width))
    }
}

fn side<'t>(byte: u8, word: Option<&Trie>, character: impl FnOnce() -> Option<&'t [u8]>) -> Side {
    match (byte, word) {
        (b'\n', _) => Side::LineFeed,
        (b'\r', _) => Side::Return,
        (b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z', _) => Side::AsciiWord,
        (0x80.., Some(word)) => match character() {
            Some(bytes) if word.get(bytes, 0).0 != 0 => Side::UnicodeWord,
            Some(_) => Side::Other,
            None => Side::Invalid,
        },
        _ => Side::Other,
    }
}

fn first_char(text: &[u8]) -> Option<&[u8]> {
    text.get(..char_len(text[0])).filter(|bytes| str::from_utf8(bytes).is_ok())
}

fn last_char(text: &[u8]) -> Option<&[u8]> {
    let len = 1 + text.iter().rev().take(4).position(|byte| byte & 0xC0 != 0x80)?;
    Some(&text[text.len() - len..])
        .filter(|bytes| bytes[0] >= 0x80 && first_char(bytes) == Some(bytes))
}
