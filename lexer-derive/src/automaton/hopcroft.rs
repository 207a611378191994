//! Hopcroft's minimisation.
//!
//! The first partition has a block for each label, so states that accept different tokens never
//! merge. A splitter touches only the blocks that lead into it, and the dead state, where most
//! transitions go, is the one block that need never be a splitter.

use std::hash::Hash;
use std::ops::Range;

use super::dfa::{Dfa, StateId};
use super::interner::Interner;

/// The minimal automaton, numbered breadth first. States that reach only labels equal to the dead
/// state's become the dead state.
pub fn minimise<L: Clone + Eq + Hash>(dfa: &Dfa<L>) -> Dfa<L> {
    let incoming = incoming(dfa);
    let mut partition = first_partition(dfa, &incoming);
    let mut splitters: Vec<usize> = (1..partition.blocks.len()).collect();
    let mut sources: Vec<Vec<u32>> = vec![Vec::new(); dfa.classes];
    let mut classes = Vec::new();
    while let Some(splitter) = splitters.pop() {
        for &state in &partition.states[partition.blocks[splitter].range.clone()] {
            for &(class, source) in &incoming[state as usize] {
                let sources = &mut sources[class as usize];
                if sources.is_empty() {
                    classes.push(class as usize);
                }
                sources.push(source);
            }
        }
        for class in classes.drain(..) {
            partition.split(&sources[class], &mut splitters);
            sources[class].clear();
        }
    }

    let first = |block: &Block| StateId(partition.states[block.range.start]);
    let kept: Vec<StateId> = partition.blocks[1..].iter().map(first).collect();
    let numbers: Vec<StateId> =
        partition.block_of.iter().map(|&block| StateId(block as u32)).collect();
    let merged = dfa.renumber(&kept, &numbers);
    merged.select(&merged.reachable(merged.starts.concat()))
}

/// The class and source of each transition into each live state.
fn incoming<L>(dfa: &Dfa<L>) -> Vec<Vec<(u32, u32)>> {
    let mut incoming = vec![Vec::new(); dfa.len()];
    for source in dfa.live_states() {
        for (class, target) in dfa.row(source).iter().enumerate() {
            if target.0 != 0 {
                incoming[target.index()].push((class as u32, source.0));
            }
        }
    }
    incoming
}

fn first_partition<L: Clone + Eq + Hash>(dfa: &Dfa<L>, incoming: &[Vec<(u32, u32)>]) -> Partition {
    let mut is_useful: Vec<bool> =
        dfa.labels.iter().map(|label| label != dfa.label(StateId::DEAD)).collect();
    let mut stack: Vec<usize> = (0..dfa.len()).filter(|&state| is_useful[state]).collect();
    while let Some(state) = stack.pop() {
        for &(_, source) in &incoming[state] {
            if !is_useful[source as usize] {
                is_useful[source as usize] = true;
                stack.push(source as usize);
            }
        }
    }
    let mut labels = Interner::default();
    let block = |(label, is_useful): (_, bool)| labels.intern(is_useful.then_some(label));
    Partition::new(dfa.labels.iter().zip(is_useful).map(block).collect())
}

struct Block {
    /// Its place in [`Partition::states`].
    range: Range<usize>,
    /// How many of its first states the splitter in hand has reached.
    reached: usize,
}

struct Partition {
    /// Block by block.
    states: Vec<u32>,
    index_of: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Block>,
    touched: Vec<usize>,
}

impl Partition {
    fn new(block_of: Vec<usize>) -> Partition {
        let mut states: Vec<u32> = (0..block_of.len() as u32).collect();
        states.sort_by_key(|&state| block_of[state as usize]);
        let (mut index_of, mut blocks) = (vec![0; states.len()], Vec::new());
        for (index, &state) in states.iter().enumerate() {
            index_of[state as usize] = index;
            if block_of[state as usize] == blocks.len() {
                blocks.push(Block { range: index..index, reached: 0 });
            }
            blocks[block_of[state as usize]].range.end += 1;
        }
        Partition { states, index_of, block_of, blocks, touched: Vec::new() }
    }

