//! Peeking at tokens.

#[cfg(not(feature = "alloc"))]
mod ring;

#[cfg(feature = "alloc")]
use alloc::collections::VecDeque as Queue;
use core::fmt;

#[cfg(not(feature = "alloc"))]
use ring::Ring as Queue;

use crate::lexer::Slice;
use crate::{Error, Lex, Lexer, Location, Span};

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
    ahead: Queue<(Result<T, T::Error>, Span)>,
    current: Span,
}

impl<'source, T: Lex<'source>> Lookahead<'source, T> {
    pub(crate) fn new(lexer: Lexer<'source, T>) -> Self {
        Lookahead { current: lexer.bounds(), ahead: Queue::new(), lexer }
    }

    /// The item that `next` will return.
    #[inline]
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        self.peek_nth(0)
    }

    /// The item `n` places after the one that `next` will return.
    ///
    /// # Panics
    ///
    /// Without the `alloc` feature, if more than 8 items would have to wait.
    #[inline]
    pub fn peek_nth(&mut self, n: usize) -> Option<&Result<T, T::Error>> {
        while self.ahead.len() <= n {
            let item = self.lexer.next()?;
            self.ahead.push_back((item, self.lexer.bounds()));
        }
        self.ahead.get(n).map(|(item, _)| item)
    }

    /// Takes the next item if it is a token for which `is_wanted` holds.
    pub fn next_if(&mut self, is_wanted: impl FnOnce(&T) -> bool) -> Option<T> {
        if self.peek()?.as_ref().is_ok_and(is_wanted) { self.next()?.ok() } else { None }
    }

    /// The span of the item that `next` will return.
    pub fn peek_span(&mut self) -> Option<Span> {
        self.peek()?;
        self.ahead.front().map(|(_, range)| self.lexer.span_of(range.clone()))
    }

    /// The byte range of the current item; after the last one, empty at the end of input.
    pub fn span(&self) -> Span {
        self.lexer.span_of(self.current.clone())
    }

    /// The text of the current item.
    pub fn slice(&self) -> Slice<'source, T> {
        self.lexer.piece(self.current.clone())
    }

    /// The line and column where the current item starts.
    pub fn location(&self) -> Location {
        self.lexer.position(self.current.start).location()
    }

    /// Gives an error the place and text of the current item.
    pub fn locate<E>(&self, error: E) -> Error<E> {
        self.lexer.locate_at(self.current.clone(), error)
    }

    /// Gives an error the place and text of the item that `next` will return, or of the end of input.
    pub fn locate_next<E>(&mut self, error: E) -> Error<E> {
        self.peek();
        let range = self.ahead.front().map_or(self.lexer.bounds(), |(_, range)| range.clone());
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

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some((item, range)) = self.ahead.pop_front() {
            self.current = range;
            return Some(item);
        }
        let item = self.lexer.next();
        self.current = self.lexer.bounds();
        item
    }
}

impl<'source, T: Lex<'source, Extras: Clone> + Clone> Clone for Lookahead<'source, T> {
    fn clone(&self) -> Self {
        Lookahead {
            lexer: self.lexer.clone(),
            ahead: self.ahead.clone(),
            current: self.current.clone(),
        }
    }
}

impl<'source, T: Lex<'source>> fmt::Debug for Lookahead<'source, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead").field("span", &self.span()).finish_non_exhaustive()
    }
}
