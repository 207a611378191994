//! Lexes again what an edit can have changed, after Wagner and Graham.
//!
//! A block is *stale* if it read any of the text replaced, or a mark that has changed. Lexing starts
//! again at the checkpoint before one, and stops at the first checkpoint of a block that is not
//! stale where the offset, the modes and the extras agree. Stale blocks can lie far apart, since a
//! callback may have read to the end of the text.

use alloc::vec::Vec;
use core::ops::Range;

use super::block::{Block, Item};
use super::builder::{BLOCK_BYTES, BLOCK_ITEMS, Builder};
use super::checkpoint::{self, Checkpoint};
use super::overshoots::Overshoots;
use super::tree::{Found, Sum, Tree};
use super::window::{Text, Window};
use super::{Change, Items};
use crate::grammar::Grammar;
use crate::lexer::LexOwned;
use crate::text::Span;

pub(super) struct Edit {
    replaced: Span,
    inserted: usize,
    /// Where marks have changed, in the old text.
    changed_marks: Span,
    /// How many bytes before a token a scan can see.
    look_behind: usize,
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
        tree: &mut Tree<Block<T>>,
        overshoots: &mut Overshoots,
        text: &dyn Text<T::Text>,
        replaced: Span,
        inserted: usize,
    ) -> Change {
        let window = Window::new(text, T::__OwnedGrammar::BOM);
        let changed_marks = overshoots.edit::<T::__OwnedGrammar, _>(&window, &replaced, inserted);
        let edit =
            Edit { replaced, inserted, changed_marks, look_behind: T::__OwnedGrammar::LOOK_BEHIND };
        let mut patches: Vec<Patch<T>> = Vec::new();
        loop {
            let done = patches.last().map_or(0, |patch| patch.old.end.blocks);
            let stale = tree.find(|before, own| {
                before.blocks + own.blocks > done && edit.is_stale(before, own)
            });
            let Some(stale) = stale else { break };
            // After an abandoned try, the same block is found again, and gets a wider window.
            text.catch(&mut || {
                let patch = edit.relex(tree, &window, overshoots, stale.before.blocks);
                patches.extend(Some(patch).filter(|_| !window.is_abandoned()));
            });
        }
        let change = edit.change(tree, &patches);
        for Patch { old, blocks, .. } in patches.into_iter().rev() {
            tree.splice(old.start.blocks..old.end.blocks, blocks);
        }
        overshoots.finish(tree.total().uses_marks);
        if !Checkpoint::<T::OwnedExtras>::IS_CHEAP {
            edit.drop_surplus_checkpoints(tree);
        }
        change
    }

    #[inline]
    fn is_stale(&self, before: Sum, own: Sum) -> bool {
        let (start, reach) = (before.bytes, before.bytes.saturating_add(own.reach));
        let (replaced, marks) = (&self.replaced, &self.changed_marks);
        reach > replaced.start && (own.uses_offsets || start < replaced.end + self.look_behind)
            || own.uses_marks && reach > marks.start && start < marks.end
    }

    fn drop_surplus_checkpoints<T: LexOwned>(&self, tree: &mut Tree<Block<T>>) {
        let all = core::iter::successors(next_checkpoint(tree, 0), |last| {
            next_checkpoint(tree, last.before.blocks + 1)
        });
        let places = Vec::from_iter(all.map(|found| (found.before.blocks, found.before.bytes)));
        for index in checkpoint::surplus(&places, tree.total().bytes, self.replaced.start) {
            tree.update(index, |block, own| (block.checkpoint, own.has_checkpoint) = (None, false));
        }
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
        window: &Window<T::Text>,
        overshoots: &mut Overshoots,
        stale: usize,
    ) -> Patch<T> {
        let (from, start) = (0..=stale)
            .rev()
            .filter_map(|index| tree.get(index))
            .find_map(|found| Some((found.block.checkpoint.clone()?, found.before)))
            .expect("the first block has one");
        let offset = self.moved(start.bytes);
        let mut builder = Builder::new(window, overshoots, offset, from, Some(self.replaced.start));
        let later = |last: &Found<_>| next_checkpoint(tree, last.before.blocks + 1);
        let mut goals = core::iter::successors(next_checkpoint(tree, stale + 1), later)
            .filter(|found| !self.is_stale(found.before, found.own));
        let (mut goal, mut items) = (goals.next(), start.items);
        let end = loop {
            let (until, left) = goal.as_ref().map_or((usize::MAX, tree.total().items), |goal| {
                (self.moved(goal.before.bytes), goal.before.items)
            });
            // A block may grow a good deal before it is split, so that no tiny ones are left over.
            let is_last = left.saturating_sub(items) <= BLOCK_ITEMS * 3 / 2;
            items += builder.fill(if is_last { 2 * BLOCK_ITEMS } else { BLOCK_ITEMS }, until);
            if builder.has_ended {
                builder.close();
                break tree.total();
            }
            // A small block takes in the next, unless that would be costly to lex.
            let grows = Checkpoint::<T::OwnedExtras>::IS_CHEAP
                && builder.is_small()
                && goal
                    .as_ref()
                    .is_some_and(|goal| builder.offset >= until && goal.own.bytes <= BLOCK_BYTES);
            if !grows {
                builder.close();
            }
            let mut agreed = None;
            while let Some(old) = goal.take_if(|old| self.moved(old.before.bytes) <= builder.offset)
            {
                let is_here = !grows && self.moved(old.before.bytes) == builder.offset;
                if is_here
                    && old.block.checkpoint.as_ref().is_some_and(|old| builder.agrees_with(old))
                {
                    agreed = Some(old.before);
                    break;
                }
                (goal, items) = (goals.next(), old.before.items);
            }
            if let Some(before) = agreed {
                break before;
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

/// The first block from `index` on that has a checkpoint.
fn next_checkpoint<B>(tree: &Tree<B>, index: usize) -> Option<Found<'_, B>> {
    tree.find(|before, own| own.has_checkpoint && index < before.blocks + own.blocks)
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
