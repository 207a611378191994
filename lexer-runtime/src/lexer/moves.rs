//! Moving the cursor by hand. Each function checks its target before it changes anything.

use super::Lexer;
use crate::grammar::Bom;
use crate::text::search::Search;
use crate::{Lex, Source};

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    ///
    /// If that is past the end or inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.cursor.place.end.checked_add(n);
        #[cfg(feature = "std")]
        if let Some(end) = end.filter(|&end| end > self.source.len())
            && self.window.is_some_and(|window| window.require_offset(end))
        {
            // This run of a stream's callback will be undone.
            return;
        }
        let end = self.checked("bump", end);
        self.cursor.set_end(end);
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
        let found = search.run(self.source.__bytes(), self.cursor.place.extent);
        #[cfg(feature = "std")]
        if let Some(window) = self.window {
            window.note_search(found.is_none().then_some(&search));
        }
        let end = self.checked("bump", found.or(Some(self.source.len())));
        self.cursor.set_end(end);
        found.is_some()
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
        let place = &self.cursor.place;
        let end =
            self.checked("truncate", (len <= place.end - place.start).then(|| place.start + len));
        self.cursor.set_end(end);
    }

    /// Goes on from `offset`, in the same mode and with the same extras. The span becomes empty.
    ///
    /// # Panics
    ///
    /// If `offset` is out of range or inside a character. The lexer is then unchanged.
    #[track_caller]
    pub fn seek(&mut self, offset: usize) {
        let offset = self.checked("seek", offset.checked_sub(self.base));
        self.cursor.seek(offset);
        if self.base == 0 && offset == Bom::BYTES.len() {
            self.cursor.pass_bom(self.source.__bytes());
        }
    }

    #[inline]
    #[track_caller]
    fn checked(&self, function: &str, offset: Option<usize>) -> usize {
        match offset {
            Some(offset) if self.source.is_boundary(offset) => offset,
            _ => refuse(function),
        }
    }
}

#[cold]
#[track_caller]
fn refuse(function: &str) -> ! {
    panic!("Invalid Lexer {function}: the offset is out of range or inside a character")
}
