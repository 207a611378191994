//! A rule's NFA with its groups marked, as a program for the runtime's Pike machine, and the room
//! that the machine needs for it.

use regex_syntax::hir::LookSet;

use crate::automaton::{Boundaries, Limits, Nfa, Node, PatternId, determinise};

/// The words of stack that the machine may take.
pub const STACK_ROOM: usize = 6 << 10;

/// The last number is that of the next instruction.
#[derive(Clone, Copy)]
pub enum Instruction {
    Match,
    /// Consumes a member of the set with this index.
    Step(usize, usize),
    /// Prefers the first way.
    Split(usize, usize),
    Anchor(Boundaries, usize),
    Mark(usize, usize),
}

#[derive(Default)]
pub struct Program {
    pub instructions: Vec<Instruction>,
    pub start: usize,
    /// Inclusive ranges of characters or bytes.
    pub sets: Vec<Vec<(u32, u32)>>,
    /// The most threads that can be alive at once.
    pub threads: usize,
    /// The most choices and marks that can be passed between two steps.
    pub depth: usize,
    /// With many threads, each carries only this many marks, and the machine runs several times.
    pub slots_per_pass: usize,
}

/// The NFA has one pattern, whose groups are marked in this many `slots`.
pub fn compile(nfa: Nfa, slots: usize) -> Program {
    let mut chained = Vec::new();
    let instruction = |node: &Node| match *node {
        Node::Match => Instruction::Match,
        Node::Step(set, next) => Instruction::Step(set, next as usize),
        Node::Anchor(anchor, next) => Instruction::Anchor(anchor, next as usize),
        Node::Mark(slot, next) => Instruction::Mark(slot, next as usize),
        Node::Lazy(_) => unreachable!("the pattern has no preference"),
        Node::Split(ref branches) => match branches[..] {
            [] => Instruction::Anchor(Boundaries::NONE, 0),
            [only] => Instruction::Split(only as usize, only as usize),
            [first, ref middle @ .., last] => {
                let others = middle.iter().rfold(last as usize, |later, &branch| {
                    chained.push(Instruction::Split(branch as usize, later));
                    nfa.nodes.len() + chained.len() - 1
                });
                Instruction::Split(first as usize, others)
            }
        },
    };
    let mut instructions: Vec<Instruction> = nfa.nodes.iter().map(instruction).collect();
    instructions.extend(chained);

    let set = |classes: &Vec<_>| nfa.alphabet.union(|class| classes.contains(&class));
    let mut program = Program {
        start: nfa.fragments[0].start as usize,
        sets: nfa.sets.iter().map(set).collect(),
        threads: most_threads(nfa),
        depth: depth(&instructions),
        slots_per_pass: slots,
        instructions,
    };
    while program.slots_per_pass > 1 && program.room() > STACK_ROOM {
        program.slots_per_pass -= 1;
    }
    program
}

impl Program {
    /// In words, for the layout that the runtime's machine describes.
    pub fn room(&self) -> usize {
        let threads = 2 * self.threads * (1 + self.slots_per_pass);
        threads + 2 * self.depth + self.instructions.len().div_ceil(32)
    }
}

/// An anchor can only end threads, so there are most where all of them hold.
fn most_threads(mut nfa: Nfa) -> usize {
    let mut steps = 0;
    for node in &mut nfa.nodes {
        match *node {
            Node::Anchor(_, next) => *node = Node::Split(vec![next]),
            Node::Step(..) => steps += 1,
            _ => {}
        }
    }
    (nfa.anchors, nfa.fragments[0].has_anchors) = (LookSet::empty(), false);
    1 + determinise(&nfa, &[vec![PatternId(0)]], Limits::DEFAULT).map_or(steps, |dfa| dfa.widest)
}

/// A choice waits on the machine's stack while its first way is followed, and a mark until all
/// that follows it is done. So the depth is that of the longest path which takes no step.
fn depth(instructions: &[Instruction]) -> usize {
    let ways = |index: usize| match instructions[index] {
        Instruction::Match | Instruction::Step(..) => Vec::new(),
        Instruction::Split(first, second) => vec![(first, 1), (second, 0)],
        Instruction::Anchor(_, next) => vec![(next, 0)],
        Instruction::Mark(_, next) => vec![(next, 1)],
    };
    let (mut depths, mut is_seen) =
        (vec![None; instructions.len()], vec![false; instructions.len()]);
    let (mut deepest, mut loops) = (0_usize, 0);
    let mut open: Vec<usize> = (0..instructions.len()).collect();
    while let Some(&index) = open.last() {
        is_seen[index] = true;
        let ways = ways(index);
        if let Some(&(next, _)) = ways.iter().find(|way| !is_seen[way.0]) {
            open.push(next);
            continue;
        }
        open.pop();
        if depths[index].is_none() {
            let mut depth = 0;
            for (next, cost) in ways {
                loops += usize::from(depths[next].is_none());
                depth = depth.max(cost + depths[next].unwrap_or(0));
            }
            (depths[index], deepest) = (Some(depth), deepest.max(depth));
        }
    }
    // A path goes round each loop that needs no text at most once.
    instructions.len().min(deepest.saturating_mul(1 + loops))
}
