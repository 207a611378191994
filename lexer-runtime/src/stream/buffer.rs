//! The part of the input that has been read and is still needed, and where it lies in the whole.

use crate::lexer::located::{self, Error, Excerpt};
use crate::text::growable::Growable;
use crate::text::location::Position;
use crate::text::tracker::Tracker;
use crate::text::{Bom, Span};

pub(super) struct Buffer<S: Growable + ?Sized> {
    pub text: S::Owned,
    /// The offset of `text` in the whole input.
    pub base: usize,
    bom: Bom,
    /// The position of the text's first byte, once `base` is not 0.
    origin: Position,
    tracker: Tracker,
}

impl<S: Growable + ?Sized> Buffer<S> {
    pub fn new(bom: Bom) -> Self {
        let (text, origin) = Default::default();
        Buffer { text, base: 0, bom, origin, tracker: Tracker::new() }
    }

    #[inline(always)]
    pub fn text(&self) -> &S {
        self.text.as_ref()
    }

    #[inline(always)]
    pub fn bytes(&self) -> &[u8] {
        self.text().__bytes()
    }

    /// The offset in the whole input that has been read up to.
    pub fn end(&self) -> usize {
        self.base + self.bytes().len()
    }

    /// `text` is the buffer's, or begins with it.
    #[inline(always)]
    pub fn position(&self, text: &[u8], offset: usize) -> Position {
        self.tracker.cached(offset).unwrap_or_else(|| self.count_to(text, offset))
    }

    #[inline(never)]
    fn count_to(&self, text: &[u8], offset: usize) -> Position {
        let origin = if self.base == 0 { Position::origin(text, self.bom) } else { self.origin };
        let position = self.tracker.position(text, origin, offset);
        // A `\n` may yet arrive, and make one line end of the two.
        if offset == text.len() && text.ends_with(b"\r") {
            self.tracker.forget();
        }
        position
    }

    #[track_caller]
    pub fn locate<E>(&self, span: Span, error: E) -> Error<E> {
        let range = located::range_of(span.clone(), self.base..self.end());
        let location = self.position(self.bytes(), range.start).location();
        Error::new(error, span, location, Excerpt::new(&self.bytes()[range]))
    }

    pub fn truncate(&mut self, len: usize) {
        if len < self.bytes().len() {
            S::truncate(&mut self.text, len);
            self.tracker.forget();
        }
    }

    /// Drops the text before `offset`, if that is the greater part. Gives the bytes dropped.
    pub fn discard_before(&mut self, offset: usize) -> usize {
        let text = self.text();
        let dropped = (0..=offset).rfind(|&at| text.is_boundary(at)).unwrap_or(0);
        // The first bytes stay while a byte-order mark among them could still matter.
        if dropped <= Bom::BYTES.len() || dropped < text.len() / 2 {
            return 0;
        }
        let mut origin = self.position(self.bytes(), dropped);
        origin.offset = 0;
        (self.origin, self.tracker) = (origin, Tracker::new());
        self.base += dropped;
        S::drop_front(&mut self.text, dropped);
        dropped
    }
}
