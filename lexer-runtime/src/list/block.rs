//! A hundred or so items, with spans that count from the block's own start.

use alloc::vec::Vec;

use super::checkpoint::Checkpoint;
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

#[derive(Clone)]
struct Entry<I> {
    item: I,
    start: u16,
    end: u16,
}

impl<T: LexOwned> Block<T> {
    pub fn new() -> Self {
        Block { checkpoint: None, entries: Vec::new(), wide: Vec::new() }
    }

    pub fn reserve(&mut self, room: usize) {
        self.entries.reserve_exact(room);
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether every span fits its entry.
    #[inline]
    pub fn is_narrow(&self) -> bool {
        self.wide.is_empty()
    }

    /// Adds tokens whose spans fit, until the block has `most` or `next` fails.
    #[inline(always)]
    pub fn extend_narrow<E>(
        &mut self,
        most: usize,
        mut next: impl FnMut() -> Result<(T, Span), E>,
    ) -> Option<E> {
        // As a local, the vector stays in registers.
        let mut entries = core::mem::take(&mut self.entries);
        let most = most.min(entries.capacity());
        let failure = loop {
            if entries.len() >= most {
                break None;
            }
            match next() {
                Ok((token, span)) => entries.push(Entry {
                    item: Ok(token),
                    start: span.start as u16,
                    end: span.end as u16,
                }),
                Err(failure) => break Some(failure),
            }
        };
        self.entries = entries;
        failure
    }

    #[inline]
    pub fn push(&mut self, item: Item<T>, span: Span) {
        if !self.is_narrow() || span.start.max(span.end) > u16::MAX.into() {
            let narrow = self.entries[self.wide.len()..].iter();
            self.wide.extend(
                narrow.map(|entry| entry.start.into()..entry.end.into()).chain([span.clone()]),
            );
        }
        self.entries.push(Entry { item, start: span.start as u16, end: span.end as u16 });
    }

    pub fn finish(&mut self) {
        self.entries.shrink_to_fit();
        self.wide.shrink_to_fit();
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
