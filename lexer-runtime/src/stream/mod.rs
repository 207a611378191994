//! Lexing from a reader.

mod annex;
mod confined;
mod driver;
mod feed;
mod intake;
mod lending;
mod loan;
mod setback;
mod undo;
mod window;

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;
use std::io;

use crate::grammar::{Grammar, ModeId};
use crate::lexer::hook::Needed;
use crate::lexer::located::{self, Excerpt};
use crate::lexer::modes::mode_functions;
use crate::lexer::{Error, LexError, LexOwned, Modal};
use crate::scan::cursor::{Cursor, Place};
use crate::text::location::{Location, Position};
use crate::text::source::Source;
use crate::text::{Extent, Span};
pub use feed::Feed;
use intake::Intake;
use undo::Savepoints;
use window::Window;

const DEFAULT_TOKEN_LIMIT: usize = 64 << 20;

type Item<T> = io::Result<Result<T, Error<<T as LexOwned>::OwnedError>>>;

enum Status {
    Ready,
    /// The reader failed while this was needed in this mode.
    Waiting(Box<Needed<Vec<u8>>>, ModeId),
    Finished,
}

/// An iterator over the tokens of an [`io::Read`](std::io::Read), in the memory of one buffer and
/// the longest token.
///
/// Tokens, spans and locations are those of the whole text, however it is split into reads, and a
/// token is yielded as soon as no further input could change it.
///
/// ```
/// use lexer_runtime::{Lexer, Stream};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word(String),
/// }
///
/// let mut stream = Stream::<Token, _>::new("one\n?".as_bytes());
/// assert_eq!(stream.next().unwrap()?, Ok(Token::Word("one".into())));
/// assert_eq!(stream.next().unwrap()?.unwrap_err().to_string(), "2:1: unexpected `?`");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
///
/// `Interrupted` is retried. Any other error of the reader is yielded and loses nothing: the next
/// call goes on. Invalid UTF-8, UTF-16 and a token past the [limit](Self::with_token_limit) are
/// `InvalidData` errors, after which the stream ends.
///
/// # Callbacks
///
/// A callback that needs more input reads it there and then, so with a reader that blocks it runs
/// once, and gets the answers that it would get in memory. Only `remainder` may hold less: at least
/// the rest of the line, up to 4 KiB.
///
/// If the reader fails just then, the callback is stopped at that call, and run again from its
/// start once the input has come. The cursor and the modes are put back, but what else it did may
/// happen twice, so change the extras after the last call that can wait.
pub struct Stream<T: LexOwned, R> {
    intake: Intake<R>,
    window: Window<T::Text>,
    cursor: Cursor<T::__OwnedGrammar>,
    status: Status,
    /// `None` while a callback has them.
    extras: Option<T::OwnedExtras>,
    error_kind: LexError,
    savepoints: Savepoints,
    /// Whether this is a [`Feed`], whose input no waiting can bring.
    is_fed: bool,
    token_limit: usize,
}

impl<T: LexOwned, R> Stream<T, R> {
    /// Makes a stream with default extras. It has its own buffer, so `reader` needs none.
    pub fn new(reader: R) -> Self
    where
        T::OwnedExtras: Default,
    {
        Self::with_extras(reader, Default::default())
    }

    /// Makes a stream with the given extras.
    pub fn with_extras(reader: R, extras: T::OwnedExtras) -> Self {
        Stream {
            intake: Intake::new(reader),
            window: Window::new(T::__OwnedGrammar::BOM),
            cursor: Cursor::new(Place::new(Extent::Partial)),
            status: Status::Ready,
            extras: Some(extras),
            error_kind: LexError::Unmatched,
            savepoints: Savepoints::default(),
            is_fed: false,
            token_limit: DEFAULT_TOKEN_LIMIT,
        }
    }

    /// Sets how many bytes one token or skip may take, with the text read to find its end. The
    /// default is 64 MiB.
    #[must_use]
    pub fn with_token_limit(self, bytes: usize) -> Self {
        Stream { token_limit: bytes, ..self }
    }

    /// The byte range of the current token in the whole input.
    #[inline]
    pub fn span(&self) -> Span {
        self.window.base + self.cursor.place.start..self.window.base + self.cursor.place.end
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <T::Text as Source>::Slice<'_> {
        let range = self.cursor.place.start..self.cursor.place.end;
        self.window.text().slice(range).expect("a span lies on boundaries of the buffer")
    }

    /// The line and column where the current token starts.
    pub fn location(&self) -> Location {
        self.position().location()
    }

    /// The column of [`location`](Self::location) in UTF-16 code units, from 1.
    pub fn utf16_column(&self) -> usize {
        self.position().utf16_column()
    }

    /// Gives an error the place and text of the current token.
    pub fn locate<E>(&self, error: E) -> Error<E> {
        self.locate_span(self.span(), error)
    }

    /// Gives an error the place and text of `span`, such as that of a bad escape inside a string.
    ///
    /// # Panics
    ///
    /// If `span` has not been read yet, or starts more than 1 KiB before the current token and has
    /// been dropped.
    #[track_caller]
    pub fn locate_span<E>(&self, span: Span, error: E) -> Error<E> {
        let (base, text) = (self.window.base, self.window.bytes());
        let range = located::range_of(span.clone(), base..base + text.len());
        let location = self.window.position(text, range.start).location();
        Error::new(error, span, location, Excerpt::new(&text[range]))
    }

    /// The reader.
    pub fn get_ref(&self) -> &R {
        &self.intake.reader
    }

    /// The reader, to change. The stream never sees what is read from it here.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.intake.reader
    }

    /// The reader, and the bytes that have been read from it and follow the current token.
    pub fn into_parts(self) -> (R, Vec<u8>) {
        let unlexed = [&self.window.bytes()[self.cursor.place.end..], self.intake.held()].concat();
        (self.intake.reader, unlexed)
    }

    /// The extras.
    ///
    /// # Panics
    ///
    /// If a callback has panicked, and taken them with it.
    pub fn extras(&self) -> &T::OwnedExtras {
        self.extras.as_ref().expect(LOST_EXTRAS)
    }

    /// The extras, to change.
    ///
    /// # Panics
    ///
    /// As [`extras`](Self::extras).
    pub fn extras_mut(&mut self) -> &mut T::OwnedExtras {
        self.extras.as_mut().expect(LOST_EXTRAS)
    }

    fn position(&self) -> Position {
        self.window.position(self.window.bytes(), self.cursor.place.start)
    }
}

const LOST_EXTRAS: &str = "a callback of this stream has panicked";

impl<T: LexOwned + Modal, R> Stream<T, R> {
    mode_functions!(cursor);
}

impl<T: LexOwned, R> fmt::Debug for Stream<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("span", &self.span()).finish_non_exhaustive()
    }
}
