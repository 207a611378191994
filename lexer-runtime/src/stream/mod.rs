//! Lexing from a reader.
//!
//! A token takes this path:
//!
//! 1. `input` reads bytes and checks that they are text, which is appended to the `buffer`.
//! 2. `driver` runs the ordinary cursor over the buffer. Most tokens are yielded at once.
//! 3. If the match may go on past the buffer, the `status` records what is awaited. `refill` reads
//!    until that has arrived, and the token is tried again from its start.
//! 4. `callback` runs a callback that may read past its match. Its lexer gets a `hook`, which reads
//!    there and then. The callback may hold slices meanwhile, so that text is `append_only`.
//! 5. If that read fails, the run is abandoned: `unwind` stops it, and the stream waits as in step 3.
//!    The extras are restored from a clone, if `restore_extras` or the default `guess` asked for one.
//!    A `replay` spares the next run the text that `bump_while` has passed.
//!
//! So a token either is yielded whole or leaves the cursor at its start, and no `failure` of the
//! reader loses text. Only a bad `encoding`, or a token past the `limit`, ends the stream early.
//! A `feed` is a stream whose reader fails whenever it is empty.

mod append_only;
mod buffer;
mod callback;
mod driver;
mod encoding;
mod failure;
mod feed;
mod guess;
mod hook;
mod input;
mod limit;
mod refill;
mod replay;
mod status;
mod token;

use alloc::vec::Vec;
use core::fmt;
use std::io;

use crate::grammar::Grammar;
use crate::lexer::modes::mode_functions;
use crate::lexer::record::Record;
use crate::lexer::{Error, LexOwned, Modal};
use crate::scan::cursor::{Cursor, Place};
use crate::text::location::{Location, Position};
use crate::text::source::Source;
use crate::text::{Extent, Span};
use buffer::Buffer;
pub use feed::Feed;
use guess::Guess;
use input::Input;
use status::Status;
use token::token_functions;

const DEFAULT_TOKEN_LIMIT: usize = 64 << 20;

type Item<T> = io::Result<Result<T, Error<<T as LexOwned>::OwnedError>>>;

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
/// start once the input has come. The cursor and the modes are put back. With
/// `#[lexer(restore_extras = always)]` the extras are put back too. With `restore_extras = never`
/// they are not, so change them after the last call that can wait.
///
/// The manual's page on [streams](crate::manual::streams) has the details.
pub struct Stream<T: LexOwned, R> {
    input: Input<R>,
    buffer: Buffer<T::Text>,
    cursor: Cursor<T::__OwnedGrammar>,
    status: Status,
    /// `None` while a callback has them.
    extras: Option<T::OwnedExtras>,
    record: Record<T::__Queue>,
    guess: Guess,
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
            input: Input::new(reader),
            buffer: Buffer::new(T::__OwnedGrammar::BOM),
            cursor: Cursor::new(Place::new(Extent::Partial)),
            status: Status::Ready,
            extras: Some(extras),
            record: Record::EMPTY,
            guess: Guess::default(),
            token_limit: DEFAULT_TOKEN_LIMIT,
        }
    }

    /// Sets how many bytes one token or skip may take, with the text read to find its end. The
    /// default is 64 MiB.
    #[must_use]
    pub fn with_token_limit(self, bytes: usize) -> Self {
        Stream { token_limit: bytes, ..self }
    }

    token_functions!();

    /// The reader.
    pub fn get_ref(&self) -> &R {
        &self.input.reader
    }

    /// The reader, to change. The stream never sees what is read from it here.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.input.reader
    }

    /// The reader, and the bytes that have been read from it and follow the current token.
    pub fn into_parts(self) -> (R, Vec<u8>) {
        let unlexed = [&self.buffer.bytes()[self.cursor.place.end..], self.input.held()].concat();
        (self.input.reader, unlexed)
    }

    #[inline(always)]
    fn position(&self) -> Position {
        self.buffer.position(self.buffer.bytes(), self.cursor.place.start)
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
