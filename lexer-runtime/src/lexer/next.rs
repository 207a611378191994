//! The loop from one item to the next: it takes matches from the cursor until one gives an item.

use super::callback::Outcome;
use super::driver::{Matched, Step};
use super::hook::Needed;
use super::peek::Peek;
use super::record::Record;
use super::{Lex, LexError, Lexer};
use crate::grammar::{Action, Grammar};
use crate::scan::cursor::{Cursor, Place, Resolved};
use crate::support::newer::cold_path;
use crate::text::Extent;
use crate::text::source::Source;

/// An item that a function outside `next` has made. The wrapper keeps that function from writing to
/// the result of `next` itself. A plain token would then be stored there in narrow pieces, and stall
/// the wide loads that move it on.
pub(crate) struct OutOfLine<I>(pub Option<I>);

impl<T, E> From<Step<T, E>> for OutOfLine<Result<T, E>> {
    #[inline(always)]
    fn from(step: Step<T, E>) -> Self {
        OutOfLine(match step {
            Step::Token(token) => Some(Ok(token)),
            Step::Error(error) => Some(Err(error)),
            Step::Skip | Step::Stop => None,
        })
    }
}

/// The body of every `next`. A plain token, which needs no lexer to make, is `$plain`; for any
/// other action, or if not `$is_ready`, the item is `$other`.
macro_rules! next_item {
    (
        $T:ty, $cursor:expr, $source:expr, $is_ready:expr,
        |$token:ident| $plain:expr, |$action:ident| $other:expr
    ) => {{
        let source = $source;
        let ($action, progress) = if $is_ready {
            $cursor.next_match($crate::text::source::Source::__bytes(source))
        } else {
            ($crate::grammar::Action::DEFER, $cursor.progress())
        };
        let (item, progress) = match <$T>::__plain($action, source, progress.start, progress.end) {
            Some($token) => {
                $cursor.switch($action);
                ($plain, progress)
            }
            None => {
                $cursor.set_progress(progress);
                ($other, $cursor.progress())
            }
        };
        $cursor.set_progress(progress);
        item
    }};
}
#[cfg(feature = "std")]
pub(crate) use next_item;

