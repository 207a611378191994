//! A Unicode class as a tree of byte ranges, for grammars over bytes.

use crate::collections::{Collect, Interner};

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

/// A byte range, and the node after it unless it ends a character.
pub type Edge = ((u32, u32), Option<usize>);

/// The nodes, with equal ones shared. Each follows those that it leads to, so the root is last.
pub fn byte_tree(class: &ClassUnicode) -> Vec<Vec<Edge>> {
    let sequences: Vec<Utf8Sequence> =
        class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())).collect_vec();
    let mut nodes = Interner::default();
    node(&sequences, 0, &mut nodes);
    nodes.values
}

fn node(sequences: &[Utf8Sequence], depth: usize, nodes: &mut Interner<Vec<Edge>>) -> usize {
    let edges =
        sequences.chunk_by(|a, b| a.as_slice()[depth] == b.as_slice()[depth]).map(|group| {
            let range = group[0].as_slice()[depth];
            (
                (range.start.into(), range.end.into()),
                (group[0].len() > depth + 1).then(|| node(group, depth + 1, nodes)),
            )
        });
    let edges = edges.collect_vec();
    nodes.intern(edges)
}
