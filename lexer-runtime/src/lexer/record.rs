//! What a run of a callback leaves in its lexer, apart from the cursor and the extras.
//!
//! A run that is undone must leave nothing behind. So a partial lexer saves the record and puts it
//! back, and a stream takes the record only from a run that it keeps.

use super::error::ErrorSpan;
use super::{Lex, LexError, Lexer};

/// A lexer has these as fields of its own, so that small extras can fill their padding.
#[derive(Clone, Copy)]
pub(crate) struct Record {
    pub error_kind: LexError,
    pub error_span: ErrorSpan,
}

impl Record {
    /// That of a new lexer.
    pub const EMPTY: Record =
        Record { error_kind: LexError::Unmatched, error_span: ErrorSpan::NONE };
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    #[inline(always)]
    pub(crate) fn record(&self) -> Record {
        // Every field is named, so that a new one cannot be forgotten.
        let Lexer { error_kind, error_span, source: _, cursor: _, tracker: _, hook: _, extras: _ } =
            *self;
        Record { error_kind, error_span }
    }

    #[inline(always)]
    pub(crate) fn set_record(&mut self, Record { error_kind, error_span }: Record) {
        (self.error_kind, self.error_span) = (error_kind, error_span);
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn forget_error(&mut self) {
        self.set_record(Record::EMPTY);
    }
}
