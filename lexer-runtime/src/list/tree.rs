//! An AVL tree of blocks. Each node knows the sum of the blocks below it, and nothing of what
//! comes before, so an edit changes only the nodes above it.

use alloc::boxed::Box;
use core::iter::successors;
use core::ops::Range;

use crate::support::steps;

/// What a stretch of blocks holds and depends on. For all those before a block, it is its place.
#[derive(Clone, Copy, Default)]
pub(super) struct Sum {
    pub blocks: usize,
    pub items: usize,
    pub bytes: usize,
    /// Lexing them read no byte this far from their start, or further.
    pub reach: usize,
    /// Whether a callback asked where it was, so that any edit before it can change its token.
    pub uses_offsets: bool,
    /// Whether a scan stopped at a record, so that its token depends on what the record says.
    pub uses_records: bool,
    pub has_checkpoint: bool,
}

impl Sum {
    #[inline]
    pub fn then(self, next: Sum) -> Sum {
        Sum {
            blocks: self.blocks + next.blocks,
            items: self.items + next.items,
            bytes: self.bytes + next.bytes,
            reach: self.reach.max(self.bytes.saturating_add(next.reach)),
            uses_offsets: self.uses_offsets | next.uses_offsets,
            uses_records: self.uses_records | next.uses_records,
            has_checkpoint: self.has_checkpoint | next.has_checkpoint,
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Tree<B>(Option<Box<Node<B>>>);

#[derive(Clone)]
struct Node<B> {
    children: [Tree<B>; 2],
    total: Sum,
    height: u8,
    own: Sum,
    block: B,
}

/// A block, with its own sum and that of those before it.
pub(super) struct Found<'t, B> {
    pub block: &'t B,
    pub own: Sum,
    pub before: Sum,
}

const LEFT: usize = 0;
const RIGHT: usize = 1;

impl<B> Tree<B> {
    /// Joins trees of one block each.
    pub fn new(leaves: &mut [Self]) -> Self {
        let (left, [middle, right @ ..]) = leaves.split_at_mut(leaves.len() / 2) else {
            return Tree(None);
        };
        let mut node = middle.0.take().expect("a leaf has a node");
        node.children = [Self::new(left), Self::new(right)];
        node.updated()
    }

    pub fn leaf(block: B, own: Sum) -> Self {
        let children = [Tree(None), Tree(None)];
        Tree(Some(Box::new(Node { children, total: own, height: 1, own, block })))
    }

    pub fn total(&self) -> Sum {
        self.0.as_ref().map_or(Sum::default(), |node| node.total)
    }

    fn height(&self) -> u8 {
        self.0.as_ref().map_or(0, |node| node.height)
    }

    fn take(&mut self) -> Self {
        Tree(self.0.take())
    }

    /// The first block that `is_wanted`. That is given the sum before a stretch and the stretch's
    /// own, and must hold for every stretch that has a wanted block in it.
    pub fn find(&self, is_wanted: impl Fn(Sum, Sum) -> bool) -> Option<Found<'_, B>> {
        self.find_after(Sum::default(), &is_wanted)
    }

    fn find_after(&self, start: Sum, wants: &impl Fn(Sum, Sum) -> bool) -> Option<Found<'_, B>> {
        let (mut tree, mut start) = (self, start);
        loop {
            let Node { children: [left, right], own, block, .. } = tree.0.as_deref()?;
            steps::count(1);
            let earlier = wants(start, left.total()).then(|| left.find_after(start, wants));
            let before = start.then(left.total());
            if let Some(Some(found)) = earlier {
                return Some(found);
            } else if wants(before, *own) {
                return Some(Found { block, own: *own, before });
            }
            start = before.then(*own);
            tree = Some(right).filter(|right| wants(start, right.total()))?;
        }
    }

