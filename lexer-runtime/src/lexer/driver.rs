//! The acting half of the driver: from matches to items.

use super::Lexer;
use crate::grammar::{Action, Grammar};
use crate::lexer::callback::Outcome;
use crate::scan::cursor::{EndToken, Resolved};
use crate::{Lex, LexError, Source};

impl<'source, T: Lex<'source>> Iterator for Lexer<'source, T> {
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (action, progress) = self.cursor.next_match(self.source.__bytes());
        let (item, progress) = match T::__unit(action) {
            Some(token) => (Some(Ok(token)), progress),
            None => {
                self.cursor.set_progress(progress);
                (self.finish(action), self.cursor.progress())
            }
        };
        self.cursor.set_progress(progress);
        item
    }
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Goes on to an item from a match that is more than a unit variant.
    #[inline]
    fn finish(&mut self, mut action: Action) -> Option<Result<T, T::Error>> {
        loop {
            action = if action == Action::DEFER {
                match self.cursor.resolve(self.source.__bytes(), 0) {
                    Resolved::Match(action) => action,
                    Resolved::Unmatched(kind) => return Some(self.unmatched(kind)),
                    Resolved::End => return self.end_token().map(Ok),
                    Resolved::Starved(_) => {
                        #[cfg(feature = "std")]
                        if let Some(window) = self.window {
                            window.require_input();
                        }
                        return None;
                    }
                }
            } else if let Some(item) = self.perform(action) {
                return Some(item);
            } else {
                self.cursor.advance(self.source.__bytes())
            };
            if let Some(token) = T::__unit(action) {
                return Some(Ok(token));
            }
        }
    }

    /// Runs the action's callback and mode change. `None` means that the match is skipped.
    #[inline(always)]
    pub(crate) fn perform(&mut self, action: Action) -> Option<Result<T, T::Error>> {
        if action == Action::SKIP {
            return None;
        }
        let matched = self.cursor.place;
        let outcome = T::__act(self, action);
        if self.cursor.place.end <= matched.start {
            let Some(stalls) = matched.stalls.and_one_at(matched.start) else {
                self.cursor.place.start = matched.start;
                self.cursor.place.stalls = matched.stalls;
                self.cursor.set_end(matched.end);
                return Some(Err(self.error(LexError::Rejected)));
            };
            self.cursor.place.stalls = stalls;
        }
        let item = match outcome {
            Outcome::Emit(token) => Some(Ok(token)),
            Outcome::Skip => None,
            Outcome::Error(error) => return Some(Err(error)),
            Outcome::Rejected => return Some(Err(self.error(LexError::Rejected))),
        };
        match T::__Grammar::mode_change(action) {
            Some(change) if !self.cursor.change_mode(change) => {
                Some(Err(self.error(LexError::TooDeep)))
            }
            _ => item,
        }
    }

    #[inline]
    pub(crate) fn unmatched(&mut self, kind: LexError) -> Result<T, T::Error> {
        T::__fallback(self).ok_or_else(|| self.error(kind))
    }

    #[inline]
    pub(crate) fn end_token(&mut self) -> Option<T> {
        let token = T::__end(self).filter(|_| self.cursor.place.end_token == EndToken::Due)?;
        self.cursor.place.end_token = EndToken::Yielded;
        Some(token)
    }

    #[cold]
    fn error(&mut self, kind: LexError) -> T::Error {
        self.cursor.place.error_kind = kind;
        let matched = self.cursor.place;
        let error = T::__error(self);
        // An error that an error callback gave back whole would come again for ever.
        if self.cursor.place.end <= matched.start {
            self.cursor.seek(matched.end);
            self.cursor.place = matched;
        }
        error
    }
}
