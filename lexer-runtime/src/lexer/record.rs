//! What a run of a callback leaves in its lexer, apart from the cursor and the extras.
//!
//! A run that is undone must leave nothing behind. So a partial lexer saves the record and puts it
//! back, and a stream takes the record only from a run that it keeps.

use core::mem::replace;

use super::emit::Field;
use super::error::ErrorSpan;
use super::{Lex, LexError, Lexer};

/// A lexer has these as fields of its own, so that small extras can fill their padding.
pub(crate) struct Record<Q> {
    pub error_kind: LexError,
    pub error_span: ErrorSpan,
    /// It is empty when a run starts, so it is moved and never copied.
    pub queue: Q,
}

impl<Q: Field> Record<Q> {
    /// That of a new lexer.
    pub const EMPTY: Self =
        Record { error_kind: LexError::Unmatched, error_span: ErrorSpan::NONE, queue: Q::EMPTY };

    /// A copy for a run to start from. It takes the queue's memory along.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub fn lend(&mut self) -> Self {
        Record { queue: replace(&mut self.queue, Q::EMPTY), ..*self }
    }
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Leaves the lexer with an empty queue.
    #[inline(always)]
    pub(crate) fn take_record(&mut self) -> Record<T::__Queue> {
        // Every field is named, so that a new one cannot be forgotten.
        let Lexer {
            error_kind,
            error_span,
            ref mut queue,
            source: _,
            cursor: _,
            tracker: _,
            hook: _,
            extras: _,
        } = *self;
        Record { error_kind, error_span, queue: replace(queue, Field::EMPTY) }
    }

    #[inline(always)]
    pub(crate) fn set_record(&mut self, record: Record<T::__Queue>) {
        Record { error_kind: self.error_kind, error_span: self.error_span, queue: self.queue } =
            record;
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn forget_error(&mut self) {
        Record { error_kind: self.error_kind, error_span: self.error_span, queue: () } =
            Record::EMPTY;
    }
}
