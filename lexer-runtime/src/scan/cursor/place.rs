//! The part of a cursor that does not depend on the grammar.

use crate::LexError;
use crate::scan::input::Extent;

/// How often in a row callbacks may give a whole match back: enough to close every open mode.
const STALL_LIMIT: u16 = 256;

/// Where a lexer is, in terms that carry over to another grammar.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub start: usize,
    pub end: usize,
    pub extent: Extent,
    /// Where `^` first holds: 0, or after a skipped byte-order mark.
    pub origin: u8,
    pub end_token: EndToken,
    pub error_kind: LexError,
    pub stalls: Stalls,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EndToken {
    Due,
    Yielded,
}

/// Counts the matches given back since the lexer last got further than before.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stalls {
    offset: usize,
    count: u16,
}

impl Stalls {
    #[cfg(feature = "std")]
    pub fn rebase(&mut self, dropped: usize) {
        self.offset = self.offset.saturating_sub(dropped);
    }

    /// Counts one more at `offset`, unless that is one too many.
    pub fn and_one_at(self, offset: usize) -> Option<Stalls> {
        if offset > self.offset {
            Some(Stalls { offset, count: 1 })
        } else {
            (self.count < STALL_LIMIT).then_some(Stalls { count: self.count + 1, ..self })
        }
    }
}

impl Place {
    #[inline]
    pub fn new(extent: Extent) -> Place {
        Place {
            start: 0,
            end: 0,
            extent,
            origin: 0,
            end_token: EndToken::Due,
            error_kind: LexError::Unmatched,
            stalls: Stalls::default(),
        }
    }
}
