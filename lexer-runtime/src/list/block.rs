//! A hundred or so items, with spans that count from the block's own start.

use alloc::vec::Vec;

use super::checkpoint::Checkpoint;
use super::records::Uses;
use crate::lexer::LexOwned;
use crate::text::Span;

pub(super) type Item<T> = Result<T, <T as LexOwned>::OwnedError>;

#[derive(Clone)]
pub(super) struct Block<T: LexOwned> {
    /// Where there is one, lexing can start again from this block.
    pub checkpoint: Option<Checkpoint<T::OwnedExtras>>,
    /// The records at which its scans stopped.
    pub uses: Uses,
    /// The block's start, as its lexer counted.
    pub start: usize,
    pub entries: Vec<Entry<Item<T>>>,
    /// The spans that do not fit their entries, by index. These wrap, since a `seek` can go back.
    wide: Vec<(usize, Span)>,
}

/// It has the low bits of the lexer's own offsets, which spares each token two subtractions.
#[derive(Clone)]
pub(super) struct Entry<I> {
    item: I,
    span: [u16; 2],
}

impl<T: LexOwned> Block<T> {
    pub fn new() -> Self {
        let (checkpoint, uses, start, entries, wide) = Default::default();
        Block { checkpoint, uses, start, entries, wide }
    }

    /// Adds tokens whose spans fit, until the reserved entries are used up or `next` fails.
    #[inline(always)]
    pub fn extend<E>(&mut self, mut next: impl FnMut() -> Result<(T, Span), E>) -> Option<E> {
        // As a local that visibly never grows, the vector stays in registers.
        let mut entries = core::mem::take(&mut self.entries);
        let last = loop {
            match next() {
                Ok((token, span)) if entries.len() + 1 < entries.capacity() => {
                    let index = entries.len();
                    // A whole entry would first be packed into one register, which is slower.
                    entries.push(Entry { item: Ok(token), span: [0; 2] });
                    entries[index].span = [span.start as u16, span.end as u16];
                }
                last => break last,
            }
        };
        self.entries = entries;
        last.map(|(token, span)| self.push(Ok(token), span)).err()
    }

    #[inline]
    pub fn push(&mut self, item: Item<T>, span: Span) {
        let own = span.start.wrapping_sub(self.start)..span.end.wrapping_sub(self.start);
        if own.start.max(own.end) > u16::MAX.into() {
            self.wide.push((self.entries.len(), own));
        }
        self.entries.push(Entry { item, span: [span.start as u16, span.end as u16] });
    }

    /// `offset` is the block's.
    #[inline]
    pub fn get(&self, index: usize, offset: usize) -> (&Item<T>, Span) {
        let Entry { item, span } = &self.entries[index];
        let [start, end] = span.map(|low| low.wrapping_sub(self.start as u16).into());
        let span = if self.wide.is_empty() { start..end } else { self.widen(index, start..end) };
        (item, offset.wrapping_add(span.start)..offset.wrapping_add(span.end))
    }

    #[cold]
    fn widen(&self, index: usize, narrow: Span) -> Span {
        let wide = self.wide.binary_search_by_key(&index, |wide| wide.0);
        wide.map_or(narrow, |place| self.wide[place].1.clone())
    }
}
