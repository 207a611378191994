//! A callback's scan for a later token, which has run out of text.

use crate::grammar::modes::ModeChange;
use crate::grammar::{Action, Grammar, ModeId};
use crate::scan::cursor::{Cursor, Incomplete, Place, Resolved};
use crate::text::Extent;

/// Follows the scan through skips and unmatched text as they arrive. Running the callback again for
/// each piece of those would take quadratic time.
#[derive(Clone, Copy)]
pub(crate) struct Peek {
    scan: Incomplete,
    /// Where `scan` started.
    start: usize,
    origin: u8,
    mode: ModeId,
    /// Whether unmatched text would make the lexer leave the mode.
    has_otherwise: bool,
    /// [`Peek::scan_on`] for the grammar of the lexer that peeks.
    scan_on: fn(&mut Peek, &[u8]) -> bool,
}

impl Peek {
    pub fn new<G: Grammar>(cursor: &Cursor<G>, scan: Incomplete) -> Peek {
        let Place { start, origin, .. } = cursor.place;
        let (mode, has_otherwise) = (cursor.mode(), cursor.otherwise().is_some());
        Peek { scan, start, origin, mode, has_otherwise, scan_on: Peek::scan_on::<G> }
    }

    /// Whether `text`, which has grown, now holds something more than skips in full.
    pub fn is_decided(&mut self, text: &[u8]) -> bool {
        self.scan.is_over(text) && (self.scan_on)(self, text)
    }

    fn scan_on<G: Grammar>(&mut self, text: &[u8]) -> bool {
        let mut cursor = Cursor::<G>::new(Place::new(Extent::Partial));
        cursor.change_mode(ModeChange::Switch(self.mode));
        if self.has_otherwise {
            // `otherwise = pop` needs a mode to go back to. Any will do, since the scan stops there.
            cursor.change_mode(ModeChange::Push(self.mode));
        }
        cursor.place.origin = self.origin;
        let mut unmatched = self.scan.unmatched;
        loop {
            cursor.place.start = self.start;
            match cursor.scan_exactly(text, unmatched) {
                Ok(Resolved::Match(Action::SKIP)) if cursor.place.end > self.start => {
                    (self.start, unmatched) = (cursor.place.end, 0);
                }
                Ok(_) => return true,
                Err(scan) => {
                    (self.scan, self.origin) = (scan, cursor.place.origin);
                    return false;
                }
            }
        }
    }

    /// Moves with a text that has lost its first `dropped` bytes.
    #[cfg(feature = "std")]
    pub fn rebase(&mut self, dropped: usize) {
        self.scan.rebase(dropped);
        self.start -= dropped;
        if dropped > 0 {
            self.origin = 0;
        }
    }
}
