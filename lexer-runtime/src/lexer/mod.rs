//! The lexer that users hold.

pub(crate) mod callback;
#[doc(hidden)]
pub(crate) mod convert;
pub(crate) mod driver;
#[doc(hidden)]
pub(crate) mod emit;
pub(crate) mod error;
#[doc(hidden)]
pub(crate) mod fields;
pub(crate) mod hook;
pub(crate) mod lex;
pub(crate) mod located;
pub(crate) mod modes;
mod moves;
pub(crate) mod next;
#[cfg(feature = "alloc")]
mod owned;
#[doc(hidden)]
pub(crate) mod ownership;
mod peek;
#[doc(hidden)]
pub(crate) mod plain;
pub(crate) mod record;
mod spanned;
#[doc(hidden)]
pub(crate) mod unfinished;

use core::fmt;

use crate::grammar::Grammar;
use crate::scan::cursor::{Cursor, Place};
use crate::text::location::{Location, Position};
use crate::text::source::Source;
use crate::text::tracker::Tracker;
use crate::text::{Extent, Span};
use emit::Field;
use error::ErrorSpan;
pub use error::LexError;
use hook::{Hook, Needed};
pub use lex::Lex;
pub use located::Error;
use located::Excerpt;
use modes::mode_functions;
pub use modes::{Modal, ModeStack};
#[cfg(feature = "alloc")]
pub use owned::LexOwned;
use record::Record;
pub use spanned::SpannedIter;

/// The matched text of a token type `T`: `&str` or `&[u8]`.
pub(crate) type Slice<'source, T> = <<T as Lex<'source>>::Source as Source>::Slice<'source>;

/// An iterator over the tokens of a source, and the argument of every callback.
///
/// It is cheap to make and to clone. Lexing takes time in proportion to the input, whatever the
/// grammar, and constant stack.
///
/// The manual shows it at work [in a parser](crate::manual::parsers), [in a
/// callback](crate::manual::callbacks) and [with modes](crate::manual::modes).
pub struct Lexer<'source, T: Lex<'source>> {
    pub(crate) source: &'source T::Source,
    pub(crate) cursor: Cursor<T::__Grammar>,
    tracker: Tracker,
    /// Present in the callbacks of a stream or a list. The cursor may then lie past `source`.
    hook: Option<&'source dyn Hook<T::Source>>,
    pub(crate) error_kind: LexError,
    pub(crate) error_span: ErrorSpan,
    pub(crate) queue: T::__Queue,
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
    /// that token's start. So it does if a callback moves, searches or peeks past the end of
    /// `source`, with its own lexer or with a clone.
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

    #[inline(always)]
    pub(crate) fn at(
        source: &'source T::Source,
        cursor: Cursor<T::__Grammar>,
        extras: T::Extras,
    ) -> Self {
        let Record { error_kind, error_span, queue } = Record::EMPTY;
        Lexer {
            source,
            cursor,
            tracker: Tracker::new(),
            hook: None,
            error_kind,
            error_span,
            queue,
            extras,
        }
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn with_hook(
        source: &'source T::Source,
        hook: &'source dyn Hook<T::Source>,
        cursor: Cursor<T::__Grammar>,
        extras: T::Extras,
    ) -> Self {
        Lexer { hook: Some(hook), ..Self::at(source, cursor, extras) }
    }

    /// The whole source. In a stream's callback, only the part that is buffered.
    #[inline]
    pub fn source(&self) -> &'source T::Source {
        match self.hook {
            None => self.source,
            Some(hook) => hook::source(hook),
        }
    }

    /// The byte range of the current token.
    #[inline(always)]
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
    #[inline(always)]
    pub(crate) fn bounds(&self) -> Span {
        self.cursor.place.start..self.cursor.place.end
    }

    #[inline(always)]
    pub(crate) fn span_of(&self, range: Span) -> Span {
        match self.hook {
            None => range,
            Some(hook) => {
                let base = hook::base(hook);
                base + range.start..base + range.end
            }
        }
    }

    /// The offset in `source` of one in the whole input, unless that lies before it.
    fn offset_of(&self, offset: usize) -> Option<usize> {
        self.hook.inspect(|hook| hook.go_back(offset));
        offset.checked_sub(self.span_of(0..0).start)
    }

