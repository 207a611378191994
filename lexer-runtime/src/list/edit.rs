//! Lexes again what an edit can have changed, after Wagner and Graham.
//!
//! A block is *stale* if it read any of the text replaced, or a record that has changed. Lexing starts
//! again at the checkpoint before one, and stops at the first checkpoint of a block that is not
//! stale where the offset, the modes and the extras agree. Stale blocks can lie far apart, since a
//! callback may have read to the end of the text.

use alloc::vec::Vec;
use core::iter::once;
use core::ops::Range;

use super::block::{Block, Item};
use super::builder::{BLOCK_BYTES, BLOCK_ITEMS, Builder};
use super::checkpoint::{self, Checkpoint};
use super::overshoots::{self, Overshoots};
use super::tree::{Found, Sum, Tree};
use super::window::{Text, Window};
use super::{Change, Items, TokenList};
use crate::grammar::Grammar;
use crate::lexer::LexOwned;
use crate::text::Span;
use crate::text::source::Source;

pub(super) struct Edit {
    replaced: Span,
    inserted: usize,
    /// Where records have changed, in the old text.
    changed_records: Span,
    /// How many bytes before a token a scan can see.
    look_behind: usize,
}

/// New blocks, and the sums of the old ones before and through those that they replace.
struct Patch<T: LexOwned> {
    old: Range<Sum>,
    /// Where they start in the new text.
    offset: usize,
    blocks: Tree<Block<T>>,
}

impl Edit {
    /// The tree changes only after the last callback has run, since one may panic.
    #[track_caller]
    pub fn apply<T: LexOwned<OwnedExtras: PartialEq>>(
        TokenList { tree, records }: &mut TokenList<T>,
        text: &mut dyn Text<T::Text>,
        replaced: Span,
        inserted: usize,
    ) -> Change {
        let Span { start, end } = replaced;
        let is_boundary = |offset| {
            let (base, near) = text.around(offset..text.size().min(offset + 1));
            near.is_boundary(offset - base)
        };
        assert!(
            is_boundary(start) && is_boundary(start + inserted),
            "the edit of {start}..{end} to {inserted} bytes starts or ends inside a character"
        );
        let mut window = Window::new(text, T::__OwnedGrammar::BOM);
        let changed_records = overshoots::edit::<T>(&mut window, records, &replaced, inserted);
        let look_behind = T::__OwnedGrammar::LOOK_BEHIND;
        let edit = Edit { replaced, inserted, changed_records, look_behind };
        let mut patches: Vec<Patch<T>> = Vec::new();
        loop {
            let done = patches.last().map_or(0, |patch| patch.old.end.blocks);
            let stale = tree.find(|before, own| {
                before.blocks + own.blocks > done && edit.is_stale(before, own)
            });
            let Some(stale) = stale else { break };
            let index = stale.before.blocks;
            let earlier = (0..index).rev().filter_map(|index| tree.get(index));
            let from = once(stale).chain(earlier).find(|found| found.own.has_checkpoint);
            let from = from.expect("the first block has one");
            window.open(edit.moved(from.before.bytes));
            // After an abandoned try, the same block is found again, and gets a wider window.
            window.whole.catch(&mut || {
                let overshoots = Overshoots { window: &window, records };
                patches.extend(edit.relex(tree, overshoots, &from, index));
            });
        }
        let (change, has_records) = (edit.change(tree, &patches), tree.total().uses_records);
        for Patch { old, blocks, .. } in patches.into_iter().rev() {
            let old = old.start.blocks..old.end.blocks;
            for found in old.clone().filter(|_| has_records).filter_map(|index| tree.get(index)) {
                records.release(&found.block.uses, found.before.bytes);
            }
            tree.splice(old, blocks);
        }
        records.finish();
        if !Checkpoint::<T::OwnedExtras>::IS_CHEAP {
            edit.drop_surplus_checkpoints(tree);
        }
        change
    }

