//! Lexing input that is handed over in pieces.

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::fmt;
use std::io::{self, ErrorKind, Read};

use super::status::Status;
use super::token::token_functions;
use super::{Item, Stream};
use crate::lexer::modes::mode_functions;
use crate::lexer::{Error, LexOwned, Modal};
use crate::text::Span;
use crate::text::location::Location;
use crate::text::source::Source;

/// A [`Stream`] without a reader, for async code: push bytes as they come, and take the tokens
/// that they complete.
///
/// ```
/// use lexer_runtime::{Feed, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word(String),
/// }
///
/// let mut feed = Feed::<Token>::new();
/// feed.push("one t");
/// assert_eq!(feed.next().unwrap()?, Ok(Token::Word("one".into())));
/// assert!(feed.next().is_none());
/// feed.push("wo");
/// feed.finish();
/// assert_eq!(feed.next().unwrap()?, Ok(Token::Word("two".into())));
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// Until [`finish`](Self::finish), `None` means that it needs more. Its only I/O errors are those
/// that end a stream: invalid UTF-8, and a token past the limit. A callback that runs out of input
/// is [run again](Stream#callbacks). The manual's page on [streams](crate::manual::streams) has the
/// details.
pub struct Feed<T: LexOwned> {
    stream: Stream<T, Pushed>,
}

/// A reader of the bytes that have been pushed.
#[derive(Default)]
struct Pushed {
    bytes: VecDeque<u8>,
    is_finished: bool,
}

impl Read for Pushed {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.bytes.is_empty() && !self.is_finished {
            return Err(ErrorKind::WouldBlock.into());
        }
        self.bytes.read(buffer)
    }
}

impl<T: LexOwned> Feed<T> {
    /// Makes a feed with default extras.
    pub fn new() -> Self
    where
        T::OwnedExtras: Default,
    {
        Self::with_extras(Default::default())
    }

    /// Makes a feed with the given extras.
    pub fn with_extras(extras: T::OwnedExtras) -> Self {
        let mut stream = Stream::with_extras(Pushed::default(), extras);
        // Any read may fail, until the input is finished.
        stream.input.has_failed = true;
        Feed { stream }
    }

    /// As [`Stream::with_token_limit`].
    #[must_use]
    pub fn with_token_limit(self, bytes: usize) -> Self {
        Feed { stream: self.stream.with_token_limit(bytes) }
    }

    /// Adds the next bytes of the input, which may be cut anywhere.
    ///
    /// # Panics
    ///
    /// After [`finish`](Self::finish).
    #[track_caller]
    pub fn push(&mut self, bytes: impl AsRef<[u8]>) {
        assert!(!self.stream.get_ref().is_finished, "cannot push to a `Feed` that is finished");
        // After a fatal error nothing would take them out again.
        if !matches!(self.stream.status, Status::Finished) {
            self.stream.get_mut().bytes.extend(bytes.as_ref());
        }
    }

    /// Says that the input has ended.
    pub fn finish(&mut self) {
        self.stream.get_mut().is_finished = true;
        self.stream.input.has_failed = false;
    }

    /// The bytes that have been pushed and follow the current token, for when another protocol takes
    /// over. Bytes that were pushed after an I/O error are not kept.
    pub fn into_remainder(self) -> Vec<u8> {
        let (pushed, mut unlexed) = self.stream.into_parts();
        unlexed.extend(pushed.bytes);
        unlexed
    }

    token_functions!(stream);
}

impl<T: LexOwned + Modal> Feed<T> {
    mode_functions!(stream.cursor);
}

impl<T: LexOwned> Iterator for Feed<T> {
    type Item = Item<T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.stream.next_filtered(
            |item| !matches!(item, Err(error) if error.kind() == ErrorKind::WouldBlock),
        )
    }
}

impl<T: LexOwned<OwnedExtras: Default>> Default for Feed<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: LexOwned> fmt::Debug for Feed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Feed").field("span", &self.span()).finish_non_exhaustive()
    }
}
