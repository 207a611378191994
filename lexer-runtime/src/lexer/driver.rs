//! The acting half of the driver: from matches to items.

use super::callback::Outcome;
use super::error::ErrorSpan;
use super::hook::Needed;
use super::peek::Peek;
use super::{Lex, LexError, Lexer};
use crate::grammar::{Action, Grammar};
use crate::scan::cursor::{Place, Resolved, Stalls, Underflow};
use crate::scan::thread::ThreadEnd;
use crate::support::newer::cold_path;
use crate::text::source::Source;
use crate::text::{Extent, Span};

/// What came of one match.
pub(crate) enum Step<T, E> {
    Token(T),
    Error(E),
    Skip,
    /// The text has ended, or more of it is needed.
    Stop,
}

/// An item that `next` neither builds nor shares its memory with. Either would have a plain token
/// stored in narrow pieces, and stall the wide loads that move it on.
pub(crate) struct Apart<I>(pub Option<I>);

impl<T, E> From<Step<T, E>> for Apart<Result<T, E>> {
    #[inline(always)]
    fn from(step: Step<T, E>) -> Self {
        Apart(match step {
            Step::Token(token) => Some(Ok(token)),
            Step::Error(error) => Some(Err(error)),
            Step::Skip | Step::Stop => None,
        })
    }
}

