//! Keeps `bump_while` linear when its callback is abandoned again and again.
//!
//! Only the callback has the test, so it must run again for each piece of text that arrives. Its
//! match is not scanned again, and each call of `bump_while` goes on from where it had got to.

use alloc::vec::Vec;

use crate::scan::cursor::Resolved;
use crate::text::Span;

pub(super) struct Replay {
    pub resolved: Resolved,
    /// The length of the match.
    pub len: usize,
    pub passed: Passed,
}

/// The text that each call of `bump_while` has passed, as offsets in the whole input.
#[derive(Default)]
pub(super) struct Passed {
    spans: Vec<Span>,
    /// How many calls this run of the callback has made.
    calls: usize,
}

impl Passed {
    pub fn for_next_run(self) -> Passed {
        Passed { calls: 0, ..self }
    }

    /// Begins the next call, and gives the offset that it reached in an earlier run.
    pub fn resume(&mut self, start: usize) -> usize {
        if self.spans.get(self.calls).is_none_or(|span| span.start != start) {
            self.spans.truncate(self.calls);
            self.spans.push(start..start);
        }
        self.calls += 1;
        self.spans[self.calls - 1].end
    }

    /// The current call has passed `span`.
    pub fn note(&mut self, span: Span) {
        self.spans[self.calls - 1] = span;
    }
}