    #[inline]
    fn is_stale(&self, before: Sum, own: Sum) -> bool {
        let (start, reach) = (before.bytes, before.bytes.saturating_add(own.reach));
        let (replaced, records) = (&self.replaced, &self.changed_records);
        reach > replaced.start && (own.uses_offsets || start < replaced.end + self.look_behind)
            || own.uses_records && reach > records.start && start < records.end
    }

    fn drop_surplus_checkpoints<T: LexOwned>(&self, tree: &mut Tree<Block<T>>) {
        let all = tree.all_from(0, |own| own.has_checkpoint);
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
        overshoots: Overshoots<T>,
        from: &Found<Block<T>>,
        stale: usize,
    ) -> Option<Patch<T>> {
        let (start, from) = (from.before, from.block.checkpoint.clone().expect("it has one"));
        let (offset, window) = (self.moved(start.bytes), overshoots.window);
        let mut builder = Builder::new(overshoots, offset, from, Some(self.replaced.start));
        let later = tree.all_from(stale + 1, |own| own.has_checkpoint);
        let mut goals = later.filter(|old| !self.is_stale(old.before, old.own));
        let (mut goal, mut items) = (goals.next(), start.items);
        let end = 'lexing: loop {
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
            let is_next_cheap = Checkpoint::<T::OwnedExtras>::IS_CHEAP
                && goal.as_ref().is_some_and(|goal| goal.own.bytes <= BLOCK_BYTES);
            let grows = is_next_cheap && builder.offset >= until && builder.is_small();
            if !grows {
                builder.close();
            }
            while let Some(old) = goal.take_if(|old| self.moved(old.before.bytes) <= builder.offset)
            {
                let is_here = !grows && self.moved(old.before.bytes) == builder.offset;
                if is_here && old.block.checkpoint.iter().any(|old| builder.agrees_with(old)) {
                    break 'lexing old.before;
                }
                (goal, items) = (goals.next(), old.before.items);
            }
        };
        let patch = || Patch { old: start..end, offset, blocks: builder.finish() };
        (!window.is_abandoned()).then(patch)
    }

    /// Leaves out the items at either end that are as they were.
    fn change<T: LexOwned>(&self, tree: &Tree<Block<T>>, patches: &[Patch<T>]) -> Change {
        let sides = |patch| (Items::new(tree, Patch::old_items(patch)), Patch::items(patch));
        let is_edited = |patch: &Patch<T>| patch.old.start.bytes <= self.replaced.start;
        let edited = patches.iter().rposition(is_edited).expect("some block holds the edit");
        let (old_len, mut head, mut tail) = (tree.total().items, 0, 0);
        let added = |patch: &Patch<T>| patch.blocks.total().items;
        let new_len = patches.iter().fold(old_len, |len, p| len + added(p) - p.old_items().len());
        for patch in &patches[..=edited] {
            let (old, new) = sides(patch);
            let stays = |((old, span), new): &Pair<T>| {
                *span == new.1 && span.end <= self.replaced.start && is_same(old, new.0)
            };
            let kept = old.zip(new).take_while(stays).count();
            head = patch.old.start.items + kept;
            if kept < added(patch).max(patch.old_items().len()) {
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
            if kept < added(patch).max(patch.old_items().len()) {
                break;
            }
        }
        tail = tail.min(old_len.min(new_len) - head);
        Change { removed: head..old_len - tail, inserted: head..new_len - tail }
    }
}

type Pair<'a, T> = ((&'a Item<T>, Span), (&'a Item<T>, Span));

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

    fn items(&self) -> impl DoubleEndedIterator<Item = (&Item<T>, Span)> {
        let moved = |offset: usize| offset.wrapping_add(self.offset);
        Items::new(&self.blocks, 0..self.blocks.total().items)
            .map(move |(item, span)| (item, moved(span.start)..moved(span.end)))
    }
}
