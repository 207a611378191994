//! A hundred or so items, with spans that count from the block's own start.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::grammar::ModeId;
use crate::lexer::LexOwned;
use crate::text::Span;

pub(super) type Item<T> = Result<T, <T as LexOwned>::OwnedError>;

pub(super) struct Block<T: LexOwned> {
    /// Where there is one, lexing can start again from this block.
    pub checkpoint: Option<Checkpoint<T::OwnedExtras>>,
    entries: Vec<Entry<Item<T>>>,
    /// Empty, unless a span does not fit its entry. These wrap, since a `seek` can go back.
    wide: Vec<Span>,
}

/// All that a lexer carries from one token to the next.
#[derive(Clone)]
pub(super) struct Checkpoint<Extras> {
    pub mode: ModeId,
    pub modes_below: Box<[ModeId]>,
    pub extras: Extras,
    pub origin: u8,
}

#[derive(Clone)]
struct Entry<I> {
    item: I,
    start: u16,
    end: u16,
}

impl<T: LexOwned> Block<T> {
    /// The furthest end that [`extend_near`](Self::extend_near) takes.
    pub const NEAR: usize = u16::MAX as usize;

    pub fn new(checkpoint: Option<Checkpoint<T::OwnedExtras>>, room: usize) -> Self {
        Block { checkpoint, entries: Vec::with_capacity(room), wide: Vec::new() }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub fn is_near(&self) -> bool {
        self.wide.is_empty()
    }

    #[inline(always)]
    pub fn extend_near(&mut self, items: impl Iterator<Item = (Item<T>, Span)>) {
        self.entries.extend(items.map(|(item, span)| Entry {
            item,
            start: span.start as u16,
            end: span.end as u16,
        }));
    }

    #[inline]
    pub fn push(&mut self, item: Item<T>, span: Span) {
        if !self.is_near() || span.start.max(span.end) > Self::NEAR {
            let narrow = self.entries[self.wide.len()..].iter();
            self.wide.extend(
                narrow.map(|entry| entry.start.into()..entry.end.into()).chain([span.clone()]),
            );
        }
        self.extend_near(core::iter::once((item, span)));
    }

    pub fn finish(&mut self) {
        self.entries.shrink_to_fit();
    }

    /// `offset` is the block's.
    #[inline]
    pub fn get(&self, index: usize, offset: usize) -> (&Item<T>, Span) {
        let Entry { item, start, end } = &self.entries[index];
        let span = self.wide.get(index).cloned().unwrap_or(usize::from(*start)..usize::from(*end));
        (item, offset.wrapping_add(span.start)..offset.wrapping_add(span.end))
    }
}

impl<T: LexOwned + Clone> Clone for Block<T> {
    fn clone(&self) -> Self {
        let checkpoint = self.checkpoint.clone();
        Block { checkpoint, entries: self.entries.clone(), wide: self.wide.clone() }
    }
}
