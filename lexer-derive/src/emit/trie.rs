//! The classifier, and the trie in which it looks up characters beyond ASCII.

use proc_macro2::TokenStream;
use quote::quote;

use super::statics::Statics;
use crate::automaton::{Alphabet, Interner, Unit};

/// The first character of four bytes.
const FIRST_RARE: u32 = 0x1_0000;

pub fn classifier(alphabet: &Alphabet, statics: &mut Statics) -> TokenStream {
    let mut bytes: Vec<usize> = alphabet.byte_classes().iter().map(|class| class.0).collect();
    let wide = alphabet.wide_classes();
    bytes.resize(256, wide.first().map_or(0, |class| class.0));
    let units = match alphabet.unit {
        Unit::Byte => quote!(Bytes),
        Unit::Char if wide.len() == 1 => quote!(AsciiChars),
        Unit::Char => {
            let trie = classes(alphabet, statics);
            quote!(Chars(#trie))
        }
    };
    let bytes = statics.ints(&bytes);
    quote!(__lexer::Classifier { bytes: #bytes, units: __lexer::Units::#units })
}

/// The trie of the alphabet's classes.
pub fn classes(alphabet: &Alphabet, statics: &mut Statics) -> TokenStream {
    let built = statics.trie.take().unwrap_or_else(|| {
        trie(alphabet.runs.iter().map(|&(first, class)| (first, class.0)).collect(), statics)
    });
    statics.trie.insert(built).clone()
}

/// The trie that holds 1 for the members of `set`, and 0 for other characters.
pub fn members(set: &[(u32, u32)], statics: &mut Statics) -> TokenStream {
    let mut runs = vec![(0, 0)];
    for &(first, last) in set {
        runs.extend_from_slice(&[(first, 1), (last + 1, 0)]);
    }
    trie(runs, statics)
}

/// Each value holds from its code point up to the next.
fn trie(runs: Vec<(u32, usize)>, statics: &mut Statics) -> TokenStream {
    let mut builder = Builder { runs, branches: Interner::default(), leaves: Interner::default() };
    // The root must be branch 0, and cannot be filled until the others are numbered.
    builder.branches.intern(Vec::new());
    let root = (0xC0..=0xFF_u32).map(|lead| match lead {
        ..0xE0 => builder.node(0, (lead & 0x1F) << 6),
        0xE0..0xF0 => builder.node(1, (lead & 0x0F) << 12),
        _ => 0,
    });
    builder.branches.values[0] = root.collect();
    let branches = statics.ints(&builder.branches.values.concat());
    let leaves = statics.ints(&builder.leaves.values.concat());
    let rare = &builder.runs[builder.runs.partition_point(|run| run.0 <= FIRST_RARE) - 1..];
    let starts =
        statics.bytes(rare.iter().flat_map(|run| run.0.max(FIRST_RARE).to_le_bytes()).collect());
    let values = statics.ints(&Vec::from_iter(rare.iter().map(|run| run.1)));
    quote!(__lexer::Trie { branches: #branches, leaves: #leaves, rare_starts: #starts, rare_values: #values })
}

struct Builder {
    runs: Vec<(u32, usize)>,
    branches: Interner<Vec<usize>>,
    leaves: Interner<Vec<usize>>,
}

impl Builder {
    /// The node at `height` above the leaves for the code points from `first`.
    fn node(&mut self, height: u32, first: u32) -> usize {
        let stride = 1 << (6 * height);
        let mut run = self.runs.partition_point(|run| run.0 <= first) - 1;
        let mut entries = Vec::with_capacity(64);
        while entries.len() < 64 {
            let from = first + stride * entries.len() as u32;
            while self.runs.get(run + 1).is_some_and(|next| next.0 <= from) {
                run += 1;
            }
            let entry = if height == 0 { self.runs[run].1 } else { self.node(height - 1, from) };
            // All the entries that lie within one run are the same.
            let alike = self.runs.get(run + 1).map_or(64, |next| (next.0 - from) / stride).max(1);
            entries.resize((entries.len() + alike as usize).min(64), entry);
        }
        if height == 0 { &mut self.leaves } else { &mut self.branches }.intern(entries)
    }
}
