//! What is done for one match: its callback, its change of mode and its error.

use super::callback::Outcome;
use super::{Lex, LexError, Lexer};
use crate::grammar::Action;
use crate::scan::cursor::{Cursor, Place, Resolved, Stalls};
use crate::scan::thread::ThreadEnd;
use crate::support::newer::cold_path;
use crate::text::Span;

/// What came of one match.
#[derive(Clone)]
pub(crate) enum Step<T, E> {
    Token(T),
    Error(E),
    Skip,
    /// The text has ended, or more of it is needed.
    Stop,
}

/// The cursor before a callback.
#[derive(Clone, Copy)]
pub(super) struct Matched {
    start: usize,
    end: usize,
    stalls: Stalls,
}

/// Performs a plain action or a skip, neither of which needs a lexer.
#[inline(always)]
pub(crate) fn plain<'source, T: Lex<'source>>(
    cursor: &mut Cursor<T::__Grammar>,
    action: Action,
    source: &'source T::Source,
    span: Span,
) -> Step<T, T::Error> {
    let Some(token) = T::__plain(action, source, span.start, span.end) else { return Step::Skip };
    cursor.switch(action);
    Step::Token(token)
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Does all that is to be done for what lies at the cursor.
    #[inline(always)]
    pub(crate) fn act(&mut self, resolved: Resolved) -> Step<T, T::Error> {
        match resolved {
            Resolved::Match(action) if action.0 >= T::__PLAIN => {
                let matched = self.matched();
                let outcome = self.perform(action);
                self.follow_up(action, matched, outcome)
            }
            Resolved::Match(action) => {
                let (source, span) = self.covering();
                plain(&mut self.cursor, action, source, span)
            }
            Resolved::End if T::__ENDS.is_empty() => Step::Stop,
            Resolved::End => self.end(),
            Resolved::Unmatched(ending) => self.unmatched(ending),
        }
    }

    #[inline(always)]
    pub(super) fn perform(&mut self, action: Action) -> Outcome<T, T::Error> {
        if T::__LOCAL > T::__PLAIN && action.0 < T::__LOCAL {
            T::__act_locally(self, action)
        } else {
            let outcome = T::__act(self, action);
            if matches!(outcome, Outcome::Emit(_) | Outcome::Skip) {
                self.error_span.widen();
            }
            outcome
        }
    }

    #[inline(always)]
    pub(super) fn matched(&self) -> Matched {
        let place = &self.cursor.place;
        Matched { start: place.start, end: place.end, stalls: place.stalls }
    }

    /// For a callback that is inlined and does not move the cursor, this folds away.
    #[inline(always)]
    pub(super) fn has_given_back(&self, matched: Matched) -> bool {
        self.cursor.place.end != matched.end && self.cursor.place.end <= matched.start
    }

    /// Does what remains of a local action, which another lexer has performed.
    #[cfg(feature = "std")]
    pub(crate) fn follow_local(
        &mut self,
        action: Action,
        outcome: Outcome<T, T::Error>,
        error_span: super::error::ErrorSpan,
    ) -> Step<T, T::Error> {
        self.error_span.part = error_span.part;
        self.follow_up(action, self.matched(), outcome)
    }

    /// Does what remains once the action's callback has run.
    #[inline(always)]
    pub(super) fn follow_up(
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
        if self.cursor.change_mode_for(action) { step } else { self.error(LexError::TooDeep) }
    }

    #[inline]
    pub(super) fn conclude(&mut self, outcome: Outcome<T, T::Error>) -> Step<T, T::Error> {
        match outcome {
            Outcome::Emit(token) => Step::Token(token),
            Outcome::Skip => Step::Skip,
            Outcome::Error(error) => {
                self.begin_error();
                self.end_error();
                Step::Error(error)
            }
            Outcome::Rejected => self.error(LexError::Rejected),
            Outcome::Unmatched => self.error(LexError::Unmatched),
            Outcome::UnexpectedEnd => self.error(LexError::UnexpectedEnd),
        }
    }

    #[cold]
    fn unmatched(&mut self, ending: ThreadEnd) -> Step<T, T::Error> {
        self.error_span.widen();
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

    #[inline(always)]
    pub(super) fn make_error(&mut self, kind: LexError) -> T::Error {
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

    /// An error has the text that no emitted token has, and its error callback sees only that.
    #[inline(always)]
    fn begin_error(&mut self) {
        self.error_span = self.error_span.begin(|| self.own_span());
        if T::__EMITS {
            self.cursor.place.start = self.after_emitted();
        }
    }

    #[inline(always)]
    fn end_error(&mut self) {
        let emitted = if T::__EMITS { self.after_emitted() - self.cursor.place.start } else { 0 };
        self.error_span = self.error_span.end(self.own_span(), emitted);
    }

    /// The span, which no callback has asked for. A token list can still move this token.
    #[inline]
    fn own_span(&self) -> Span {
        let (base, Span { start, end }) = (self.hook.map_or(0, |hook| hook.base()), self.bounds());
        base + start..base + end
    }
}
