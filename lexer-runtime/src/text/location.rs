//! Lines and columns, counted on demand.

use core::fmt;

use super::Bom;
use crate::support::steps;
use crate::vector::ByteSet;
use crate::vector::run::{Length, run};

/// Up to this many bytes are counted sooner than `memchr` is set up.
const NEAR: usize = 64;

/// The bytes that take one column each: ASCII other than a line end.
const PLAIN: ByteSet = ByteSet {
    ranges: &[(b'\n', b'\n'), (b'\r', b'\r'), (0x80, 0xFF)],
    negated: true,
    members: &{
        let mut members = [0; 256];
        *members.first_chunk_mut().unwrap() = [1; 0x80];
        (members[b'\n' as usize], members[b'\r' as usize]) = (0, 0);
        members
    },
};

/// A place in the text as an editor shows it. It prints as `line:column`.
///
/// Lines end with `\n`, `\r\n` or `\r`. A skipped byte-order mark and the `\r` of a `\r\n` take no
/// column, so a file has the same locations however it was saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// An offset and what lies before it: line ends, and characters and UTF-16 units on its line.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    pub offset: usize,
    pub(super) lines: usize,
    pub(super) chars: usize,
    pub(super) units: usize,
}

impl Position {
    /// Line 1, column 1.
    #[inline]
    pub fn origin(text: &[u8], bom: Bom) -> Position {
        Position::starting_line(bom.len_in(text), 0)
    }

    #[inline]
    fn starting_line(offset: usize, lines: usize) -> Position {
        Position { offset, lines, chars: 0, units: 0 }
    }

    #[inline]
    pub fn location(self) -> Location {
        Location { line: self.lines + 1, column: self.chars + 1 }
    }

    #[inline]
    pub fn utf16_column(self) -> usize {
        self.units + 1
    }

    /// The position after `len` plain bytes.
    #[inline(always)]
    pub(super) fn after_plain(self, len: usize) -> Position {
        let Position { offset, lines, chars, units } = self;
        Position { offset: offset + len, lines, chars: chars + len, units: units + len }
    }

    /// Counts on to a stretch of up to `most` plain bytes that reaches `offset`. Gives its start and
    /// its length.
    #[inline]
    pub(super) fn plain_around(mut self, text: &[u8], offset: usize, most: usize) -> (Self, usize) {
        if offset - self.offset > NEAR {
            self = self.forward(text, offset);
        }
        loop {
            while self.offset < offset && PLAIN.members[usize::from(text[self.offset])] == 0 {
                self.step(text);
            }
            let rest = &text[self.offset..];
            let len = run(&rest[..rest.len().min(most)], 0, &PLAIN, Length::Long);
            steps::count(len);
            if offset <= self.offset + len {
                return (self, len);
            }
            self = self.after_plain(len);
        }
    }

    /// Passes one byte that is not plain.
    #[inline]
    fn step(&mut self, text: &[u8]) {
        steps::count(1);
        let byte = text[self.offset];
        self.offset += 1;
        if !byte.is_ascii() {
            self.chars += usize::from(byte >= 0xC0);
            self.units += usize::from(byte >= 0xC0) + usize::from(byte >= 0xF0);
        } else if byte == b'\n' || text.get(self.offset) != Some(&b'\n') {
            (self.lines, self.chars, self.units) = (self.lines + 1, 0, 0);
        }
    }

    fn forward(mut self, text: &[u8], offset: usize) -> Position {
        steps::count(offset - self.offset);
        if let Some(start) = line_start(text, self.offset, offset) {
            self = Position::starting_line(start, self.lines + line_ends(text, self.offset, start));
        }
        let (chars, units) = width(text, self.offset, offset);
        Position { offset, lines: self.lines, chars: self.chars + chars, units: self.units + units }
    }

    pub(super) fn backward(self, text: &[u8], origin: Position, offset: usize) -> Position {
        steps::count(self.offset - offset);
        let lines = self.lines - line_ends(text, offset, self.offset);
        if lines == self.lines {
            let (chars, units) = width(text, offset, self.offset);
            let (chars, units) = (self.chars - chars, self.units - units);
            return Position { offset, lines, chars, units };
        }
        let start = line_start(text, origin.offset, offset);
        start.map_or(origin, |start| Position::starting_line(start, lines)).forward(text, offset)
    }
}

/// `to`, or the offset before it if `to` splits a `\r\n`.
fn outside_crlf(text: &[u8], from: usize, to: usize) -> usize {
    to - usize::from(to > from && text[to - 1..].starts_with(b"\r\n"))
}

/// The offset after the last line end in `from..to`.
fn line_start(text: &[u8], from: usize, to: usize) -> Option<usize> {
    memchr::memrchr2(b'\n', b'\r', &text[from..outside_crlf(text, from, to)])
        .map(|at| from + at + 1)
}

fn line_ends(text: &[u8], from: usize, to: usize) -> usize {
    let piece = &text[from..to];
    let lone_returns =
        memchr::memchr_iter(b'\r', piece).filter(|at| text.get(from + at + 1) != Some(&b'\n'));
    memchr::memchr_iter(b'\n', piece).count() + lone_returns.count()
}

/// The characters and UTF-16 units in `from..to`, which holds no line end.
fn width(text: &[u8], from: usize, to: usize) -> (usize, usize) {
    let (mut chars, mut pairs) = (0, 0);
    // Sums that fit a byte let the compiler count a whole vector at a time.
    for block in text[from..outside_crlf(text, from, to)].chunks(128) {
        chars += usize::from(block.iter().map(|&byte| u8::from(byte & 0xC0 != 0x80)).sum::<u8>());
        pairs += usize::from(block.iter().map(|&byte| u8::from(byte >= 0xF0)).sum::<u8>());
    }
    (chars, chars + pairs)
}
