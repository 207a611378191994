//! Peeking at tokens.

use core::fmt;

use crate::lexer::error::ErrorSpan;
use crate::lexer::{Error, Lex, Lexer, Slice};
use crate::support::Deque;
use crate::text::Span;
use crate::text::location::Location;

type Peeked<T, E> = (Result<T, E>, Span);

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    /// Lets a parser peek at the tokens to come.
    pub fn lookahead(self) -> Lookahead<'source, T> {
        Lookahead {
            current: self.bounds(),
            error_span: self.error_span,
            first: None,
            first_error_span: ErrorSpan::NONE,
            later: Deque::new(),
            lexer: self,
        }
    }
}

/// A lexer that can peek, made by [`Lexer::lookahead`].
///
/// Each token is lexed once, so its callback runs once: when it is first peeked at or taken.
/// [`span`](Self::span), [`slice`](Self::slice) and [`location`](Self::location) are those of the
/// item that `next` last returned, however far the peeking has gone.
///
/// ```
/// #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
/// enum Token {
///     #[regex("[a-z]+")]
///     Name,
///     #[token("(")]
///     Open,
/// }
///
/// let mut tokens = Token::lexer("max(").lookahead();
/// assert_eq!(tokens.next(), Some(Ok(Token::Name)));
/// assert_eq!(tokens.peek(), Some(&Ok(Token::Open)));
/// assert_eq!(tokens.slice(), "max");
/// ```
pub struct Lookahead<'source, T: Lex<'source>> {
    lexer: Lexer<'source, T>,
    /// Most parsers peek at one item, and that one needs no queue.
    first: Option<Peeked<T, T::Error>>,
    /// That of `first`, if it is an error.
    first_error_span: ErrorSpan,
    later: Deque<(Peeked<T, T::Error>, ErrorSpan)>,
    current: Span,
    error_span: ErrorSpan,
}

impl<'source, T: Lex<'source>> Lookahead<'source, T> {
    /// The item that `next` will return.
    #[inline]
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        self.front().map(|(item, _)| item)
    }

    #[inline(always)]
    fn front(&mut self) -> Option<&Peeked<T, T::Error>> {
        if self.first.is_none() {
            let item = self.lexer.next()?;
            if item.is_err() {
                self.first_error_span = self.lexer.error_span;
            }
            self.first = Some((item, self.lexer.bounds()));
        }
        self.first.as_ref()
    }

    /// The item `n` places after the one that `next` will return.
    ///
    /// # Panics
    ///
    /// Without the `alloc` feature, if more than 8 items would have to wait.
    #[inline]
    pub fn peek_nth(&mut self, n: usize) -> Option<&Result<T, T::Error>> {
        let Some(index) = n.checked_sub(1) else { return self.peek() };
        self.peek()?;
        while self.later.len() <= index {
            let item = self.lexer.next()?;
            self.later.push_back(((item, self.lexer.bounds()), self.lexer.error_span));
        }
        self.later.get(index).map(|((item, _), _)| item)
    }

    /// Takes the next item if it is a token for which `is_wanted` holds.
    pub fn next_if(&mut self, is_wanted: impl FnOnce(&T) -> bool) -> Option<T> {
        if self.peek()?.as_ref().is_ok_and(is_wanted) { self.next()?.ok() } else { None }
    }

    /// The span of the item that `next` will return.
    pub fn peek_span(&mut self) -> Option<Span> {
        let range = self.front()?.1.clone();
        Some(self.lexer.span_of(range))
    }

    /// The byte range of the current item; after the last one, empty at the end of input.
    pub fn span(&self) -> Span {
        self.lexer.span_of(self.current.clone())
    }

    /// As [`Lexer::error_span`], for the latest error that `next` has returned.
    pub fn error_span(&self) -> Span {
        self.error_span.or(self.span())
    }

    /// The text of the current item.
    pub fn slice(&self) -> Slice<'source, T> {
        self.lexer.piece(self.current.clone())
    }

    /// The line and column where the current item starts.
    #[inline]
    pub fn location(&self) -> Location {
        self.lexer.position(self.current.start).location()
    }

    /// Gives an error the place and text of the current item.
    pub fn locate<E>(&self, error: E) -> Error<E> {
        self.lexer.locate_at(self.current.clone(), error)
    }

    /// Gives an error the place and text of any `span`.
    ///
    /// # Panics
    ///
    /// If `span` is out of range.
    #[track_caller]
    pub fn locate_span<E>(&self, span: Span, error: E) -> Error<E> {
        self.lexer.locate_span(span, error)
    }

    /// Gives an error the place and text of the item that `next` will return, or of the end of input.
    pub fn locate_next<E>(&mut self, error: E) -> Error<E> {
        self.peek();
        let range = self.first.as_ref().map_or(self.lexer.bounds(), |(_, range)| range.clone());
        self.lexer.locate_at(range, error)
    }

    /// The lexer, which stands after the last item peeked at. At the end of input, its
    /// [`mode_depth`](Lexer::mode_depth) tells whether a mode is still open.
    pub fn lexer(&self) -> &Lexer<'source, T> {
        &self.lexer
    }

    /// The extras, as the callbacks of all the tokens taken or peeked at have left them.
    pub fn extras(&self) -> &T::Extras {
        &self.lexer.extras
    }

    /// The extras. Tokens already peeked at do not see a change.
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.lexer.extras
    }
}

impl<'source, T: Lex<'source>> Iterator for Lookahead<'source, T> {
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some((item, range)) = self.first.take() {
            self.current = range;
            if item.is_err() {
                self.error_span = self.first_error_span;
            }
            if let Some((peeked, error_span)) = self.later.pop_front() {
                (self.first, self.first_error_span) = (Some(peeked), error_span);
            }
            return Some(item);
        }
        let item = self.lexer.next();
        self.current = self.lexer.bounds();
        if matches!(item, Some(Err(_))) {
            self.error_span = self.lexer.error_span;
        }
        item
    }
}

impl<'source, T: Lex<'source, Extras: Clone> + Clone> Clone for Lookahead<'source, T> {
    fn clone(&self) -> Self {
        Lookahead {
            lexer: self.lexer.clone(),
            first: self.first.clone(),
            later: self.later.clone(),
            current: self.current.clone(),
            ..*self
        }
    }
}

impl<'source, T: Lex<'source>> fmt::Debug for Lookahead<'source, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead").field("span", &self.span()).finish_non_exhaustive()
    }
}