    pub fn get(&self, index: usize) -> Option<Found<'_, B>> {
        self.find(|before, own| index < before.blocks + own.blocks)
    }

    /// The blocks from `index` on whose sums have a flag.
    pub fn all_from(
        &self,
        index: usize,
        has: fn(Sum) -> bool,
    ) -> impl Iterator<Item = Found<'_, B>> {
        let from =
            move |index| self.find(|before, own| has(own) && index < before.blocks + own.blocks);
        successors(from(index), move |last| from(last.before.blocks + 1))
    }

    /// Puts the blocks of `new` in the place of those in `range`.
    pub fn splice(&mut self, range: Range<usize>, mut new: Self) {
        if let Some(node) = new.0.take_if(|node| (node.total.blocks, range.len()) == (1, 1)) {
            return self.update(range.start, |block, own| (*block, *own) = (node.block, node.own));
        }
        let (head, tail) = self.take().split(range.end);
        *self = head.split(range.start).0.append(new).append(tail);
    }

    /// Changes one block and its sum.
    pub fn update(&mut self, index: usize, change: impl FnOnce(&mut B, &mut Sum)) {
        let mut node = self.0.take().expect("the index is in range");
        match index.checked_sub(node.children[LEFT].total().blocks) {
            None => node.children[LEFT].update(index, change),
            Some(0) => change(&mut node.block, &mut node.own),
            Some(past) => node.children[RIGHT].update(past - 1, change),
        }
        *self = node.updated();
    }

    fn split(self, len: usize) -> (Self, Self) {
        let Some(mut node) = self.0 else { return (Tree(None), Tree(None)) };
        let [left, right] = node.children.each_mut().map(Tree::take);
        match len.checked_sub(left.total().blocks + 1) {
            None => {
                let (head, tail) = left.split(len);
                (head, node.join([tail, right]))
            }
            Some(rest) => {
                let (head, tail) = right.split(rest);
                (node.join([left, head]), tail)
            }
        }
    }

    fn append(self, later: Self) -> Self {
        match later.split(1) {
            (Tree(Some(first)), rest) => first.join([self, rest]),
            (Tree(None), _) => self,
        }
    }
}

impl<B> Node<B> {
    /// The tree of `sides` of any heights, with this node between them.
    fn join(mut self: Box<Self>, mut sides: [Tree<B>; 2]) -> Tree<B> {
        let high = if sides[LEFT].height() > sides[RIGHT].height() { LEFT } else { RIGHT };
        let limit = sides[1 - high].height() + 1;
        let Some(mut top) = sides[high].0.take_if(|top| top.height > limit) else {
            self.children = sides;
            return self.updated();
        };
        sides[high] = top.children[1 - high].take();
        top.children[1 - high] = self.join(sides);
        top.balanced(1 - high)
    }

    /// The child on the side that has `grown` may be two higher than the other.
    fn balanced(mut self: Box<Self>, grown: usize) -> Tree<B> {
        let limit = self.children[1 - grown].height() + 1;
        let Some(child) = self.children[grown].0.take_if(|child| child.height > limit) else {
            return self.updated();
        };
        let leans_inwards = child.children[1 - grown].height() > child.children[grown].height();
        self.children[grown] =
            if leans_inwards { child.raise(1 - grown) } else { Tree(Some(child)) };
        self.raise(grown)
    }

    /// Rotates the child on that `side` up.
    fn raise(mut self: Box<Self>, side: usize) -> Tree<B> {
        let mut top = self.children[side].0.take().expect("the higher side has a node");
        self.children[side] = top.children[1 - side].take();
        top.children[1 - side] = self.updated();
        top.updated()
    }

    fn updated(mut self: Box<Self>) -> Tree<B> {
        steps::count(1);
        let [left, right] = &self.children;
        self.total = left.total().then(self.own).then(right.total());
        self.height = 1 + left.height().max(right.height());
        Tree(Some(self))
    }
}

#[test]
fn splices_keep_the_order_and_the_balance() {
    use alloc::vec::Vec;

    fn check(tree: &Tree<u32>, blocks: &mut Vec<u32>) {
        let Some(node) = &tree.0 else { return };
        assert!(node.children[LEFT].height().abs_diff(node.children[RIGHT].height()) <= 1);
        check(&node.children[LEFT], blocks);
        blocks.push(node.block);
        check(&node.children[RIGHT], blocks);
    }
    let mut random = fastrand::Rng::with_seed(12);
    let (mut tree, mut expected) = (Tree::new(&mut []), Vec::new());
    for _ in 0..500 {
        let start = random.usize(..=expected.len());
        let most = if random.u8(..20) == 0 { 200 } else { 2 };
        let range = start..(start + random.usize(..most)).min(expected.len());
        let new: Vec<u32> = (0..random.usize(1..=most)).map(|_| random.u32(..)).collect();
        let leaf = |&block| Tree::leaf(block, Sum { blocks: 1, ..Sum::default() });
        tree.splice(range.clone(), Tree::new(&mut Vec::from_iter(new.iter().map(leaf))));
        expected.splice(range, new);
        let mut found = Vec::new();
        check(&tree, &mut found);
        assert_eq!(found, expected);
        assert_eq!(tree.get(start).map(|found| *found.block), Some(expected[start]));
    }
}
