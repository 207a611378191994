//! A multiplicative hash under which a set of keywords does not collide. The runtime computes the
//! same function.

use crate::automaton::sorted;

/// The longest keyword that is hashed, in bytes.
pub const MAX_LEN: usize = 32;

/// Of a longer keyword, only the start is hashed.
const HASHED_WORDS: u32 = 2;

/// The most slots are 2 to this power.
const MAX_BITS: u32 = 16;

/// The multipliers tried for each size of table.
const TRIES: usize = 400;

const CASE_BIT: u8 = 0x20;

#[derive(Clone, Default, PartialEq)]
pub struct Spelling {
    pub text: Vec<u8>,
    /// For each byte, the bit that does not matter, or 0.
    pub ignored: Vec<u8>,
}

impl Spelling {
    pub fn push(&mut self, byte: u8, ignores_case: bool) {
        self.text.push(byte);
        self.ignored.push(if ignores_case { CASE_BIT } else { 0 });
    }
}

/// How keywords are read as numbers.
#[derive(Clone, Copy, PartialEq)]
pub struct Layout {
    /// Of eight bytes, in the longest keyword.
    pub words: usize,
    pub folds_case: bool,
}

impl Layout {
    pub fn of<'s>(spellings: impl Iterator<Item = &'s Spelling>) -> Layout {
        spellings.fold(Layout { words: 1, folds_case: false }, |layout, spelling| Layout {
            words: layout.words.max(spelling.text.len().div_ceil(8)),
            folds_case: layout.folds_case || spelling.ignored.contains(&CASE_BIT),
        })
    }

    pub fn padded(self, bytes: &[u8]) -> Vec<u8> {
        let mut padded = bytes.to_vec();
        padded.resize(8 * self.words, 0);
        padded
    }

    fn key(self, spelling: &Spelling) -> u64 {
        let fold = if self.folds_case { u64::from_le_bytes([CASE_BIT; 8]) } else { 0 };
        let padded = self.padded(&spelling.text);
        let words = padded
            .chunks(8)
            .map(|word| word.iter().rfold(0, |bits, &byte| bits << 8 | u64::from(byte)) | fold);
        words.zip(0..HASHED_WORDS).fold(0, |key, (word, index)| key ^ word.rotate_left(13 * index))
    }
}

#[derive(PartialEq)]
pub struct PerfectHash {
    pub layout: Layout,
    pub multiplier: u64,
    bits: u32,
}

impl PerfectHash {
    /// The smallest table found in which distinct keys have distinct slots. For thousands of
    /// keywords there may be none, and then some collide in the largest.
    pub fn find<'s>(layout: Layout, spellings: impl Iterator<Item = &'s Spelling>) -> PerfectHash {
        let keys = sorted(spellings.map(|spelling| layout.key(spelling)).collect());
        // By the birthday bound, a try succeeds with a chance of e^(-n² / 2 slots). Start near e^-6.
        let slots = (keys.len().pow(2) / 12).max(keys.len()).max(2);
        let least = slots.next_power_of_two().ilog2().min(MAX_BITS);
        let mut hash = PerfectHash { layout, multiplier: 1, bits: least };
        for bits in least..=MAX_BITS {
            hash.bits = bits;
            let mut last_try = vec![usize::MAX; hash.slots()];
            for attempt in 0..TRIES {
                hash.multiplier =
                    hash.multiplier.wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_add(2);
                if keys.iter().all(|&key| {
                    std::mem::replace(&mut last_try[hash.slot_of(key)], attempt) != attempt
                }) {
                    return hash;
                }
            }
        }
        hash
    }

    pub fn slots(&self) -> usize {
        1 << self.bits
    }

    pub fn shift(&self) -> u32 {
        u64::BITS - self.bits
    }

    pub fn slot(&self, spelling: &Spelling) -> usize {
        self.slot_of(self.layout.key(spelling))
    }

    fn slot_of(&self, key: u64) -> usize {
        (key.wrapping_mul(self.multiplier) >> self.shift()) as usize
    }
}
