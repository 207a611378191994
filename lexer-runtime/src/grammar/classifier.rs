//! From input to the automaton's character classes.

use super::ints::{Ints, last_at_most};
use crate::support::newer::chunk;

pub struct Classifier {
    /// The class of each byte.
    pub bytes: Ints,
    pub units: Units,
}

/// What one transition consumes.
pub enum Units {
    Bytes,
    /// Characters, of which all that are not ASCII have one class: that of their first byte.
    AsciiChars,
    /// Characters, with a trie for those that are not ASCII.
    Chars(Trie),
}

impl Classifier {
    /// The class of the unit at `offset`, which starts with `byte`, and the offset after it.
    #[inline(always)]
    pub fn classify(&self, text: &[u8], offset: usize, byte: u8) -> (usize, usize) {
        match &self.units {
            Units::AsciiChars if byte >= 0x80 => {
                (self.bytes.get(byte as usize), offset + char_len(byte))
            }
            Units::Chars(trie) if byte >= 0x80 => trie.get(text, offset),
            _ => (self.bytes.get(byte as usize), offset + 1),
        }
    }

    /// The length of the unit that starts with `byte`.
    #[inline]
    pub(crate) fn unit_len(&self, byte: u8) -> usize {
        if byte < 0x80 || matches!(self.units, Units::Bytes) { 1 } else { char_len(byte) }
    }
}

/// A map from characters that are not ASCII, walked by their UTF-8 bytes with no decoding.
///
/// Every node has 64 entries, for the low six bits of a byte. The last byte of a character indexes
/// a leaf, and the ones before it index branches, starting from branch 0. Characters of four bytes
/// are rare and would double the size, so they are searched for in a list.
pub struct Trie {
    pub branches: Ints,
    pub leaves: Ints,
    /// Sorted little-endian code points, from the first of four bytes.
    pub rare_starts: &'static [u8],
    /// What holds from each of those up to the next.
    pub rare_values: Ints,
}

impl Trie {
    /// The value of the character at `offset`, and the offset after it.
    #[inline(always)]
    pub fn get(&self, text: &[u8], offset: usize) -> (usize, usize) {
        let entry = |node: usize, at: usize| node * 64 + (text[at] & 0x3F) as usize;
        let lead = text[offset];
        let mut node = self.branches.get(entry(0, offset));
        let mut last = offset + 1;
        if lead >= 0xE0 {
            if lead >= 0xF0 {
                return (self.get_rare(text, offset), offset + 4);
            }
            node = self.branches.get(entry(node, last));
            last += 1;
        }
        (self.leaves.get(entry(node, last)), last + 1)
    }

    #[cold]
    fn get_rare(&self, text: &[u8], offset: usize) -> usize {
        let bits = text[offset..offset + 4]
            .iter()
            .fold(0, |bits, &byte| bits << 6 | u32::from(byte & 0x3F));
        let start = |index| u32::from_le_bytes(*chunk(self.rare_starts, index));
        self.rare_values.get(last_at_most(self.rare_starts.len() / 4, bits & 0x1F_FFFF, start))
    }
}

/// The length of the character whose first byte is `lead`, which is not ASCII.
#[inline(always)]
pub fn char_len(lead: u8) -> usize {
    2 + (lead >= 0xE0) as usize + (lead >= 0xF0) as usize
}
