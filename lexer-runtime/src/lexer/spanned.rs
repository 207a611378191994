//! Items paired with their spans.

use core::fmt;
use core::ops::{Deref, DerefMut};

use super::{Lex, Lexer};
use crate::text::Span;

/// An iterator of `(item, span)` pairs, made by [`Lexer::spanned`]. It dereferences to the lexer.
pub struct SpannedIter<'source, T: Lex<'source>>(Lexer<'source, T>);

impl<'source, T: Lex<'source>> SpannedIter<'source, T> {
    pub(super) fn new(lexer: Lexer<'source, T>) -> Self {
        SpannedIter(lexer)
    }
}

impl<'source, T: Lex<'source>> Iterator for SpannedIter<'source, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.span()))
    }
}

impl<'source, T: Lex<'source>> Deref for SpannedIter<'source, T> {
    type Target = Lexer<'source, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'source, T: Lex<'source>> DerefMut for SpannedIter<'source, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<'source, T: Lex<'source, Extras: Clone>> Clone for SpannedIter<'source, T> {
    fn clone(&self) -> Self {
        SpannedIter(self.0.clone())
    }
}

impl<'source, T: Lex<'source, Source: fmt::Debug, Extras: fmt::Debug>> fmt::Debug
    for SpannedIter<'source, T>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SpannedIter").field(&self.0).finish()
    }
}
