//! Reads into the buffer between tries at a token, and drops what is no longer needed.

use std::io::Read;

use super::Stream;
use super::failure::Failure;
use super::input::Input;
use super::limit::Limit;
use super::status::{Awaited, Status};
use crate::grammar::Grammar;
use crate::lexer::LexOwned;
use crate::text::Extent;
use crate::text::growable::Growable;

/// How far before its match a callback can `seek`.
const SEEK_BACK: usize = 1024;

impl<T: LexOwned, R: Read> Stream<T, R> {
    /// Gives the current token up until `awaited` has arrived.
    pub(super) fn wait_for(&mut self, awaited: Awaited) {
        self.cursor.set_end(self.cursor.place.start);
        self.status = Status::Waiting(awaited, self.cursor.mode());
    }

    /// Reads until the stream is no longer waiting. Gives what it had waited for.
    pub(super) fn refill(&mut self) -> Result<Option<Awaited>, Failure> {
        let (dropped, limit) = (self.discard_lexed(), self.limit());
        let Status::Waiting(awaited, _) = &mut self.status else { return Ok(None) };
        awaited.rebase(dropped);
        let input: &mut Input<dyn Read> = &mut self.input;
        loop {
            match input.read(self.buffer.end(), limit)? {
                Some(more) => T::Text::append(&mut self.buffer.text, more),
                None => self.cursor.place.extent = Extent::Whole,
            }
            if awaited.has_arrived(self.buffer.bytes(), self.cursor.place.extent) {
                break;
            }
        }
        Ok(self.status.stop_waiting())
    }

    /// Drops text that no scan or callback can go back to, and gives its length. The cursor also
    /// forgets what it knew of the buffer's end.
    pub(super) fn discard_lexed(&mut self) -> usize {
        let kept = SEEK_BACK + T::__OwnedGrammar::LOOK_BEHIND;
        let dropped = self.buffer.discard_before(self.cursor.place.start.saturating_sub(kept));
        self.cursor.rebase(dropped);
        if T::__EMITS {
            T::__queue(&mut self.record.queue).rebase(dropped);
        }
        dropped
    }

    #[inline(always)]
    pub(super) fn limit(&self) -> Limit {
        Limit { token_start: self.span().start, token_len: self.token_limit }
    }
}
