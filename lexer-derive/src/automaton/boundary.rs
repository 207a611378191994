//! What `^`, `$` and `\b` see: the kind of text on each side of an offset.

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

    pub fn contains(self, Boundary { behind, ahead }: Boundary) -> bool {
        self.0 >> (behind as usize * Side::ALL.len() + ahead as usize) & 1 == 1
    }

    pub fn without(self, other: Boundaries) -> Boundaries {
        Boundaries(self.0 & !other.0)
    }

    pub fn overlaps(self, other: Boundaries) -> bool {
        self.0 & other.0 != 0
    }
}
