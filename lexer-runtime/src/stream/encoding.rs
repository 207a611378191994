//! What a stream over `str` makes of input that is not UTF-8.

use alloc::format;

use super::Stream;
use super::failure::Failure;
use super::status::Awaited;
use crate::grammar::Unmatched;
use crate::lexer::LexOwned;
use crate::lexer::hook::Needed;
use crate::scan::cursor::{Place, Resolved};
use crate::scan::thread::ThreadEnd;
use crate::text::Extent;
use crate::text::growable::Growable;
use crate::text::location::Location;

impl<T: LexOwned, R> Stream<T, R> {
    /// Whether the current error comes of UTF-16 without a byte-order mark, which is valid UTF-8
    /// with a zero beside each ASCII character. `None` until there is enough to tell.
    pub(super) fn is_utf16(&self) -> Option<bool> {
        let (text, place) = (self.buffer.bytes(), &self.cursor.place);
        let is_refused_zero =
            !T::__has_fallback(self.cursor.mode()) && text[place.start..place.end].contains(&0);
        if !T::Text::IS_UTF8 || self.span().start > 1 || !is_refused_zero {
            return Some(false);
        }
        let head = &text[..text.len().min(4)];
        let alternates = head.windows(2).all(|pair| (pair[0] == 0) != (pair[1] == 0));
        let may_grow = head.len() < 4 && place.extent == Extent::Partial && !self.input.is_invalid;
        if alternates && may_grow { None } else { Some(alternates && head.len() == 4) }
    }

    /// What is still to be yielded at the cursor, given that invalid bytes follow the buffer.
    ///
    /// A match that more text could have changed counts only if it takes the rest of the buffer.
    /// A shorter one would be a piece of a token that is cut off.
    #[cold]
    pub(super) fn match_before_invalid(&mut self, awaited: &Awaited) -> Option<Resolved> {
        // A callback that only peeks will find the end of the text for itself.
        if matches!(awaited, Awaited::Callback(Needed::Offset(_) | Needed::Search(_), _)) {
            return None;
        }
        let text = self.buffer.bytes();
        self.cursor.forget();
        if let Ok(resolved) = self.cursor.scan_exactly(text, 0) {
            return Some(resolved);
        }
        self.cursor.forget();
        self.cursor.place.extent = Extent::Whole;
        let found = self.cursor.scan_exactly(text, 0);
        self.cursor.place.extent = Extent::Partial;
        self.cursor.forget();
        let Place { start, end, origin, .. } = self.cursor.place;
        found.ok().filter(|resolved| match *resolved {
            // The input has not ended, so the token may well be finished later.
            Resolved::Match(action) if (T::__PLAIN..T::__UNFINISHED).contains(&action.0) => false,
            // The skip that `otherwise` makes, or that of a byte-order mark, is no piece of a token.
            Resolved::Match(_) => end == text.len() || end == start.max(origin.into()),
            Resolved::Unmatched(ending) => {
                ending == ThreadEnd::Dead || self.cursor.unmatched() == Unmatched::Gap
            }
            Resolved::End => false,
        })
    }

    /// The error for the invalid bytes that follow the buffer.
    #[cold]
    pub(super) fn invalid_utf8(&self, cause: &str) -> Failure {
        let (text, offset) = (self.buffer.bytes(), self.buffer.end());
        let Location { line, column } = self.buffer.position(text, text.len()).location();
        Failure::Fatal(format!(
            "invalid UTF-8 at byte {offset} (line {line}, column {column}): {cause}"
        ))
    }
}