    /// Splits each block that is only partly in `sources`. The smaller part becomes a new block
    /// and a splitter; the larger stays a splitter if it was one.
    fn split(&mut self, sources: &[u32], splitters: &mut Vec<usize>) {
        for &state in sources {
            let id = self.block_of[state as usize];
            let block = &mut self.blocks[id];
            if block.range.end - block.range.start == 1 {
                continue;
            }
            if block.reached == 0 {
                self.touched.push(id);
            }
            let (from, to) = (self.index_of[state as usize], block.range.start + block.reached);
            block.reached += 1;
            self.index_of[self.states[to] as usize] = from;
            self.index_of[state as usize] = to;
            self.states.swap(from, to);
        }
        while let Some(id) = self.touched.pop() {
            let block = &mut self.blocks[id];
            let middle = block.range.start + std::mem::take(&mut block.reached);
            let (reached, rest) = (block.range.start..middle, middle..block.range.end);
            if rest.is_empty() {
                continue;
            }
            let (smaller, larger) =
                if reached.len() <= rest.len() { (reached, rest) } else { (rest, reached) };
            block.range = larger;
            for &state in &self.states[smaller.clone()] {
                self.block_of[state as usize] = self.blocks.len();
            }
            splitters.push(self.blocks.len());
            self.blocks.push(Block { range: smaller, reached: 0 });
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    /// Moore's algorithm: each state's block, once no round of refinement splits one.
    fn naive_blocks(dfa: &Dfa<u8>) -> Vec<usize> {
        let mut blocks: Vec<usize> = dfa.labels.iter().map(|&label| label.into()).collect();
        for _ in 0..dfa.len() {
            let mut signatures = Interner::default();
            let signature = |state: StateId| {
                (
                    blocks[state.index()],
                    Vec::from_iter(dfa.row(state).iter().map(|to| blocks[to.index()])),
                )
            };
            blocks = dfa.states().map(|state| signatures.intern(signature(state))).collect();
        }
        blocks
    }

    #[test]
    fn hopcroft_agrees_with_a_naive_minimiser() {
        let mut random = fastrand::Rng::with_seed(1971);
        let mut shrunk = 0;
        for _ in 0..2000 {
            let (states, classes) = (random.u32(2..24), random.usize(1..4));
            let mut dfa = Dfa {
                classes,
                transitions: Vec::new(),
                labels: Vec::new(),
                starts: vec![vec![StateId(1)]],
            };
            dfa.add(&vec![StateId::DEAD; classes], 0);
            for _ in 1..states {
                let row: Vec<_> = (0..classes)
                    .map(|_| StateId(random.u32(..states + 4).saturating_sub(4)))
                    .collect();
                dfa.add(&row, random.u8(..6).saturating_sub(3));
            }
            let (minimal, blocks) = (minimise(&dfa), naive_blocks(&dfa));

            // Walk both together: blocks and minimal states must pair off one to one.
            let mut partners = HashMap::from([(blocks[0], StateId::DEAD)]);
            let mut pending = vec![(StateId(1), minimal.starts[0][0])];
            while let Some((state, partner)) = pending.pop() {
                assert_eq!(dfa.label(state), minimal.label(partner));
                match partners.insert(blocks[state.index()], partner) {
                    Some(earlier) => assert_eq!(earlier, partner),
                    None => pending.extend(
                        dfa.row(state).iter().copied().zip(minimal.row(partner).iter().copied()),
                    ),
                }
            }
            assert_eq!(partners.len(), minimal.len());
            shrunk += usize::from(minimal.len() <= dfa.reachable([StateId(1)]).len());
        }
        assert!(shrunk > 200, "only {shrunk} automata had states to merge");
    }
}
