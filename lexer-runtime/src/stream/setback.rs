//! Why a match has come to nothing yet, and the limits on how far a stream reads for one.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::Stream;
use super::intake::{Failure, Limit};
use crate::lexer::LexOwned;
use crate::lexer::driver::Step;
use crate::lexer::hook::Needed;

/// What came of one match, or why nothing has yet.
pub(super) type Stepped<T> = Result<Step<T, <T as LexOwned>::OwnedError>, Box<Setback>>;

/// The cursor is back at the token's start.
pub(super) enum Setback {
    /// To be read for, unless the failure says why that was in vain.
    Lack(Needed<Vec<u8>>, Option<Failure>),
    Fatal(String),
}

impl<T: LexOwned, R> Stream<T, R> {
    pub(super) fn lack(&mut self, need: Needed<Vec<u8>>, failure: Option<Failure>) -> Stepped<T> {
        self.cursor.set_end(self.cursor.place.start);
        Err(Box::new(Setback::Lack(need, failure)))
    }

    pub(super) fn slide(&mut self) -> usize {
        let dropped = self.window.slide(self.cursor.place.start);
        self.cursor.rebase(dropped);
        dropped
    }

    #[inline(always)]
    pub(super) fn limit(&self) -> Limit {
        Limit { token_start: self.span().start, token_len: self.token_limit }
    }

    /// `stepped`, unless its token has passed the limit.
    pub(super) fn within(&self, limit: Limit, stepped: Stepped<T>) -> Stepped<T> {
        match limit.room(self.span().end) {
            Err(Failure::Input(message)) => Err(Box::new(Setback::Fatal(message))),
            _ => stepped,
        }
    }
}
