//! One rule's NFA, with instructions that mark where its groups start and end.

use super::ints::{Ints, last_at_most};

pub struct Program {
    /// Three numbers each: a kind, and two operands.
    pub instructions: Ints,
    pub start: usize,
    /// Where each set's edges start, and the last one's end.
    pub sets: Ints,
    /// A set holds from its first edge up to the second, from the third up to the fourth, and so on.
    pub edges: Ints,
    /// For each anchor, a bit for each boundary at which it holds.
    pub anchors: &'static [u64],
    /// The most threads that can be alive at once.
    pub threads: usize,
    /// The most choices and marks that can be passed between two steps.
    pub depth: usize,
    /// How many marks a thread carries. The machine runs again for the others.
    pub slots_per_pass: usize,
}

pub(crate) enum Instruction {
    Match,
    Step { set: usize, next: usize },
    Split { first: usize, second: usize },
    Anchor { boundaries: u64, next: usize },
    Mark { slot: usize, next: usize },
}

impl Program {
    pub(crate) const fn instruction(&self, index: usize) -> Instruction {
        let (operand, next) =
            (self.instructions.get(3 * index + 1), self.instructions.get(3 * index + 2));
        match self.instructions.get(3 * index) {
            0 => Instruction::Match,
            1 => Instruction::Step { set: operand, next },
            2 => Instruction::Split { first: operand, second: next },
            3 => Instruction::Anchor { boundaries: self.anchors[operand], next },
            _ => Instruction::Mark { slot: operand, next },
        }
    }

    pub(crate) fn contains(&self, set: usize, unit: u32) -> bool {
        let (from, to) = (self.sets.get(set), self.sets.get(set + 1));
        let edge = |index| self.edges.get(from + index) as u32;
        from < to && edge(0) <= unit && last_at_most(to - from, unit, edge) % 2 == 0
    }
}
