//! Lines and columns, counted on demand.

use core::fmt;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{Acquire, Release};

use crate::grammar::Bom;
use crate::support::steps;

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
    lines: usize,
    chars: usize,
    units: usize,
}

impl Position {
    /// Line 1, column 1.
    pub fn origin(text: &[u8], bom: Bom) -> Position {
        Position { offset: bom.len_in(text), ..Position::default() }
    }

    pub fn location(self) -> Location {
        Location { line: self.lines + 1, column: self.chars + 1 }
    }

    pub fn utf16_column(self) -> usize {
        self.units + 1
    }

    fn forward(mut self, text: &[u8], offset: usize) -> Position {
        steps::count(offset - self.offset);
        if let Some(line_start) = line_start(text, self.offset, offset) {
            self = Position {
                offset: line_start,
                lines: self.lines + line_ends(text, self.offset, line_start),
                chars: 0,
                units: 0,
            };
        }
        let (chars, units) = width(text, self.offset, offset);
        Position { offset, lines: self.lines, chars: self.chars + chars, units: self.units + units }
    }

    fn backward(self, text: &[u8], origin: Position, offset: usize) -> Position {
        steps::count(self.offset - offset);
        let lines = self.lines - line_ends(text, offset, self.offset);
        if lines == self.lines {
            let (chars, units) = width(text, offset, self.offset);
            return Position {
                offset,
                lines,
                chars: self.chars - chars,
                units: self.units - units,
            };
        }
        let line = line_start(text, origin.offset, offset).map(|offset| Position {
            offset,
            lines,
            chars: 0,
            units: 0,
        });
        line.unwrap_or(origin).forward(text, offset)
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

/// Remembers the last position asked for, so that the next is counted from there.
///
/// `location` takes `&self` and lexers are `Sync`, hence the atomics. No lock is needed: threads
/// that share a lexer all ask for the same offset, so they store the same values, and a reader
/// only has to notice that it saw a mixture of old and new.
pub(crate) struct Tracker {
    /// The offset plus one, or 0 while the counts are not to be trusted.
    stamp: AtomicUsize,
    counts: [AtomicUsize; 3],
}

impl Tracker {
    #[inline]
    pub fn new() -> Tracker {
        Tracker { stamp: AtomicUsize::new(0), counts: [const { AtomicUsize::new(0) }; 3] }
    }

    /// The position of `offset` in `text`, given the first position in it.
    pub fn position(&self, text: &[u8], origin: Position, offset: usize) -> Position {
        if offset <= origin.offset {
            return origin;
        }
        let last = self.load().unwrap_or(origin);
        let position = if last.offset <= offset {
            last.forward(text, offset)
        } else {
            last.backward(text, origin, offset)
        };
        self.store(position);
        position
    }

    /// Forgets a position at `offset` or later, which new text may have made wrong.
    #[cfg(feature = "std")]
    pub fn forget_from(&mut self, offset: usize) {
        if *self.stamp.get_mut() > offset {
            *self = Tracker::new();
        }
    }

    #[inline]
    fn load(&self) -> Option<Position> {
        let stamp = self.stamp.load(Acquire);
        let offset = stamp.checked_sub(1)?;
        let [lines, chars, units] = self.counts.each_ref().map(|count| count.load(Acquire));
        (self.stamp.load(Acquire) == stamp).then_some(Position { offset, lines, chars, units })
    }

    fn store(&self, position: Position) {
        self.stamp.store(0, Release);
        for (count, value) in
            self.counts.iter().zip([position.lines, position.chars, position.units])
        {
            count.store(value, Release);
        }
        self.stamp.store(position.offset + 1, Release);
    }
}

impl Clone for Tracker {
    #[inline]
    fn clone(&self) -> Tracker {
        let clone = Tracker::new();
        if let Some(position) = self.load() {
            clone.store(position);
        }
        clone
    }
}
