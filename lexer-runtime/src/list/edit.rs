//! Lexes again what an edit can have changed, after Wagner and Graham.
//!
//! A block is *stale* if it read any of the text replaced. Lexing starts again at the checkpoint
//! before one, and stops at the first checkpoint of a block that is not stale where the offset, the
//! modes and the extras agree. Stale blocks can lie far apart: `/*` reads to the end of a text that
//! has no `*/`.

use alloc::vec::Vec;
use core::ops::Range;

use super::block::{Block, Checkpoint, Item};
use super::builder::{BLOCK, Builder, CHARACTER};
use super::tree::{Found, Sum, Tree};
use super::witness::Witness;
use super::{Change, Items};
use crate::grammar::Grammar;
use crate::lexer::LexOwned;
use crate::text::Span;

pub(super) struct Edit {
    pub replaced: Span,
    pub inserted: usize,
}

/// New blocks, and the sums of the old ones before and through those that they replace.
struct Patch<T: LexOwned> {
    old: Range<Sum>,
    /// Where they start in the new text.
    offset: usize,
    blocks: Vec<(Block<T>, Sum)>,
}

impl Edit {
    /// The tree changes only after the last callback has run, since one may panic.
    pub fn apply<T: LexOwned<OwnedExtras: PartialEq>>(
        &self,
        tree: &mut Tree<Block<T>>,
        text: &T::Text,
    ) -> Change {
        let witness = Witness::new(text, T::__OwnedGrammar::BOM);
        let mut patches: Vec<Patch<T>> = Vec::new();
        loop {
            let done = patches.last().map_or(0, |patch| patch.old.end.blocks);
            let stale = tree.find(|before, own| {
                before.blocks + own.blocks > done && self.is_stale(before, own)
            });
            let Some(stale) = stale else { break };
            patches.push(self.relex(tree, &witness, stale.before.blocks));
        }
        let change = self.change(tree, &patches);
        for Patch { old, blocks, .. } in patches.into_iter().rev() {
            tree.splice(old.start.blocks..old.end.blocks, blocks);
        }
        change
    }

    #[inline]
    fn is_stale(&self, before: Sum, own: Sum) -> bool {
        let reaches = before.bytes.saturating_add(own.reach) > self.replaced.start;
        reaches && (own.is_placed || before.bytes < self.replaced.end + CHARACTER)
    }

    /// Where an offset that lies clear of the edit is now.
    fn moved(&self, offset: usize) -> usize {
        if offset <= self.replaced.start { offset } else { self.shifted(offset) }
    }

    #[inline]
    fn shifted(&self, offset: usize) -> usize {
        offset - self.replaced.len() + self.inserted
    }

    fn relex<T: LexOwned<OwnedExtras: PartialEq>>(
        &self,
        tree: &Tree<Block<T>>,
        witness: &Witness<T::Text>,
        stale: usize,
    ) -> Patch<T> {
        let (from, start) = (0..=stale)
            .rev()
            .find_map(|index| checkpoint(tree.get(index)?))
            .expect("the first block has one");
        let offset = self.moved(start.bytes);
        let mut builder = Builder::new(witness, offset, from.clone(), Some(self.replaced.start));
        let later = (stale + 1..tree.total().blocks).filter_map(|index| tree.get(index));
        let mut goals = later
            .filter(|found| !self.is_stale(found.before, found.own))
            .filter_map(checkpoint)
            .peekable();
        let mut items = start.items;
        let end = loop {
            while goals.next_if(|(_, before)| self.moved(before.bytes) < builder.offset).is_some() {
            }
            let (until, left) =
                goals.peek().map_or((usize::MAX, tree.total().items), |(_, before)| {
                    (self.moved(before.bytes), before.items)
                });
            // A block may grow a good deal before it is split, so that no tiny ones are left over.
            builder.add_block(
                if left.saturating_sub(items) <= BLOCK * 3 / 2 { 2 * BLOCK } else { BLOCK },
                until,
            );
            items += builder.blocks.last().map_or(0, |(_, sum)| sum.items);
            if builder.has_ended {
                break tree.total();
            }
            if let Some((old, before)) = goals.next_if(|_| builder.offset == until) {
                if builder.agrees_with(old) {
                    break before;
                }
                items = before.items;
            }
        };
        Patch { old: start..end, offset, blocks: builder.blocks }
    }

    /// Leaves out the items at either end that are as they were.
    fn change<T: LexOwned>(&self, tree: &Tree<Block<T>>, patches: &[Patch<T>]) -> Change {
        let sides = |patch| (Items::new(tree, Patch::old_items(patch)), Patch::items(patch));
        let is_edited = |patch: &Patch<T>| patch.old.start.bytes <= self.replaced.start;
        let edited = patches.iter().rposition(is_edited).expect("some block holds the edit");
        let (old_len, mut head, mut tail) = (tree.total().items, 0, 0);
        let new_len =
            patches.iter().fold(old_len, |len, patch| len + patch.len() - patch.old_items().len());
        for patch in &patches[..=edited] {
            let (old, new) = sides(patch);
            let stays = |((old, span), new): &Pair<T>| {
                *span == new.1 && span.end <= self.replaced.start && is_same(old, new.0)
            };
            let kept = old.zip(new).take_while(stays).count();
            head = patch.old.start.items + kept;
            if kept < patch.len().max(patch.old_items().len()) {
                break;
            }
        }
        for patch in patches[edited..].iter().rev() {
            let (old, new) = sides(patch);
            let moves = |((old, span), new): &Pair<T>| {
                span.start >= self.replaced.end
                    && (self.shifted(span.start)..self.shifted(span.end)) == new.1
                    && is_same(old, new.0)
            };
            let kept = old.rev().zip(new.rev()).take_while(moves).count();
            tail = old_len - patch.old.end.items + kept;
            if kept < patch.len().max(patch.old_items().len()) {
                break;
            }
        }
        tail = tail.min(old_len.min(new_len) - head);
        Change { removed: head..old_len - tail, inserted: head..new_len - tail }
    }
}

type Pair<'a, T> = ((&'a Item<T>, Span), (&'a Item<T>, Span));

fn checkpoint<T: LexOwned>(
    found: Found<'_, Block<T>>,
) -> Option<(&Checkpoint<T::OwnedExtras>, Sum)> {
    Some((found.block.checkpoint.as_ref()?, found.before))
}

fn is_same<T: LexOwned>(old: &Item<T>, new: &Item<T>) -> bool {
    match (old, new) {
        (Ok(old), Ok(new)) => old.__is_same(new),
        (Err(old), Err(new)) => old == new,
        _ => false,
    }
}

impl<T: LexOwned> Patch<T> {
    fn old_items(&self) -> Range<usize> {
        self.old.start.items..self.old.end.items
    }

    fn len(&self) -> usize {
        self.blocks.iter().map(|(_, sum)| sum.items).sum()
    }

    fn items(&self) -> impl DoubleEndedIterator<Item = (&Item<T>, Span)> {
        let mut offset = self.offset;
        let placed = self.blocks.iter().map(|(block, sum)| {
            offset += sum.bytes;
            (block, offset - sum.bytes)
        });
        let items = |(block, offset): (_, usize)| {
            (0..Block::len(block)).map(move |index| Block::get(block, index, offset))
        };
        Vec::from_iter(placed).into_iter().flat_map(items)
    }
}