/// The cursor before a callback.
#[derive(Clone, Copy)]
struct Matched {
    start: usize,
    end: usize,
    stalls: Stalls,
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
        next_item!(T, self.cursor, self.source, true, |token| Some(Ok(token)), |action| self
            .call(action))
    }
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Goes on to an item from a match that is not a plain token. A callback that simply gives a
    /// token stays in the caller's code, and so does the end of the text.
    #[inline(always)]
    fn call(&mut self, action: Action) -> Option<Result<T, T::Error>> {
        if matches!(self.cursor.place.extent, Extent::Partial) {
            return self.finish(action).0;
        } else if action.0 < T::__PLAIN {
            let text = self.source.__bytes();
            if self.cursor.is_unmatched(text, action) && !T::__has_fallback(self.cursor.mode()) {
                // See `Apart`: only an error with narrower fields than a token's does harm.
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
            Outcome::Emit(token) if !self.has_given_back(matched) && self.cursor.obey(action) => {
                Some(Ok(token))
            }
            outcome => self.finish_call(action, matched, outcome).0,
        }
    }

    #[inline(never)]
    fn finish(&mut self, action: Action) -> Apart<Result<T, T::Error>> {
        self.step_to_item(action).into()
    }

    /// A short way through [`finish`](Self::finish), since errors come in runs.
    #[inline(never)]
    fn finish_error(&mut self) -> Apart<Result<T, T::Error>> {
        self.unmatched_item()
    }

    #[inline(always)]
    fn unmatched_item(&mut self) -> Apart<Result<T, T::Error>> {
        Apart(Some(Err(self.make_error(LexError::Unmatched))))
    }

    #[inline(never)]
    fn finish_call(
        &mut self,
        action: Action,
        matched: Matched,
        outcome: Outcome<T, T::Error>,
    ) -> Apart<Result<T, T::Error>> {
        match self.follow_up(action, matched, outcome) {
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
            // Where the text may go on, a callback can run out of it, and is then undone.
            let mut before = None;
            let resolved = if self.cursor.place.extent == Extent::Whole {
                self.cursor.resolve(self.source.__bytes(), action).ok()
            } else {
                cold_path();
                before = Some((self.cursor.place, self.cursor.modes));
                self.resolve_partial(action)
            };
            let step = match resolved {
                Some(resolved) => self.act(resolved),
                None => Step::Stop,
            };
            if let Some((place, modes)) = &before {
                if self.has_run_out(place, modes) {
                    return Step::Stop;
                }
            }
            match step {
                Step::Skip => action = self.cursor.advance(self.source.__bytes()),
                step => return step,
            }
        }
    }

    #[cold]
    fn resolve_partial(&mut self, action: Action) -> Option<Resolved> {
        let Some(hook) = self.hook.filter(|_| action == Action::DEFER) else {
            self.cursor.place.underflow = Underflow::Watched;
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

    /// Ends the watch on a callback, and puts the cursor back before its match if it ran out.
    #[cold]
    fn has_run_out(&mut self, place: &Place, modes: &<T::__Grammar as Grammar>::Modes) -> bool {
        let underflow = core::mem::replace(&mut self.cursor.place.underflow, place.underflow);
        if underflow == Underflow::Occurred {
            self.cursor.seek(place.start);
            self.cursor.place = Place { end: place.start, ..*place };
            self.cursor.set_modes(*modes);
        }
        underflow == Underflow::Occurred
    }

    /// Does all that is to be done for what lies at the cursor.
    #[inline(always)]
    pub(crate) fn act(&mut self, resolved: Resolved) -> Step<T, T::Error> {
        match resolved {
            Resolved::Match(action) if action.0 >= T::__PLAIN => {
                let matched = self.matched();
                let outcome = self.perform(action);
                self.follow_up(action, matched, outcome)
            }
            Resolved::Match(action) => self.plain(action),
            Resolved::End if T::__ENDS.is_empty() => Step::Stop,
            Resolved::End => self.end(),
            Resolved::Unmatched(ending) => self.unmatched(ending),
        }
    }

    #[inline(always)]
    fn perform(&mut self, action: Action) -> Outcome<T, T::Error> {
        if T::__LOCAL > T::__PLAIN && action.0 < T::__LOCAL {
            T::__act_locally(self, action)
        } else {
            T::__act(self, action)
        }
    }

    #[inline(always)]
    fn plain(&mut self, action: Action) -> Step<T, T::Error> {
        let (source, Span { start, end }) = self.covering();
        let Some(token) = T::__plain(action, source, start, end) else { return Step::Skip };
        self.cursor.switch(action);
        Step::Token(token)
    }

    #[inline(always)]
    fn matched(&self) -> Matched {
        let place = &self.cursor.place;
        Matched { start: place.start, end: place.end, stalls: place.stalls }
    }

    /// For a callback that is inlined and does not move the cursor, this folds away.
    #[inline(always)]
    fn has_given_back(&self, matched: Matched) -> bool {
        self.cursor.place.end != matched.end && self.cursor.place.end <= matched.start
    }

    /// Does what remains of a local action, which another lexer has performed.
    #[cfg(feature = "std")]
    pub(crate) fn follow_local(
        &mut self,
        action: Action,
        outcome: Outcome<T, T::Error>,
        error_span: ErrorSpan,
    ) -> Step<T, T::Error> {
        if matches!(error_span, ErrorSpan::Group(..)) {
            self.error_span = error_span;
        }
        self.follow_up(action, self.matched(), outcome)
    }

    /// Does what remains once the action's callback has run.
    #[inline(always)]
    fn follow_up(
        &mut self,
        action: Action,
        matched: Matched,
        outcome: Outcome<T, T::Error>,
    ) -> Step<T, T::Error> {
        if self.has_given_back(matched) {
            cold_path();
            let stalls = matched.stalls.and_one_at(matched.start);
            self.cursor.place.stalls = stalls.unwrap_or(matched.stalls);
            if stalls.is_none() {
                self.cursor.place.start = matched.start;
                self.cursor.set_end(matched.end);
                return self.error(LexError::Rejected);
            }
        }
        let step = match outcome {
            Outcome::Emit(token) => Step::Token(token),
            Outcome::Skip => Step::Skip,
            failure => return self.conclude(failure),
        };
        if self.cursor.obey(action) { step } else { self.error(LexError::TooDeep) }
    }

    #[inline]
    fn conclude(&mut self, outcome: Outcome<T, T::Error>) -> Step<T, T::Error> {
        match outcome {
            Outcome::Emit(token) => Step::Token(token),
            Outcome::Skip => Step::Skip,
            Outcome::Error(error) => {
                self.begin_error();
                self.end_error();
                Step::Error(error)
            }
            Outcome::Rejected => self.error(LexError::Rejected),
        }
    }

    #[cold]
    fn unmatched(&mut self, ending: ThreadEnd) -> Step<T, T::Error> {
        match T::__fallback(self) {
            Outcome::Skip if ending == ThreadEnd::Live => self.error(LexError::UnexpectedEnd),
            Outcome::Skip => self.error(LexError::Unmatched),
            outcome => self.conclude(outcome),
        }
    }

    /// Gives each variant for the end of input its turn.
    #[cold]
    fn end(&mut self) -> Step<T, T::Error> {
        while let Some(&repeats) = T::__ENDS.get(usize::from(self.cursor.place.ends)) {
            let turn = self.cursor.place.ends;
            let outcome = T::__end(self, turn);
            let is_skipped = matches!(outcome, Outcome::Skip);
            self.cursor.place.ends = if repeats && !is_skipped { turn } else { turn + 1 };
            if !is_skipped {
                return self.conclude(outcome);
            }
        }
        Step::Stop
    }

    #[cold]
    fn error(&mut self, kind: LexError) -> Step<T, T::Error> {
        Step::Error(self.make_error(kind))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make_error(&mut self, kind: LexError) -> T::Error {
        self.error_kind = kind;
        self.begin_error();
        let (matched, place) = (self.matched(), self.cursor.place);
        let error = T::__error(self);
        // An error that an error callback gave back whole would come again for ever.
        if self.has_given_back(matched) {
            let Place { reach, underflow, .. } = self.cursor.place;
            self.cursor.seek(matched.end);
            self.cursor.place = Place { reach, underflow, ..place };
        }
        self.end_error();
        error
    }

    #[inline]
    fn begin_error(&mut self) {
        self.error_span = match self.error_span {
            ErrorSpan::Group(start, end) => {
                let token = self.own_span().start;
                ErrorSpan::Fixed(token + start, token + end)
            }
            _ => ErrorSpan::Current,
        };
    }

    #[inline]
    fn end_error(&mut self) {
        let Span { start, end } = self.error_span.or(self.own_span());
        self.error_span = ErrorSpan::Fixed(start, end);
    }

    /// The span, which no callback has asked for. A token list can still move this token.
    #[inline]
    fn own_span(&self) -> Span {
        let (base, Span { start, end }) = (self.hook.map_or(0, |hook| hook.base()), self.bounds());
        base + start..base + end
    }
}
