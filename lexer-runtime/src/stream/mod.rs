//! Lexing from a reader.

mod buffer;
mod driver;
mod undo;
mod window;

use core::fmt;

use buffer::{Buffer, Growable};
use driver::Status;
use undo::Habits;
pub(crate) use window::Window;

use crate::grammar::Grammar;
use crate::grammar::modes::mode_functions;
use crate::scan::cursor::{Cursor, Place};
use crate::scan::input::Extent;
use crate::text::location::Position;
use crate::{Error, Lex, Location, Modal, Source, Span};

const DEFAULT_TOKEN_LIMIT: usize = 64 << 20;

/// A token type that borrows nothing from the source and whose extras are `Clone`, as a
/// [`Stream`] needs. Every such type implements it.
#[diagnostic::on_unimplemented(
    message = "a `Stream` cannot yield `{Self}`",
    note = "its tokens must own their data (`String`, not `&str`), and its extras must be `Clone`"
)]
pub trait LexOwned:
    for<'s> Lex<
        's,
        Source = <Self as LexOwned>::Text,
        Extras = <Self as LexOwned>::OwnedExtras,
        Error = <Self as LexOwned>::OwnedError,
        __Grammar = <Self as LexOwned>::__OwnedGrammar,
    >
{
    /// [`Lex::Source`].
    type Text: Growable + ?Sized;
    /// [`Lex::Extras`].
    type OwnedExtras: Clone;
    /// [`Lex::Error`].
    type OwnedError;
    #[doc(hidden)]
    type __OwnedGrammar: Grammar;
}

impl<T, S: Growable + ?Sized, X: Clone, E, G: Grammar> LexOwned for T
where
    T: for<'s> Lex<'s, Source = S, Extras = X, Error = E, __Grammar = G>,
{
    type Text = S;
    type OwnedExtras = X;
    type OwnedError = E;
    type __OwnedGrammar = G;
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
/// `remainder` holds at least the rest of the line, up to 4 KiB; `bump`, `bump_until` and
/// `bump_nested` reach any distance. When one of them needs input that has not arrived, the callback
/// is stopped there by unwinding, undone, and run again later. So it takes effect once on the
/// extras, the modes and the cursor; anything else that it did before that call may happen again.
/// Hold no `Mutex` across such a call. Under `panic = "abort"` the run that will be undone goes on
/// to its end, and sees the buffer's end as that of the input.
///
/// To undo it, the extras are cloned first, unless it is a closure that only reads the text and moves
/// the cursor. Extras that own memory are cloned for a callback's first 256 runs,
/// and then only if it has looked as far as might be missing. So keep a large table in an
/// `Rc` if a callback searches, and give a search that is rare a rule of its own: the stream ends
/// with an error if a callback that was not expected to runs out of input.
pub struct Stream<T: LexOwned, R> {
    buffer: Buffer<T::Text, R>,
    window: Window,
    cursor: Cursor<T::__OwnedGrammar>,
    status: Status,
    /// `None` while a callback has them.
    extras: Option<T::OwnedExtras>,
    habits: Habits,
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
            buffer: Buffer::new(reader),
            window: Window::new(),
            cursor: Cursor::new(Place::new(Extent::Partial)),
            status: Status::Ready,
            extras: Some(extras),
            habits: Habits::default(),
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
        self.window.base() + self.cursor.place.start..self.window.base() + self.cursor.place.end
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <T::Text as Source>::Slice<'_> {
        let range = self.cursor.place.start..self.cursor.place.end;
        self.buffer.text().slice(range).expect("a span lies on boundaries of the buffer")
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
        let lexeme = &self.buffer.bytes()[self.cursor.place.start..self.cursor.place.end];
        Error::new(error, self.span().start, self.location(), lexeme)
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
        self.window.position(self.buffer.bytes(), self.cursor.place.start, T::__OwnedGrammar::BOM)
    }
}

const LOST_EXTRAS: &str = "a callback of this stream has panicked";

impl<T: LexOwned + Modal, R> Stream<T, R> {
    mode_functions!();
}

impl<T: LexOwned, R> fmt::Debug for Stream<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("span", &self.span()).finish_non_exhaustive()
    }
}
