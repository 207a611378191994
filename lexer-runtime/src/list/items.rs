//! An iterator over a stretch of a list.

use core::iter::FusedIterator;
use core::ops::Range;

use super::block::{Block, Item};
use super::tree::{Found, Tree};
use crate::lexer::LexOwned;
use crate::text::Span;

/// Items of a [`TokenList`](super::TokenList) with their spans.
pub struct Items<'a, T: LexOwned> {
    tree: &'a Tree<Block<T>>,
    indices: Range<usize>,
    /// The block of the item last given.
    current: Option<Found<'a, Block<T>>>,
}

impl<'a, T: LexOwned> Items<'a, T> {
    pub(super) fn new(tree: &'a Tree<Block<T>>, indices: Range<usize>) -> Self {
        Items { tree, indices, current: None }
    }

    #[inline]
    fn get(&mut self, index: usize) -> Option<(&'a Item<T>, Span)> {
        let holds = |found: &Found<_>| index.wrapping_sub(found.before.items) < found.own.items;
        if !self.current.as_ref().is_some_and(holds) {
            self.current = self.tree.find(|before, own| index < before.items + own.items);
        }
        let Found { block, before, .. } = self.current.as_ref()?;
        Some(block.get(index - before.items, before.bytes))
    }
}

impl<'a, T: LexOwned> Iterator for Items<'a, T> {
    type Item = (&'a Result<T, T::OwnedError>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.indices.nth(n).and_then(|index| self.get(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<T: LexOwned> DoubleEndedIterator for Items<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.indices.next_back().and_then(|index| self.get(index))
    }
}

impl<T: LexOwned> ExactSizeIterator for Items<'_, T> {}

impl<T: LexOwned> FusedIterator for Items<'_, T> {}

impl<T: LexOwned> Clone for Items<'_, T> {
    fn clone(&self) -> Self {
        Items::new(self.tree, self.indices.clone())
    }
}

impl<T: LexOwned> core::fmt::Debug for Items<'_, T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Items").field(&self.indices).finish()
    }
}
