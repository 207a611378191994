//! The part of a cursor that does not depend on the grammar.

use super::underflow::Underflow;
use crate::text::Extent;

/// How often in a row callbacks may give a whole match back: enough to close every open mode.
const STALL_LIMIT: u16 = 256;

/// Where a lexer is, in terms that carry over to another grammar.
///
/// `start` and `end` lie apart, so that no wide load reads both just after two narrow stores.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Place {
    pub start: usize,
    /// The furthest offset that the exact scanner has stepped to.
    pub reach: usize,
    pub end: usize,
    pub extent: Extent,
    /// Where `^` first holds: 0, or after a skipped byte-order mark.
    pub origin: u8,
    /// How many of the variants for the end of input have had their turn.
    pub ends: u16,
    pub underflow: Underflow,
    pub stalls: Stalls,
}

/// Counts the matches given back since the lexer last got further than before.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stalls {
    offset: usize,
    count: u16,
}

impl Stalls {
    /// Counts one more at `offset`, unless that is one too many.
    pub fn and_one_at(self, offset: usize) -> Option<Stalls> {
        if offset > self.offset {
            Some(Stalls { offset, count: 1 })
        } else {
            (self.count < STALL_LIMIT).then_some(Stalls { count: self.count + 1, ..self })
        }
    }

    /// Whether they count against a match at `offset`.
    #[cfg(feature = "alloc")]
    pub fn count_at(self, offset: usize) -> bool {
        self.count > 0 && offset <= self.offset
    }
}

impl Place {
    #[inline(always)]
    pub fn new(extent: Extent) -> Place {
        Place {
            start: 0,
            end: 0,
            reach: 0,
            extent,
            origin: 0,
            ends: 0,
            underflow: Underflow::Ignored,
            stalls: Stalls { offset: 0, count: 0 },
        }
    }

    #[cfg(feature = "std")]
    pub(super) fn rebase(&mut self, dropped: usize) {
        self.start -= dropped;
        self.end -= dropped;
        self.stalls.offset = self.stalls.offset.saturating_sub(dropped);
        if dropped > 0 {
            self.origin = 0;
        }
    }
}
