//! The lexer that users hold.

pub(crate) mod callback;
mod driver;
pub(crate) mod error;
pub(crate) mod lex;
pub(crate) mod located;
mod moves;
mod spanned;

use core::fmt;

use crate::grammar::Grammar;
use crate::grammar::modes::mode_functions;
use crate::scan::cursor::{Cursor, Place};
use crate::scan::input::Extent;
#[cfg(feature = "std")]
use crate::stream::Window;
use crate::text::location::{Position, Tracker};
use crate::{Error, Lex, LexError, Location, Lookahead, Modal, Source, Span};

pub use spanned::SpannedIter;

/// The matched text of a token type `T`: `&str` or `&[u8]`.
pub(crate) type Slice<'source, T> = <<T as Lex<'source>>::Source as Source>::Slice<'source>;

/// An iterator over the tokens of a source, and the argument of every callback.
///
/// It is cheap to make and to clone. Lexing takes time in proportion to the input, whatever the
/// grammar, and constant stack.
pub struct Lexer<'source, T: Lex<'source>> {
    source: &'source T::Source,
    pub(crate) cursor: Cursor<T::__Grammar>,
    tracker: Tracker,
    /// Present in a stream's callbacks, where `source` is only the buffered text.
    #[cfg(feature = "std")]
    window: Option<&'source Window>,
    /// The offset of `source` in the whole text.
    base: usize,
    /// State for the callbacks, of the type that `extras = T` names.
    pub extras: T::Extras,
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Makes a lexer with default extras.
    #[inline]
    pub fn new(source: &'source T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// Makes a lexer with the given extras.
    #[inline]
    pub fn with_extras(source: &'source T::Source, extras: T::Extras) -> Self {
        Self::at(source, Cursor::new(Place::new(Extent::Whole)), extras)
    }

    /// Makes a lexer for the first part of a text, with default extras.
    ///
    /// Where more input could change the next token, it returns `None` with an empty span at
    /// that token's start.
    #[inline]
    pub fn new_partial(source: &'source T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// Like [`new_partial`](Self::new_partial), with the given extras.
    #[inline]
    pub fn partial_with_extras(source: &'source T::Source, extras: T::Extras) -> Self {
        Self::at(source, Cursor::new(Place::new(Extent::Partial)), extras)
    }

    #[inline]
    fn at(source: &'source T::Source, cursor: Cursor<T::__Grammar>, extras: T::Extras) -> Self {
        Lexer {
            source,
            cursor,
            tracker: Tracker::new(),
            #[cfg(feature = "std")]
            window: None,
            base: 0,
            extras,
        }
    }

    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn in_window(
        source: &'source T::Source,
        window: &'source Window,
        cursor: Cursor<T::__Grammar>,
        extras: T::Extras,
    ) -> Self {
        Lexer { window: Some(window), base: window.base(), ..Self::at(source, cursor, extras) }
    }

    /// The whole source. In a stream's callback, only the part that is buffered.
    #[inline]
    pub fn source(&self) -> &'source T::Source {
        self.source
    }

    /// The byte range of the current token.
    #[inline]
    pub fn span(&self) -> Span {
        self.span_of(self.bounds())
    }

    #[cfg(feature = "logos")]
    #[doc(hidden)]
    #[deprecated(note = "use `span`")]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The current token's range in `source`.
    #[inline]
    pub(crate) fn bounds(&self) -> Span {
        self.cursor.place.start..self.cursor.place.end
    }

    #[inline]
    pub(crate) fn span_of(&self, range: Span) -> Span {
        self.base + range.start..self.base + range.end
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> Slice<'source, T> {
        self.piece(self.bounds())
    }

    /// The text after the current token. In a stream's callback, at least the rest of the line,
    /// up to 4 KiB.
    #[inline]
    pub fn remainder(&self) -> Slice<'source, T> {
        #[cfg(feature = "std")]
        if let Some(window) = self.window {
            window.require_line(self.cursor.place.end);
        }
        self.piece(self.cursor.place.end..self.source.len())
    }

