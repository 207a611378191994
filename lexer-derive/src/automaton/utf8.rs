//! A Unicode class as a tree of byte ranges, for grammars over bytes.

use super::alphabet::Set;
use crate::collections::{Collect, Interner};

/// A byte range, and the node after it unless it ends a character.
pub type Edge = ((u32, u32), Option<usize>);

/// The range of each byte of some characters. Every choice of bytes from them is one of those.
type Sequence = Vec<(u32, u32)>;

/// The characters of each length in UTF-8. Surrogates are none, so they split those of three bytes.
const BY_LENGTH: [(u32, u32); 5] =
    [(0, 0x7F), (0x80, 0x7FF), (0x800, 0xD7FF), (0xE000, 0xFFFF), (0x1_0000, 0x10_FFFF)];

/// The nodes, with equal ones shared. Each follows those that it leads to, so the root is last.
pub fn byte_tree(class: &Set) -> Vec<Vec<Edge>> {
    let mut sequences = Vec::new();
    for &(first, last) in class {
        for (lowest, highest) in BY_LENGTH {
            let (mut next, last) = (first.max(lowest), last.min(highest));
            while next <= last {
                let end = sequence_end(next, last);
                sequences.push(sequence(next, end));
                next = end + 1;
            }
        }
    }
    let mut nodes = Interner::default();
    node(&sequences, 0, &mut nodes);
    nodes.values
}

/// The last character of the longest sequence that starts with `first` and does not pass `last`.
fn sequence_end(first: u32, last: u32) -> u32 {
    if last < 0x80 {
        return last;
    }
    // In a sequence, some trailing bytes take all 64 values, and just the byte before them varies.
    let mut step = 1;
    while first % (64 * step) == 0 && last - first >= 64 * step - 1 {
        step *= 64;
    }
    let end = last.min(first | (64 * step - 1));
    (end + 1) / step * step - 1
}

fn sequence(first: u32, last: u32) -> Sequence {
    let encoded = |number| char::from_u32(number).expect("it is no surrogate").to_string();
    let (first, last) = (encoded(first), encoded(last));
    first.bytes().zip(last.bytes()).map(|(first, last)| (first.into(), last.into())).collect_vec()
}

fn node(sequences: &[Sequence], depth: usize, nodes: &mut Interner<Vec<Edge>>) -> usize {
    let edges = sequences.chunk_by(|a, b| a[depth] == b[depth]).map(|group| {
        (group[0][depth], (group[0].len() > depth + 1).then(|| node(group, depth + 1, nodes)))
    });
    let edges = edges.collect_vec();
    nodes.intern(edges)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every path from `node`, in the order of the edges.
    fn spell(tree: &[Vec<Edge>], node: usize, path: &mut Vec<u8>, text: &mut Vec<u8>) {
        for &((first, last), child) in &tree[node] {
            for byte in first..=last {
                path.push(byte.try_into().unwrap());
                match child {
                    Some(child) => spell(tree, child, path, text),
                    None => text.extend_from_slice(path),
                }
                path.pop();
            }
        }
    }

    fn assert_spells_its_characters(class: Set) {
        let (tree, mut text) = (byte_tree(&class), Vec::new());
        spell(&tree, tree.len() - 1, &mut Vec::new(), &mut text);
        let numbers = class.iter().flat_map(|&(first, last)| first..=last);
        assert!(
            text == String::from_iter(numbers.filter_map(char::from_u32)).as_bytes(),
            "{class:X?}"
        );
    }

    #[test]
    fn a_tree_spells_the_characters_of_its_class_and_nothing_else() {
        assert_spells_its_characters(vec![(0, 0x10_FFFF)]);
        assert_spells_its_characters(vec![(0x3_FFC1, 0x8_103E)]);
        let mut random = fastrand::Rng::with_seed(8);
        for edge in [0x40, 0x80, 0x800, 0x1000, 0xD800, 0xE000, 0x1_0000, 0x4_0000, 0x10_0000_u32] {
            for _ in 0..40 {
                let mut distance = || random.u32(..70) << (3 * random.u32(..3));
                let (first, last) = (edge.saturating_sub(distance()), edge + distance());
                let next = last + 2 + distance();
                assert_spells_its_characters(vec![(first, last), (next, next + distance())]);
            }
        }
    }

    #[test]
    fn all_characters_take_eight_nodes() {
        assert_eq!(byte_tree(&vec![(0, 0x10_FFFF)]).len(), 8);
    }
}
