//! Runs a callback that may read past its match, and then keeps or undoes what it did.

use alloc::boxed::Box;
use std::io::Read;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use super::failure::Attempt;
use super::guess::Guess;
use super::hook::{Abandoned, Growth, State, StreamHook};
use super::replay::{Passed, Replay};
use super::status::Awaited;
use super::{LOST_EXTRAS, Stream};
use crate::grammar::Action;
use crate::lexer::driver::Step;
use crate::lexer::hook::Needed;
use crate::lexer::lex::RestoreNeed;
use crate::lexer::record::Record;
use crate::lexer::{LexOwned, Lexer};
use crate::scan::cursor::{Cursor, Place, Resolved};
use crate::support::thread_bound::ThreadBound;
use crate::support::unwind;
use crate::text::Extent;

impl<T: LexOwned, R: Read> Stream<T, R> {
    /// Performs an action that is not plain.
    #[inline(never)]
    pub(super) fn act(&mut self, action: Action) -> Attempt<T> {
        let resolved = Resolved::Match(action);
        self.run_with_hook(resolved, None, |lexer| lexer.act(resolved))
    }

    /// The same for whatever lies at the cursor. `passed` is from a [`Replay`].
    #[inline(never)]
    pub(super) fn act_on(&mut self, resolved: Resolved, passed: Option<Passed>) -> Attempt<T> {
        self.run_with_hook(resolved, passed, |lexer| lexer.act(resolved))
    }

    /// Lets a lexer over the buffer `run` what is `resolved` at the cursor.
    #[inline(always)]
    pub(super) fn run_with_hook(
        &mut self,
        resolved: Resolved,
        passed: Option<Passed>,
        run: impl FnOnce(&mut Lexer<T>) -> Step<T, T::OwnedError>,
    ) -> Attempt<T> {
        let action = if let Resolved::Match(action) = resolved { action } else { Action::DEFER };
        let Place { start, end, extent, .. } = self.cursor.place;
        let extras = self.extras.take().expect(LOST_EXTRAS);
        let has_extras = size_of::<T::OwnedExtras>() > 0;
        let need = if has_extras { T::__restore_need(action) } else { RestoreNeed::Never };
        let checkpoint = self.needs_checkpoint(action, need).then(|| extras.clone());
        // A replay is likely to read on, and would copy the whole buffer each time.
        let growth = passed.map_or_else(OnceLock::new, |passed| {
            Growth::new(core::mem::take(&mut self.buffer.text), Some(passed)).into()
        });
        let hook = StreamHook {
            buffer: &self.buffer,
            extent,
            limit: self.limit(),
            asks_again: checkpoint.is_none() && Guess::should_ask_again(need),
            input: Mutex::new(ThreadBound::new(&mut self.input as _)),
            has_read_on: AtomicBool::new(growth.get().is_some()),
            growth,
        };
        let mut lexer = Lexer::with_hook(self.buffer.text(), &hook, self.cursor, extras);
        lexer.set_record(self.record.lend());
        let step = unwind::catch::<Abandoned, _>(|| run(&mut lexer));
        let (has_emitted, record) = (lexer.has_emitted(), lexer.take_record());
        self.extras = Some(lexer.extras);
        let has_stayed =
            start < end && lexer.cursor.place.start == start && lexer.cursor.place.end == end;
        match step {
            Some(step) if has_stayed && !has_emitted && !hook.has_read_on.load(Relaxed) => {
                self.cursor.set_modes(lexer.cursor.modes);
                self.record = record;
                Ok(step)
            }
            step => {
                let cursor = lexer.cursor;
                let (has_read_on, growth) = hook.into_parts();
                if has_read_on {
                    self.guess.note_read(action, need);
                }
                self.keep_or_undo(resolved, &cursor, record, growth, checkpoint, step)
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
        resolved: Resolved,
        cursor: &Cursor<T::__OwnedGrammar>,
        record: Record<T::__Queue>,
        growth: Option<Box<Growth<T::Text>>>,
        checkpoint: Option<T::OwnedExtras>,
        step: Option<Step<T, T::OwnedError>>,
    ) -> Attempt<T> {
        let (mut state, mut passed, has_grown) = (State::Open, None, growth.is_some());
        if let Some(growth) = growth {
            (self.buffer.text, state, passed) = growth.into_parts();
        }
        let failure = if let State::Abandoned { needed, failure, len } = state {
            self.buffer.truncate(len);
            self.cursor.rebase(0);
            let replay = (passed.is_some() || matches!(needed, Needed::Next(_))).then(|| {
                let passed = passed.unwrap_or_default().for_next_run();
                Box::new(Replay { resolved, len: self.span().len(), passed })
            });
            self.wait_for(Awaited::Callback(needed, replay));
            failure
        } else if let Err(failure) = self.limit().room(self.buffer.base + cursor.place.end) {
            Some(failure)
        } else {
            self.cursor.follow(cursor);
            self.record = record;
            // If the callback has called `next` itself, the queue leads past what the masks have cut.
            if T::__EMITS && T::__queue(&mut self.record.queue).is_closed {
                self.cursor.forget();
            }
            if matches!(state, State::Ended) {
                self.cursor.place.extent = Extent::Whole;
            }
            // If this stream did not abandon the run, one whose callback it runs inside has.
            let step = self.first_step(step.unwrap_or_else(|| unwind::start(Abandoned)));
            if has_grown {
                self.discard_lexed();
            }
            return Ok(step);
        };
        if checkpoint.is_some() {
            self.extras = checkpoint;
        }
        failure.map_or(Ok(Step::Skip), |failure| Err(Box::new(failure)))
    }
}
