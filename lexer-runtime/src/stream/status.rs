//! What a stream does at its next call.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::replay::Replay;
use crate::grammar::ModeId;
use crate::lexer::hook::Needed;
use crate::scan::cursor::Incomplete;
use crate::text::Extent;

/// Every token tests the tag, so that is a plain byte.
#[repr(u8)]
pub(super) enum Status {
    /// It lexes the buffer.
    Ready,
    /// It reads first, unless the user has left this mode. The cursor is at the token's start.
    Waiting(Awaited, ModeId),
    /// It has ended with an error.
    Finished,
}

impl Status {
    pub fn stop_waiting(&mut self) -> Option<Awaited> {
        match core::mem::replace(self, Status::Ready) {
            Status::Waiting(awaited, _) => Some(awaited),
            Status::Ready | Status::Finished => None,
        }
    }
}

/// The text without which another try at a token would be futile. It keeps its progress, so a long
/// token costs no more for coming in small reads.
pub(super) enum Awaited {
    Match(Incomplete),
    Callback(Needed<Vec<u8>>, Option<Box<Replay>>),
}

impl Awaited {
    pub fn has_arrived(&mut self, text: &[u8], extent: Extent) -> bool {
        match self {
            Awaited::Match(scan) => extent == Extent::Whole || scan.is_over(text),
            Awaited::Callback(needed, _) => needed.is_met(text, extent),
        }
    }

    /// Moves with a text that has lost its first `dropped` bytes.
    pub fn rebase(&mut self, dropped: usize) {
        match self {
            Awaited::Match(scan) => scan.rebase(dropped),
            Awaited::Callback(needed, _) => needed.rebase(dropped),
        }
    }
}