    /// The text of the current token.
    #[inline(always)]
    pub fn slice(&self) -> Slice<'source, T> {
        self.piece(self.bounds())
    }

    /// The text after the current token. In a stream's callback, at least the rest of the line,
    /// up to 4 KiB.
    #[inline(always)]
    pub fn remainder(&self) -> Slice<'source, T> {
        let end = self.cursor.place.end;
        match self.hook {
            None => plain::slice(self.source, end, self.source.len()),
            Some(hook) => hook::remainder(hook, end),
        }
    }

    #[inline(always)]
    pub(crate) fn piece(&self, Span { start, end }: Span) -> Slice<'source, T> {
        match self.source.slice(start..end) {
            Some(slice) => slice,
            None => hook::slice(self.hook, start..end),
        }
    }

    /// A text that holds the current token, and the token's range in it.
    #[inline(always)]
    fn covering(&self) -> (&'source T::Source, Span) {
        let Span { start, end } = self.bounds();
        if end <= self.source.len() {
            (self.source, start..end)
        } else {
            (hook::piece(self.hook, start..end), 0..end - start)
        }
    }

    /// Shows `look` all the text so far.
    fn with_text<R>(&self, look: impl Fn(&T::Source) -> R) -> R {
        let mut seen = None;
        if let Some(hook) = self.hook {
            hook.inspect(&mut |text, _| seen = Some(look(text)));
        }
        seen.unwrap_or_else(|| look(self.source))
    }

    /// Why the latest error item was made. This is for error callbacks.
    #[inline]
    pub fn error_kind(&self) -> LexError {
        self.error_kind
    }

    /// The byte range of the text at fault in the latest error item: the group that did not parse
    /// as its field's type, the part given to [`narrow_error`](Self::narrow_error), or else the
    /// item's whole span. An error callback can ask for it too. Before any error, it is the current
    /// span.
    ///
    /// ```
    /// #[derive(lexer_runtime::Lexer, Debug)]
    /// enum Token<'s> {
    ///     #[regex("(?<host>[a-z]+):(?<port>[0-9]+)")]
    ///     Address { host: &'s str, port: u16 },
    /// }
    ///
    /// let mut lexer = Token::lexer("box:70000");
    /// let error = lexer.next().unwrap().unwrap_err();
    /// assert_eq!((lexer.span(), lexer.error_span()), (0..9, 4..9));
    /// assert_eq!(lexer.locate_span(lexer.error_span(), error).location().column, 5);
    /// ```
    #[inline]
    pub fn error_span(&self) -> Span {
        self.error_span.or(self.span())
    }

    /// In a callback: if this callback fails, [`error_span`](Self::error_span) is `range` of the
    /// token. The range counts from the start of [`slice`](Self::slice). It is ignored if the token
    /// then ends before it does, or if it ends beyond 4 GiB.
    ///
    /// # Panics
    ///
    /// If `range` cannot slice the token.
    #[track_caller]
    pub fn narrow_error(&mut self, range: Span) {
        if self.can_slice(&range) {
            self.error_span.narrow(range);
        } else {
            self.refuse("narrow_error");
        }
    }

    /// Whether `range` can slice the current token.
    fn can_slice(&self, range: &Span) -> bool {
        let Span { start, end } = self.bounds();
        let is_inside = range.start <= range.end && range.end <= end - start;
        let slices =
            |text: &T::Source| text.slice(start + range.start..start + range.end).is_some();
        is_inside && self.with_text(slices)
    }

    /// The line and column where the current token starts.
    ///
    /// Lines are counted only on request, from the place of the previous request.
    #[inline]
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

    /// Like [`locate`](Self::locate) for any `span`, such as that of a bad escape inside a string.
    ///
    /// # Panics
    ///
    /// If `span` is out of range.
    #[track_caller]
    pub fn locate_span<E>(&self, span: Span, error: E) -> Error<E> {
        self.hook.inspect(|hook| hook.go_back(span.start));
        let base = self.span_of(0..0).start;
        let len = match self.hook {
            None => self.source.len(),
            Some(hook) => hook::len_after(hook, Needed::Offset(span.end.saturating_sub(base))),
        };
        if self.is_abandoned() {
            return self.locate(error);
        }
        self.locate_at(located::range_of(span, base..base + len), error)
    }

    pub(crate) fn locate_at<E>(&self, range: Span, error: E) -> Error<E> {
        let location = self.position(range.start).location();
        let excerpt = self.with_text(|text| Excerpt::new(&text.__bytes()[range.clone()]));
        Error::new(error, self.span_of(range), location, excerpt)
    }

    #[inline(always)]
    pub(crate) fn position(&self, offset: usize) -> Position {
        self.tracker.cached(offset).unwrap_or_else(|| self.count_to(offset))
    }

    #[inline(never)]
    fn count_to(&self, offset: usize) -> Position {
        let text = self.source.__bytes();
        match self.hook {
            None => self.tracker.position(text, Position::origin(text, T::__Grammar::BOM), offset),
            Some(hook) => {
                hook::require_line_end(hook, offset);
                hook.position(offset)
            }
        }
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, T> {
        SpannedIter::new(self)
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
            cursor: self.cursor.morph(),
            tracker: self.tracker,
            hook: self.hook,
            error_kind: self.error_kind,
            error_span: self.error_span,
            queue: Field::EMPTY,
            extras: convert(self.extras),
        }
    }
}

impl<'source, T: Lex<'source> + Modal> Lexer<'source, T> {
    mode_functions!(cursor);
}

impl<'source, T: Lex<'source, Extras: Clone>> Clone for Lexer<'source, T> {
    #[inline]
    fn clone(&self) -> Self {
        if let Some(hook) = self.hook {
            hook::len_after(hook, Needed::Anything);
        } else if let Some(offset) = self.tracker.keep_up(self.cursor.place.start) {
            self.count_to(offset);
        }
        let (tracker, queue) = (self.tracker.clone(), self.queue.clone());
        Lexer { tracker, queue, extras: self.extras.clone(), ..*self }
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