    #[inline]
    pub(crate) fn piece(&self, range: Span) -> Slice<'source, T> {
        self.source.slice(range).expect("a span lies on boundaries of the source")
    }

    /// Why the latest error item was made. This is for error callbacks.
    #[inline]
    pub fn error_kind(&self) -> LexError {
        self.cursor.place.error_kind
    }

    /// The line and column where the current token starts.
    ///
    /// Lines are counted only on request, from the place of the previous request.
    pub fn location(&self) -> Location {
        self.position(self.cursor.place.start).location()
    }

    /// The column of [`location`](Self::location) in UTF-16 code units, from 1, as editors count.
    pub fn utf16_column(&self) -> usize {
        self.position(self.cursor.place.start).utf16_column()
    }

    /// Gives an error item the place and text of the current token.
    ///
    /// ```
    /// #[derive(lexer_runtime::Lexer, Debug)]
    /// enum Token {
    ///     #[regex("[a-z\n]+")]
    ///     Words,
    /// }
    ///
    /// let mut lexer = Token::lexer("one\ntwo@");
    /// let error = lexer.find_map(Result::err).unwrap();
    /// assert_eq!(lexer.locate(error).to_string(), "2:4: unexpected `@`");
    /// ```
    pub fn locate<E>(&self, error: E) -> Error<E> {
        self.locate_at(self.bounds(), error)
    }

    pub(crate) fn locate_at<E>(&self, range: Span, error: E) -> Error<E> {
        let location = self.position(range.start).location();
        Error::new(error, self.base + range.start, location, &self.source.__bytes()[range])
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let text = self.source.__bytes();
        #[cfg(feature = "std")]
        if let Some(window) = self.window {
            return window.position(text, offset, T::__Grammar::BOM);
        }
        self.tracker.position(text, Position::origin(text, T::__Grammar::BOM), offset)
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, T> {
        SpannedIter::new(self)
    }

    /// Lets a parser peek at the tokens to come.
    pub fn lookahead(self) -> Lookahead<'source, T> {
        Lookahead::new(self)
    }

    /// Goes on from here with another token type, in its first mode, converting the extras.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'source, U>
    where
        U: Lex<'source, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// Like [`morph`](Self::morph), with new extras.
    #[inline]
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Lexer<'source, U>
    where
        U: Lex<'source, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// Like [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<U>(self) -> Lexer<'source, U>
    where
        U: Lex<'source, Source = T::Source>,
        U::Extras: Default,
    {
        self.morph_with_extras(Default::default())
    }

    /// Like [`morph`](Self::morph), with the extras that `convert` makes of the old ones.
    #[inline]
    pub fn morph_map_extras<U, F>(self, convert: F) -> Lexer<'source, U>
    where
        U: Lex<'source, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        Lexer {
            source: self.source,
            cursor: Cursor::new(self.cursor.place),
            tracker: self.tracker,
            #[cfg(feature = "std")]
            window: self.window,
            base: self.base,
            extras: convert(self.extras),
        }
    }
}

impl<'source, T: Lex<'source> + Modal> Lexer<'source, T> {
    mode_functions!();
}

impl<'source, T: Lex<'source, Extras: Clone>> Clone for Lexer<'source, T> {
    #[inline]
    fn clone(&self) -> Self {
        #[cfg(feature = "std")]
        if let Some(window) = self.window {
            window.note_clone();
        }
        Lexer {
            cursor: self.cursor.clone(),
            tracker: self.tracker.clone(),
            extras: self.extras.clone(),
            ..*self
        }
    }
}

impl<'source, T: Lex<'source, Source: fmt::Debug, Extras: fmt::Debug>> fmt::Debug
    for Lexer<'source, T>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("source", &self.source)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
