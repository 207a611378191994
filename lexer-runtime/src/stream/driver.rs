//! The loop from one item to the next.

use alloc::boxed::Box;
use std::io::{self, ErrorKind, Read};

use super::failure::{Attempt, Failure};
use super::status::{Awaited, Status};
use super::{Item, LOST_EXTRAS, Stream};
use crate::grammar::Action;
use crate::lexer::callback::Outcome;
use crate::lexer::driver::{self, Step};
use crate::lexer::error::ErrorSpan;
use crate::lexer::next::{OutOfLine, next_item};
use crate::lexer::{LexOwned, Lexer};
use crate::scan::cursor::{Incomplete, Place, Resolved};
use crate::scan::thread::Wait;
use crate::text::Extent;

impl<T: LexOwned, R: Read> Iterator for Stream<T, R> {
    type Item = Item<T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_filtered(|_| true)
    }
}

impl<T: LexOwned, R: Read> Stream<T, R> {
    /// The next item, or `None` if `is_kept` refuses it. It is not asked about plain tokens.
    #[inline(always)]
    pub(super) fn next_filtered(&mut self, is_kept: fn(&Item<T>) -> bool) -> Option<Item<T>> {
        if T::__EMITS && !T::__queue(&mut self.record.queue).is_empty() {
            let step = self.first_step(Step::Skip);
            return self.finish(Ok(step)).0.filter(is_kept);
        }
        let is_ready = matches!(self.status, Status::Ready);
        next_item!(
            T,
            self.cursor,
            self.buffer.text(),
            is_ready,
            |token| Some(Ok(Ok(token))),
            |action| self.call(action).filter(is_kept)
        )
    }

    /// Goes on to an item from a match that is not a plain token. A local action that simply gives
    /// a token stays in the caller's code.
    #[inline(always)]
    fn call(&mut self, action: Action) -> Option<Item<T>> {
        if action.0 < T::__PLAIN {
            self.finish_deferred(action).0
        } else if action.0 < T::__LOCAL {
            let extras = self.extras.take().expect(LOST_EXTRAS);
            let mut lexer = Lexer::<T>::at(self.buffer.text(), self.cursor, extras);
            let outcome = T::__act_locally(&mut lexer, action);
            self.extras = Some(lexer.extras);
            match outcome {
                Outcome::Emit(token) if self.cursor.change_mode_for(action) => Some(Ok(Ok(token))),
                outcome => self.finish_local(action, outcome, lexer.error_span).0,
            }
        } else {
            match self.act(action) {
                Ok(Step::Token(token)) => Some(Ok(Ok(token))),
                attempt => self.finish(attempt).0,
            }
        }
    }

    #[inline(never)]
    fn finish_local(
        &mut self,
        action: Action,
        outcome: Outcome<T, T::OwnedError>,
        error_span: ErrorSpan,
    ) -> OutOfLine<Item<T>> {
        let attempt = self.run_with_hook(Resolved::Match(action), None, |lexer| {
            lexer.follow_local(action, outcome, error_span)
        });
        self.finish(attempt)
    }

    #[inline(never)]
    fn finish_deferred(&mut self, action: Action) -> OutOfLine<Item<T>> {
        let is_ready = matches!(self.status, Status::Ready);
        let attempt = if is_ready { self.resolve(action) } else { Ok(Step::Skip) };
        self.finish(attempt)
    }

    /// Goes on from `attempt` to an item.
    #[inline(never)]
    fn finish(&mut self, mut attempt: Attempt<T>) -> OutOfLine<Item<T>> {
        OutOfLine(loop {
            attempt = match attempt.map_err(|failure| *failure) {
                Ok(Step::Token(token)) => break Some(Ok(Ok(token))),
                Ok(Step::Error(error)) => break Some(Ok(Err(self.locate(error)))),
                Ok(Step::Stop) => break None,
                Ok(Step::Skip) => match self.status {
                    Status::Ready => self.advance(),
                    Status::Waiting(_, mode) if mode == self.cursor.mode() => self.retry(),
                    Status::Waiting(..) => {
                        self.status = Status::Ready;
                        self.advance()
                    }
                    Status::Finished => break None,
                },
                Err(Failure::Reader(error)) => break Some(Err(error)),
                Err(Failure::Encoding(cause)) => self.retry_before_invalid(&cause),
                Err(Failure::Fatal(message)) => {
                    self.cursor.set_end(self.cursor.place.start);
                    self.status = Status::Finished;
                    break Some(Err(io::Error::new(ErrorKind::InvalidData, message)));
                }
            };
        })
    }

    /// The step to yield now: `step`, or else the first of the tokens that come before it.
    #[inline(always)]
    pub(super) fn first_step(&mut self, step: Step<T, T::OwnedError>) -> Step<T, T::OwnedError> {
        if T::__EMITS && !T::__queue(&mut self.record.queue).is_empty() {
            return T::__queue(&mut self.record.queue).exchange(step, &mut self.cursor.place);
        }
        step
    }

    fn advance(&mut self) -> Attempt<T> {
        let action = self.cursor.advance(self.buffer.bytes());
        self.resolve(action)
    }

    #[inline(never)]
    fn resolve(&mut self, action: Action) -> Attempt<T> {
        let found = self.cursor.resolve(self.buffer.bytes(), action);
        self.step(found)
    }

    /// Acts on what the scanner has found, or starts to wait.
    fn step(&mut self, found: Result<Resolved, Incomplete>) -> Attempt<T> {
        // The last read may have passed the limit by a character.
        self.limit().room(self.span().end)?;
        let incomplete = match found {
            Ok(Resolved::Unmatched(ending)) => match self.is_utf16() {
                Some(false) => return self.act_on(Resolved::Unmatched(ending), None),
                Some(true) => return Err(Box::new(Failure::utf16())),
                None => self.cursor.incomplete(self.buffer.bytes(), Wait::Input),
            },
            Ok(Resolved::Match(action)) if action.0 < T::__PLAIN => {
                let Place { start, end, .. } = self.cursor.place;
                return Ok(driver::plain(&mut self.cursor, action, self.buffer.text(), start..end));
            }
            Ok(Resolved::Match(action)) => return self.act(action),
            Ok(Resolved::End) => return self.act_on(Resolved::End, None),
            Err(incomplete) => incomplete,
        };
        self.wait_for(Awaited::Match(incomplete));
        Ok(Step::Skip)
    }

    /// Reads what the stream is waiting for, and tries the token again.
    fn retry(&mut self) -> Attempt<T> {
        match self.refill()? {
            Some(Awaited::Match(scan)) if scan.unmatched > 0 => {
                let found = self.cursor.scan_exactly(self.buffer.bytes(), scan.unmatched);
                self.step(found)
            }
            Some(Awaited::Callback(_, Some(replay)))
                if self.cursor.place.extent == Extent::Partial =>
            {
                self.cursor.set_end(self.cursor.place.start + replay.len);
                self.act_on(replay.resolved, Some(replay.passed))
            }
            _ => self.advance(),
        }
    }

    /// Tries the token again, now that what the stream is waiting for can never come.
    #[cold]
    fn retry_before_invalid(&mut self, cause: &str) -> Attempt<T> {
        match self.status.stop_waiting().and_then(|awaited| self.match_before_invalid(&awaited)) {
            Some(resolved) => self.step(Ok(resolved)),
            None => Err(Box::new(self.invalid_utf8(cause))),
        }
    }
}
