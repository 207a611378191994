//! Moving the cursor by hand. Each function checks its target before it changes anything.

use super::emit::Field;
use super::hook::{self, Needed};
use super::{Lex, Lexer};
use crate::scan::cursor::Place;
use crate::text::search::Search;
use crate::text::source::Source;

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    ///
    /// If that is past the end or inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.cursor.place.end.saturating_add(n);
        if self.source.is_boundary(end) || self.can_bump_far(end) {
            self.move_end(end);
        }
    }

    /// A callback counts on the bytes that it has bumped over. If its run is abandoned and cannot
    /// unwind, it gets made-up ones, so that slicing them does not abort the process.
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn can_bump_far(&mut self, end: usize) -> bool {
        if self.can_reach_far(end) {
            return true;
        }
        self.refuse("bump");
        if let Some(hook) = self.hook {
            hook.pad(end);
        }
        self.with_text(|text| text.is_boundary(end))
    }

    /// Like [`bump`](Self::bump), but where that would panic it changes nothing and returns
    /// `false`. In a stream it waits for the bytes first.
    #[inline]
    pub fn try_bump(&mut self, n: usize) -> bool {
        let end = self.cursor.place.end.saturating_add(n);
        let is_valid = self.can_reach(end);
        if is_valid {
            self.move_end(end);
        }
        is_valid
    }

    /// Extends the current token while `test` holds of the next `char`, or of the next `u8` in a
    /// lexer over bytes. A stream waits for the text, and never cuts the token short.
    ///
    /// `test` must depend only on its argument and on what is fixed before the call. A stream that
    /// runs the callback again may pass over text that it has already asked about.
    #[inline]
    pub fn bump_while(&mut self, test: impl Fn(<T::Source as Source>::__Unit) -> bool) {
        let start = self.cursor.place.end;
        let end = match self.hook {
            None => self.source.__pass_while(start, test),
            Some(hook) => hook::pass_while(hook, start, test),
        };
        if end == self.source.len() {
            self.cursor.place.underflow.report();
        }
        self.move_end(end);
    }

    /// Extends the current token through the next `end`. If there is none, extends it to the end
    /// of input and returns `false`.
    ///
    /// # Panics
    ///
    /// If the source is a `str` and `end` is bytes that stop inside a character.
    #[track_caller]
    pub fn bump_until(&mut self, end: impl AsRef<[u8]>) -> bool {
        self.bump_through(b"", end.as_ref())
    }

    /// Extends the current token, which has opened one level, through the `close` that balances
    /// it. If there is none, extends it to the end of input and returns `false`.
    ///
    /// ```
    /// #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
    /// #[lexer(skip(r"/\*", |lex| lex.bump_nested("/*", "*/")))]
    /// enum Token {
    ///     #[token("x")]
    ///     X,
    /// }
    ///
    /// assert!(Token::lexer("/* /* x */ x */x").eq([Ok(Token::X)]));
    /// ```
    ///
    /// # Panics
    ///
    /// As [`bump_until`](Self::bump_until).
    #[track_caller]
    pub fn bump_nested(&mut self, open: impl AsRef<[u8]>, close: impl AsRef<[u8]>) -> bool {
        self.bump_through(open.as_ref(), close.as_ref())
    }

    #[track_caller]
    fn bump_through(&mut self, open: &[u8], close: &[u8]) -> bool {
        let mut search = Search::new(open, close, self.cursor.place.end);
        if let Some(hook) = self.hook {
            let mut need = Needed::Search(search);
            hook.require(&mut need);
            if let Needed::Search(finished) = need {
                search = finished;
            }
        } else if !search.run(self.source.__bytes(), self.cursor.place.extent) {
            self.cursor.place.underflow.report();
        }
        let end = search.end().unwrap_or_else(|| self.with_text(Source::len));
        if self.can_reach(end) {
            self.move_end(end)
        } else {
            self.refuse("bump")
        }
        search.end().is_some()
    }

    /// Keeps the first `len` bytes of the current token, and gives the rest back to be lexed again.
    ///
    /// Callbacks may give a whole match back 256 times at one offset. The next time, the match
    /// becomes a [`Rejected`](crate::LexError::Rejected) error, so that lexing always ends.
    ///
    /// # Panics
    ///
    /// If `len` is past the token's end or inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn truncate(&mut self, len: usize) {
        let Place { start, end, reach, .. } = self.cursor.place;
        if len > end - start || !self.can_reach(start + len) {
            return self.refuse("truncate");
        }
        self.move_end(start + len);
        self.cursor.place.reach = reach.max(end);
    }

    /// Goes on from `offset`, in the same mode and with the same extras. The span becomes empty.
    ///
    /// # Panics
    ///
    /// If `offset` is out of range or inside a character. The lexer is then unchanged. In a
    /// stream's callback, the range starts 1 KiB before the match.
    #[track_caller]
    pub fn seek(&mut self, offset: usize) {
        let Some(target) = self.offset_of(offset).filter(|&target| self.can_reach(target)) else {
            return self.refuse("seek");
        };
        // The stream may be asked for this location later, when it cannot read.
        if let Some(hook) = self.hook {
            hook::require_line_end(hook, target);
        }
        self.queue = Field::EMPTY;
        self.cursor.seek(target);
        if self.cursor.place.end == offset {
            self.cursor.pass_bom(self.source.__bytes());
        }
    }

    /// Whether `offset` is a boundary of the text, which is read that far if need be.
    #[inline(always)]
    fn can_reach(&mut self, offset: usize) -> bool {
        self.source.is_boundary(offset) || self.can_reach_far(offset)
    }

    #[cold]
    #[inline(never)]
    fn can_reach_far(&mut self, offset: usize) -> bool {
        self.cursor.place.reach = self.cursor.place.reach.max(offset);
        match self.hook {
            Some(hook) => _ = hook.require(&mut Needed::Offset(offset)),
            None if offset > self.source.len() => self.cursor.place.underflow.report(),
            None => {}
        }
        self.with_text(|text| text.is_boundary(offset))
    }

    /// Whether a callback is running that has run out of text, and will be run again.
    pub(super) fn is_abandoned(&self) -> bool {
        match self.hook {
            Some(hook) => !hook.require(&mut Needed::Anything),
            None => self.cursor.place.underflow.has_occurred(),
        }
    }

    /// An invalid move is the caller's fault, unless it comes of text that has not arrived.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub(super) fn refuse(&self, function: &str) {
        assert!(
            self.is_abandoned(),
            "Invalid Lexer {function}: the offset is out of range or inside a character"
        );
    }
}
