//! What the *anchors* `^`, `$` and `\b` see: the kind of text on each side of an offset.
//!
//! There are 49 pairs of kinds, so an anchor is just the set of the pairs at which it holds.

use std::sync::LazyLock;

use regex_syntax::hir::{HirKind, Look, LookSet};

use super::alphabet::{Set, members};

/// The characters that `\w` matches, if one of the `anchors` has to know them.
pub fn unicode_words(anchors: LookSet) -> Option<&'static Set> {
    static WORDS: LazyLock<Set> =
        LazyLock::new(|| match regex_syntax::parse(r"\w").map(|hir| hir.into_kind()) {
            Ok(HirKind::Class(class)) => members(&class),
            _ => unreachable!("`\\w` is a class"),
        });
    anchors.contains_word_unicode().then(|| &*WORDS)
}

/// The kind of text on one side of an offset.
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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Boundary {
    pub behind: Side,
    pub ahead: Side,
}

impl Boundary {
    pub fn number(self) -> usize {
        self.behind as usize * Side::ALL.len() + self.ahead as usize
    }

    /// In the order of their numbers.
    pub fn all() -> impl Iterator<Item = Boundary> {
        const SIDES: usize = Side::ALL.len();
        (0..SIDES * SIDES).map(|number| Boundary {
            behind: Side::ALL[number / SIDES],
            ahead: Side::ALL[number % SIDES],
        })
    }
}

/// A set of boundaries, with a bit for each in the order of [`Boundary::all`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Boundaries(pub u64);

impl Boundaries {
    pub const NONE: Boundaries = Boundaries(0);
    pub const ALL: Boundaries = Boundaries((1 << (Side::ALL.len() * Side::ALL.len())) - 1);

    /// Those at which `anchor` holds.
    pub fn of(anchor: Look) -> Boundaries {
        let holding = Boundary::all().enumerate().filter(|&(_, boundary)| holds(anchor, boundary));
        Boundaries(holding.fold(0, |bits, (bit, _)| bits | 1 << bit))
    }

    /// Those that have `ahead` after them.
    pub fn before(ahead: Side) -> Boundaries {
        let bit = |behind| 1_u64 << (behind * Side::ALL.len() + ahead as usize);
        Boundaries((0..Side::ALL.len()).map(bit).sum())
    }

    pub fn contains(self, boundary: Boundary) -> bool {
        self.0 >> boundary.number() & 1 == 1
    }

    pub fn without(self, other: Boundaries) -> Boundaries {
        Boundaries(self.0 & !other.0)
    }

    pub fn overlaps(self, other: Boundaries) -> bool {
        self.0 & other.0 != 0
    }
}

/// As in the `regex` crate, where a Unicode anchor that wants "no word" refuses invalid UTF-8.
fn holds(anchor: Look, Boundary { behind, ahead }: Boundary) -> bool {
    use Side::{AsciiWord, Edge, Invalid, LineFeed, Return, UnicodeWord};
    let inside_crlf = behind == Return && ahead == LineFeed;
    let unicode = LookSet::singleton(anchor).contains_word_unicode();
    let is_word = |side| side == AsciiWord || unicode && side == UnicodeWord;
    let (after_word, before_word) = (is_word(behind), is_word(ahead));
    let (valid_behind, valid_ahead) = (!unicode || behind != Invalid, !unicode || ahead != Invalid);
    match anchor {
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
