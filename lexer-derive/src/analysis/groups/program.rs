//! A rule's NFA with its groups marked, as a program for the runtime's Pike machine, and the room
//! that the machine needs for it.

use regex_syntax::hir::Hir;

use crate::automaton::{
    Boundaries, Limits, Nfa, Node, Pattern, PatternId, TooLarge, Unit, determinise,
};

/// The last number is that of the next instruction.
#[derive(Clone, Copy)]
pub enum Instruction {
    Match,
    /// Consumes a member of the set with this index.
    Step(usize, usize),
    /// Prefers the first way.
    Split(usize, usize),
    Look(Boundaries, usize),
    Mark(usize, usize),
}

pub struct Program {
    pub instructions: Vec<Instruction>,
    pub start: usize,
    /// Inclusive ranges of characters or bytes.
    pub sets: Vec<Vec<(u32, u32)>>,
    /// The most threads that can be alive at once.
    pub threads: usize,
    /// The most choices and marks that can be passed between two steps.
    pub depth: usize,
}

pub fn compile(
    hir: &Hir,
    groups: &[&str],
    unit: Unit,
    limits: Limits,
) -> Result<Program, TooLarge> {
    let nfa = Nfa::new(&[Pattern { groups, ..Pattern::new(hir) }], unit, limits)?;
    let mut chained = Vec::new();
    let instruction = |node: &Node| match *node {
        Node::Match => Instruction::Match,
        Node::Step(set, next) => Instruction::Step(set, next as usize),
        Node::Look(look, next) => Instruction::Look(Boundaries::of(look), next as usize),
        Node::Mark(slot, next) => Instruction::Mark(slot, next as usize),
        Node::Split(ref branches) => match branches[..] {
            [] => Instruction::Look(Boundaries::NONE, 0),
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

    let steps = instructions
        .iter()
        .filter(|instruction| matches!(instruction, Instruction::Step(..)))
        .count();
    let widest =
        determinise(&nfa, &[vec![PatternId(0)]], Limits::DEFAULT).map_or(steps, |dfa| dfa.widest);
    let set = |classes: &Vec<_>| nfa.alphabet.union(|class| classes.contains(&class));
    Ok(Program {
        start: nfa.fragments[0].start as usize,
        sets: nfa.sets.iter().map(set).collect(),
        // Only an assertion's verdict, which the subsets may take for granted, could add to them.
        threads: 1 + if nfa.looks.is_empty() { widest } else { steps },
        depth: depth(&instructions),
        instructions,
    })
}

/// A choice waits on the machine's stack while its first way is followed, and a mark until all
/// that follows it is done. Most instructions come after those that they lead to, so a few passes
/// settle this, unless a loop can go round on no text.
fn depth(instructions: &[Instruction]) -> usize {
    let mut depths = vec![0; instructions.len()];
    for _ in 0..8 {
        let mut has_changed = false;
        for (index, instruction) in instructions.iter().enumerate() {
            let depth = match *instruction {
                Instruction::Match | Instruction::Step(..) => 0,
                Instruction::Split(first, second) => (1 + depths[first]).max(depths[second]),
                Instruction::Look(_, next) => depths[next],
                Instruction::Mark(_, next) => 1 + depths[next],
            };
            has_changed |= std::mem::replace(&mut depths[index], depth) != depth;
        }
        if !has_changed {
            return depths.into_iter().max().unwrap_or(0);
        }
    }
    instructions.len()
}
