//! Moving the cursor by hand. Each function checks its target before it changes anything.

use super::hook::Needed;
use super::{Lex, Lexer};
use crate::scan::cursor::{Place, Underflow};
use crate::text::search::Search;
use crate::text::source::Source;

/// Whether the cursor can go to an offset.
#[derive(PartialEq, Eq)]
enum Target {
    Valid(usize),
    Invalid,
    /// The text has not arrived, and this run of the callback counts for nothing.
    Missing,
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    ///
    /// If that is past the end or inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        match self.target(self.cursor.place.end.saturating_add(n)) {
            Target::Valid(end) => self.cursor.set_end(end),
            Target::Invalid => refuse("bump"),
            Target::Missing => {}
        }
    }

    /// Like [`bump`](Self::bump), but where that would panic it changes nothing and returns
    /// `false`. In a stream it waits for the bytes first.
    #[inline]
    pub fn try_bump(&mut self, n: usize) -> bool {
        let target = self.target(self.cursor.place.end.saturating_add(n));
        let Target::Valid(end) = target else { return false };
        self.cursor.set_end(end);
        true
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
            self.starve();
        }
        match self.target(search.end().unwrap_or_else(|| self.with_text(Source::len))) {
            Target::Valid(end) => self.cursor.set_end(end),
            _ => refuse("bump"),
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
        match (len <= end - start).then(|| self.target(start + len)) {
            Some(Target::Valid(kept)) => self.cursor.set_end(kept),
            _ => refuse("truncate"),
        }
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
        match self.offset_of(offset).map(|offset| self.target(offset)) {
            Some(Target::Valid(target)) => self.cursor.seek(target),
            Some(Target::Missing) => return,
            _ => refuse("seek"),
        }
        if self.cursor.place.end == offset {
            self.cursor.pass_bom(self.source.__bytes());
        }
    }

    #[inline(always)]
    fn target(&mut self, offset: usize) -> Target {
        if self.source.is_boundary(offset) {
            Target::Valid(offset)
        } else {
            self.far_target(offset)
        }
    }

    #[cold]
    fn far_target(&mut self, offset: usize) -> Target {
        self.cursor.place.reach = self.cursor.place.reach.max(offset);
        let is_missing = match self.hook {
            Some(hook) => !hook.require(&mut Needed::Offset(offset)),
            None => offset > self.source.len() && self.starve(),
        };
        if is_missing {
            Target::Missing
        } else if self.with_text(|text| text.is_boundary(offset)) {
            Target::Valid(offset)
        } else {
            Target::Invalid
        }
    }

    /// The text has run out. Says whether the driver will therefore undo a callback.
    fn starve(&mut self) -> bool {
        let underflow = &mut self.cursor.place.underflow;
        if *underflow == Underflow::Watched {
            *underflow = Underflow::Occurred;
        }
        *underflow == Underflow::Occurred
    }
}

#[cold]
#[track_caller]
fn refuse(function: &str) -> ! {
    panic!("Invalid Lexer {function}: the offset is out of range or inside a character")
}