impl<'source, T: Lex<'source>> Iterator for Lexer<'source, T> {
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if T::__EMITS && self.has_emitted() {
            if let OutOfLine(Some(item)) = self.first_step(Step::Skip).into() {
                return Some(item);
            }
        }
        next_item!(T, self.cursor, self.source, true, |token| Some(Ok(token)), |action| self
            .call(action))
    }
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Goes on to an item from a match that is not a plain token. A callback that simply gives a
    /// token stays in the caller's code, and so does the end of the text.
    #[inline(always)]
    fn call(&mut self, action: Action) -> Option<Result<T, T::Error>> {
        // Unoptimised, the short ways for errors and for the end would only cost build time.
        if matches!(self.cursor.place.extent, Extent::Partial)
            || const { T::__EMITS || !Cursor::<T::__Grammar>::HAS_FAST_PATHS }
                && action.0 < T::__PLAIN
        {
            return self.finish(action).0;
        } else if Cursor::<T::__Grammar>::HAS_FAST_PATHS && action.0 < T::__PLAIN {
            let text = self.source.__bytes();
            let is_unmatched = self.cursor.is_unmatched(text, action);
            if is_unmatched && T::__has_fallback(self.cursor.mode()) {
                return match T::__fallback(self) {
                    Outcome::Emit(token) => Some(Ok(token)),
                    outcome => self.finish_fallback(outcome).0,
                };
            } else if is_unmatched {
                // See `OutOfLine`: only an error with narrower fields than a token's does harm.
                let is_narrow =
                    size_of::<T::Error>() > 0 && align_of::<T::Error>() < align_of::<T>();
                return if is_narrow { self.finish_error().0 } else { self.unmatched_item().0 };
            } else if self.cursor.is_at_end(text) && T::__ENDS.is_empty() {
                return None;
            }
            return self.finish(action).0;
        }
        let matched = self.matched();
        match self.perform(action) {
            Outcome::Emit(token)
                if !self.has_given_back(matched)
                    && !self.has_emitted()
                    && self.cursor.change_mode_for(action) =>
            {
                Some(Ok(token))
            }
            // A skip that has emitted tokens is too common to be worth a call.
            Outcome::Skip if self.has_emitted() => {
                self.follow_call(action, matched, Outcome::Skip).0
            }
            outcome => self.finish_call(action, matched, outcome).0,
        }
    }

    #[inline(never)]
    fn finish(&mut self, action: Action) -> OutOfLine<Result<T, T::Error>> {
        self.step_to_item(action).into()
    }

    #[cold]
    #[inline(never)]
    fn finish_fallback(&mut self, outcome: Outcome<T, T::Error>) -> OutOfLine<Result<T, T::Error>> {
        self.error_span.widen();
        self.conclude(outcome).into()
    }

    /// A short way through [`finish`](Self::finish), since errors come in runs.
    #[inline(never)]
    fn finish_error(&mut self) -> OutOfLine<Result<T, T::Error>> {
        self.unmatched_item()
    }

    #[inline(always)]
    fn unmatched_item(&mut self) -> OutOfLine<Result<T, T::Error>> {
        self.error_span.widen();
        OutOfLine(Some(Err(self.make_error(LexError::Unmatched))))
    }

    #[inline(never)]
    fn finish_call(
        &mut self,
        action: Action,
        matched: Matched,
        outcome: Outcome<T, T::Error>,
    ) -> OutOfLine<Result<T, T::Error>> {
        self.follow_call(action, matched, outcome)
    }

    #[inline(always)]
    fn follow_call(
        &mut self,
        action: Action,
        matched: Matched,
        outcome: Outcome<T, T::Error>,
    ) -> OutOfLine<Result<T, T::Error>> {
        let step = self.follow_up(action, matched, outcome);
        match self.first_step(step) {
            Step::Skip => {
                let action = self.cursor.advance(self.source.__bytes());
                self.finish(action)
            }
            step => step.into(),
        }
    }

    #[inline(always)]
    fn step_to_item(&mut self, mut action: Action) -> Step<T, T::Error> {
        loop {
            let is_whole = self.cursor.place.extent == Extent::Whole;
            let found = if is_whole {
                self.cursor.resolve(self.source.__bytes(), action).ok()
            } else {
                self.resolve_partial(action)
            };
            let Some(resolved) = found else {
                // This lexer may be a clone with which a callback peeks.
                self.cursor.place.underflow.report();
                return Step::Stop;
            };
            // Where the text may go on, a callback can run out of it, and is then undone.
            let mut before = None;
            if !is_whole && self.hook.is_none() {
                cold_path();
                let Cursor { place, modes, .. } = self.cursor;
                let slot = self.cursor.place.underflow.watch();
                before =
                    Some((place, modes, self.take_record(), self.cursor.place.underflow, slot));
            }
            let step = self.act(resolved);
            if let Some((place, modes, record, underflow, _slot)) = before {
                self.cursor.place.underflow = place.underflow;
                if underflow.has_occurred() {
                    self.undo(&place, &modes, record);
                    return Step::Stop;
                }
            }
            match self.first_step(step) {
                Step::Skip => action = self.cursor.advance(self.source.__bytes()),
                step => return step,
            }
        }
    }

    #[cold]
    fn resolve_partial(&mut self, action: Action) -> Option<Resolved> {
        let Some(hook) = self.hook.filter(|_| action == Action::DEFER) else {
            return self.cursor.resolve(self.source.__bytes(), action).ok();
        };
        let mut found = None;
        loop {
            hook.inspect(&mut |text, extent| {
                let own = core::mem::replace(&mut self.cursor.place.extent, extent);
                found = Some(self.cursor.scan_exactly(text.__bytes(), 0));
                self.cursor.place.extent = own;
            });
            match found? {
                Ok(resolved) => return Some(resolved),
                Err(scan) => hook.require(&mut Needed::Scan(Peek::new(&self.cursor, scan))),
            };
            self.cursor.forget();
        }
    }

    /// Goes back to the start of the match at `place`.
    #[cold]
    fn undo(
        &mut self,
        place: &Place,
        modes: &<T::__Grammar as Grammar>::Modes,
        record: Record<T::__Queue>,
    ) {
        self.cursor.seek(place.start);
        self.cursor.place = Place { end: place.start, ..*place };
        self.cursor.set_modes(*modes);
        self.set_record(record);
    }
}
