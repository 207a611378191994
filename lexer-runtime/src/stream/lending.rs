//! Lends a callback a lexer over the window, and takes over what it did.

use alloc::boxed::Box;
use std::io::Read;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock, PoisonError};

use super::confined::Confined;
use super::loan::{self, Growth, Loan, State};
use super::setback::Stepped;
use super::undo::Undo;
use super::{LOST_EXTRAS, Stream};
use crate::grammar::Action;
use crate::lexer::driver::Step;
use crate::lexer::hook::Needed;
use crate::lexer::{LexOwned, Lexer};
use crate::scan::cursor::{Cursor, Place, Resolved};
use crate::text::Extent;

impl<T: LexOwned, R: Read> Stream<T, R> {
    #[inline(never)]
    pub(super) fn act(&mut self, resolved: Resolved) -> Stepped<T> {
        let action = if let Resolved::Match(action) = resolved { action } else { Action::DEFER };
        self.lend(action, |lexer| lexer.act(resolved))
    }

    /// Lets a lexer over the window `run` the action at the cursor.
    #[inline(always)]
    pub(super) fn lend(
        &mut self,
        action: Action,
        run: impl FnOnce(&mut Lexer<T>) -> Step<T, T::OwnedError>,
    ) -> Stepped<T> {
        let Place { start, end, extent, .. } = self.cursor.place;
        let limit = self.limit();
        let extras = self.extras.take().expect(LOST_EXTRAS);
        let has_line = || Needed::<&[u8]>::Line(end).is_met(self.window.bytes(), extent);
        let undo = self.savepoints.save(
            action,
            T::__footprint(action),
            self.intake.is_fickle,
            has_line,
            &extras,
        );
        let loan = Loan {
            window: &self.window,
            extent,
            limit,
            can_undo: !matches!(undo, Undo::Impossible) || self.is_fed,
            intake: Mutex::new(Confined::new(&mut self.intake as _)),
            has_looked: AtomicBool::new(false),
            growth: OnceLock::new(),
        };
        let mut lexer =
            Lexer::<T>::with_hook(self.window.text(), &loan, self.cursor.clone(), extras);
        lexer.error_kind = self.error_kind;
        let step = loan::guard(|| run(&mut lexer));
        (self.extras, self.error_kind) = (Some(lexer.extras), lexer.error_kind);
        let has_stayed =
            start < end && lexer.cursor.place.start == start && lexer.cursor.place.end == end;
        match step {
            Some(step) if has_stayed && !loan.has_looked.load(Relaxed) => {
                self.cursor.set_modes(lexer.cursor.modes);
                Ok(step)
            }
            step => {
                let cursor = lexer.cursor;
                let (has_looked, growth) = loan.close();
                if has_looked {
                    self.savepoints.note(action);
                }
                self.take_back(&cursor, growth, undo, step)
            }
        }
    }

    /// Goes on after a callback that has moved its `cursor`, or looked past its match. `step` is
    /// `None` if it was halted.
    #[inline(never)]
    fn take_back(
        &mut self,
        cursor: &Cursor<T::__OwnedGrammar>,
        growth: Option<Box<Growth<T::Text>>>,
        undo: Undo<T::OwnedExtras>,
        step: Option<Step<T, T::OwnedError>>,
    ) -> Stepped<T> {
        let limit = self.limit();
        let Some(growth) = growth else {
            self.cursor.follow(cursor);
            // Only a callback that met the lexer of an outer stream is halted without a need.
            return Ok(step.unwrap_or_else(|| loan::halt()));
        };
        let Growth { annex, state } = *growth;
        self.window.text = annex.into_text();
        let state = state.into_inner().unwrap_or_else(PoisonError::into_inner);
        if let State::Halted(mut need, failure) = state {
            // That was a clone's run of errors, and does not start at this cursor.
            if let Needed::Scan(incomplete) = &mut need {
                incomplete.unmatched = 0;
            }
            if let Undo::Copy(extras) = undo {
                self.extras = Some(extras);
            }
            self.cursor.rebase(0);
            return self.lack(need, failure);
        }
        self.cursor.follow(cursor);
        if matches!(state, State::Ended) {
            self.cursor.place.extent = Extent::Whole;
        }
        self.slide();
        self.within(limit, Ok(step.unwrap_or_else(|| loan::halt())))
    }
}
