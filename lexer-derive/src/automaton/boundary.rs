//! What `^`, `$` and `\b` see: the kind of text on each side of an offset.

use regex_syntax::hir::{Class, HirKind, Look, LookSet};

use super::alphabet::Set;
use crate::collections::Collect;

/// The runtime numbers these alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Edge,
    LineFeed,
    Return,
    AsciiWord,
    UnicodeWord,
    Other,
    /// Not UTF-8.
    Invalid,
}

impl Side {
    pub const ALL: [Side; 7] = [
        Side::Edge,
        Side::LineFeed,
        Side::Return,
        Side::AsciiWord,
        Side::UnicodeWord,
        Side::Other,
        Side::Invalid,
    ];

    /// The sets that an alphabet must respect for these assertions, the narrowest first.
    pub fn sets(looks: LookSet, with_unicode: bool) -> Vec<(Side, Set)> {
        if looks.is_empty() {
            return Vec::new();
        }
        let ascii_word = vec![(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)];
        let mut sets = vec![
            (Side::LineFeed, vec![(0x0A, 0x0A)]),
            (Side::Return, vec![(0x0D, 0x0D)]),
            (Side::AsciiWord, ascii_word),
        ];
        if with_unicode && looks.contains_word_unicode() {
            sets.push((Side::UnicodeWord, word_ranges()));
        }
        sets
    }
}

/// The characters of `\w`.
pub fn word_ranges() -> Set {
    match regex_syntax::parse(r"\w").map(|hir| hir.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => {
            class.iter().map(|range| (range.start().into(), range.end().into())).collect_vec()
        }
        _ => unreachable!("`\\w` is a Unicode class"),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Boundary {
    pub behind: Side,
    pub ahead: Side,
}

impl Boundary {
    /// In the order of their numbers.
    pub fn all() -> impl Iterator<Item = Boundary> {
        const SIDES: usize = Side::ALL.len();
        (0..SIDES * SIDES).map(|number| Boundary {
            behind: Side::ALL[number / SIDES],
            ahead: Side::ALL[number % SIDES],
        })
    }

    /// As in the `regex` crate, where a Unicode assertion that wants "no word" refuses invalid UTF-8.
    pub fn satisfies(self, look: Look) -> bool {
        use Side::{AsciiWord, Edge, Invalid, LineFeed, Return, UnicodeWord};
        let Boundary { behind, ahead } = self;
        let inside_crlf = behind == Return && ahead == LineFeed;
        let unicode = LookSet::singleton(look).contains_word_unicode();
        let is_word = |side| side == AsciiWord || unicode && side == UnicodeWord;
        let (after_word, before_word) = (is_word(behind), is_word(ahead));
        let (valid_behind, valid_ahead) =
            (!unicode || behind != Invalid, !unicode || ahead != Invalid);
        match look {
            Look::Start => behind == Edge,
            Look::End => ahead == Edge,
            Look::StartLF => matches!(behind, Edge | LineFeed),
            Look::EndLF => matches!(ahead, Edge | LineFeed),
            Look::StartCRLF => matches!(behind, Edge | LineFeed | Return) && !inside_crlf,
            Look::EndCRLF => matches!(ahead, Edge | LineFeed | Return) && !inside_crlf,
            Look::WordAscii | Look::WordUnicode => after_word != before_word,
            Look::WordAsciiNegate | Look::WordUnicodeNegate => {
                after_word == before_word && valid_behind && valid_ahead
            }
            Look::WordStartAscii | Look::WordStartUnicode => !after_word && before_word,
            Look::WordEndAscii | Look::WordEndUnicode => after_word && !before_word,
            Look::WordStartHalfAscii | Look::WordStartHalfUnicode => !after_word && valid_behind,
            Look::WordEndHalfAscii | Look::WordEndHalfUnicode => !before_word && valid_ahead,
        }
    }
}

/// A set of boundaries, with a bit for each in the order of [`Boundary::all`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Boundaries(pub u64);

impl Boundaries {
    pub const NONE: Boundaries = Boundaries(0);
    pub const ALL: Boundaries = Boundaries((1 << (Side::ALL.len() * Side::ALL.len())) - 1);

    /// Those that have `ahead` after them.
    pub fn before(ahead: Side) -> Boundaries {
        Boundaries(
            (0..Side::ALL.len())
                .fold(0, |bits, behind| bits | 1 << (behind * Side::ALL.len() + ahead as usize)),
        )
    }

    /// Those at which `look` holds.
    pub fn of(look: Look) -> Boundaries {
        let bits = Boundary::all()
            .enumerate()
            .map(|(bit, boundary)| u64::from(boundary.satisfies(look)) << bit);
        Boundaries(bits.sum())
    }

    pub fn without(self, other: Boundaries) -> Boundaries {
        Boundaries(self.0 & !other.0)
    }

    pub fn overlaps(self, other: Boundaries) -> bool {
        self.0 & other.0 != 0
    }
}
