//! Runs a callback that may read past its match, and then keeps or undoes what it did.

use alloc::boxed::Box;
use std::io::Read;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use super::failure::Attempt;
use super::guess::Guess;
use super::hook::{Abandoned, Growth, State, StreamHook};
use super::status::Awaited;
use super::{LOST_EXTRAS, Stream};
use crate::grammar::Action;
use crate::lexer::driver::Step;
use crate::lexer::hook::Needed;
use crate::lexer::lex::RestoreNeed;
use crate::lexer::{LexOwned, Lexer};
use crate::scan::cursor::{Cursor, Place, Resolved};
use crate::scan::thread::ThreadEnd;
use crate::support::thread_bound::ThreadBound;
use crate::support::unwind;
use crate::text::Extent;

impl<T: LexOwned, R: Read> Stream<T, R> {
    /// Performs an action that is not plain.
    #[inline(never)]
    pub(super) fn act(&mut self, action: Action) -> Attempt<T> {
        self.run_with_hook(action, |lexer| lexer.act(Resolved::Match(action)))
    }

    /// Makes the item for `unmatched` text, or without any for the end of input.
    #[inline(never)]
    pub(super) fn act_without_match(&mut self, unmatched: Option<ThreadEnd>) -> Attempt<T> {
        let resolved = unmatched.map_or(Resolved::End, Resolved::Unmatched);
        self.run_with_hook(Action::DEFER, |lexer| lexer.act(resolved))
    }

    /// Lets a lexer over the buffer `run` the action at the cursor.
    #[inline(always)]
    pub(super) fn run_with_hook(
        &mut self,
        action: Action,
        run: impl FnOnce(&mut Lexer<T>) -> Step<T, T::OwnedError>,
    ) -> Attempt<T> {
        let Place { start, end, extent, .. } = self.cursor.place;
        let extras = self.extras.take().expect(LOST_EXTRAS);
        let has_extras = size_of::<T::OwnedExtras>() > 0;
        let need = if has_extras { T::__restore_need(action) } else { RestoreNeed::Never };
        let checkpoint = self.needs_checkpoint(action, need).then(|| extras.clone());
        let hook = StreamHook {
            buffer: &self.buffer,
            extent,
            limit: self.limit(),
            asks_again: checkpoint.is_none() && Guess::should_ask_again(need),
            input: Mutex::new(ThreadBound::new(&mut self.input as _)),
            has_read_on: AtomicBool::new(false),
            growth: OnceLock::new(),
        };
        let mut lexer = Lexer::with_hook(self.buffer.text(), &hook, self.cursor, extras);
        (lexer.error_kind, lexer.error_span) = (self.error_kind, self.error_span);
        let step = unwind::catch::<Abandoned, _>(|| run(&mut lexer));
        (self.extras, self.error_kind) = (Some(lexer.extras), lexer.error_kind);
        if matches!(step, Some(Step::Error(_))) {
            self.error_span = lexer.error_span;
        }
        let has_stayed =
            start < end && lexer.cursor.place.start == start && lexer.cursor.place.end == end;
        match step {
            Some(step) if has_stayed && !hook.has_read_on.load(Relaxed) => {
                self.cursor.set_modes(lexer.cursor.modes);
                Ok(step)
            }
            step => {
                let cursor = lexer.cursor;
                let (has_read_on, growth) = hook.into_parts();
                if has_read_on {
                    self.guess.note_read(action, need);
                }
                self.keep_or_undo(&cursor, growth, checkpoint, step)
            }
        }
    }

    /// Whether to clone the extras, so that they can be restored if the run is abandoned.
    #[inline(always)]
    fn needs_checkpoint(&mut self, action: Action, need: RestoreNeed) -> bool {
        let Place { end, extent, .. } = self.cursor.place;
        match need {
            RestoreNeed::Never => false,
            RestoreNeed::Always => extent == Extent::Partial,
            _ => self.guess.should_clone::<T::OwnedExtras>(
                action,
                need,
                self.input.has_failed,
                || Needed::<&[u8]>::Line(end).is_met(self.buffer.bytes(), extent),
            ),
        }
    }

    /// Goes on after a callback that has moved its `cursor`, or read past its match. `step` is
    /// `None` if it unwound.
    #[inline(never)]
    fn keep_or_undo(
        &mut self,
        cursor: &Cursor<T::__OwnedGrammar>,
        growth: Option<Box<Growth<T::Text>>>,
        checkpoint: Option<T::OwnedExtras>,
        step: Option<Step<T, T::OwnedError>>,
    ) -> Attempt<T> {
        // If this stream did not abandon the run, one whose callback it runs inside has.
        let kept = || step.unwrap_or_else(|| unwind::start(Abandoned));
        let Some(growth) = growth else {
            self.cursor.follow(cursor);
            return Ok(kept());
        };
        let (limit, (text, state)) = (self.limit(), growth.into_parts());
        self.buffer.text = text;
        if let State::Abandoned { needed, failure, len } = state {
            if checkpoint.is_some() {
                self.extras = checkpoint;
            }
            self.buffer.truncate(len);
            self.cursor.rebase(0);
            self.wait_for(Awaited::Callback(needed));
            return failure.map_or(Ok(Step::Skip), |failure| Err(Box::new(failure)));
        }
        self.cursor.follow(cursor);
        if matches!(state, State::Ended) {
            self.cursor.place.extent = Extent::Whole;
        }
        self.discard_lexed();
        let step = kept();
        limit.room(self.span().end)?;
        Ok(step)
    }
}
