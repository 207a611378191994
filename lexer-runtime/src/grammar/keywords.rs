//! Keywords, looked up by a perfect hash once a name has been scanned.

use core::hint::select_unpredictable;

use super::ints::Ints;
use crate::grammar::Action;

/// How much of a lexeme is hashed, and compared without a branch.
const HASHED_WORDS: usize = 2;
const HASHED_BYTES: usize = 8 * HASHED_WORDS;

/// From `HASHED_BYTES - n`, a mask for `n` bytes.
static MASKS: [[u8; HASHED_BYTES]; 2] = [[0xFF; _], [0; _]];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Exact,
    /// Some keywords ignore ASCII case.
    Mixed,
}

/// The derive computes the same hash, and picks a `multiplier` under which no keywords collide.
pub struct Keywords {
    /// The actions of the rules that also match the keywords.
    pub hosts: &'static [Action],
    /// The words in the longest keyword.
    pub words: usize,
    pub case: Case,
    pub multiplier: u64,
    pub shift: u32,
    /// The entry for each hash value.
    pub slots: Ints,
    /// Little-endian words. An entry is the length with the action in its high half, the text,
    /// and for [`Case::Mixed`] a bit in each letter whose case does not matter.
    pub entries: &'static [u8],
}

impl Keywords {
    /// The action of the keyword at `start..end`, or `host` if that is none. Whether a name is a
    /// keyword is hard to predict, so nothing branches on it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self, text: &[u8], start: usize, end: usize, host: Action) -> Action {
        let len = end - start;
        let words = self.words.min(HASHED_WORDS);
        let spare;
        let bytes = match text.get(start..start.wrapping_add(8 * words)) {
            Some(bytes) => bytes,
            None => {
                spare = near_end(text, start);
                spare.as_flattened()
            }
        };
        let masks = &MASKS.as_flattened()[HASHED_BYTES - len.min(HASHED_BYTES)..];
        let (mut key, mut hash) = ([0; HASHED_WORDS], 0u64);
        for (i, word) in key.iter_mut().enumerate().take(words) {
            *word = word_at(masks, i) & word_at(bytes, i);
            let folded =
                if self.case == Case::Mixed { *word | 0x2020_2020_2020_2020 } else { *word };
            hash ^= folded.rotate_left(13 * i as u32);
        }
        let slot = hash.wrapping_mul(self.multiplier) >> self.shift;

        let size = 8 * (1 + self.words * if self.case == Case::Mixed { 2 } else { 1 });
        let entry = &self.entries[self.slots.get(slot as usize) * size..][..size];
        let mut difference = (word_at(entry, 0) & 0xFFFF_FFFF) ^ len as u64;
        for (i, word) in key.iter().enumerate().take(words) {
            let ignored =
                if self.case == Case::Mixed { word_at(entry, 1 + self.words + i) } else { 0 };
            difference |= (word | ignored) ^ word_at(entry, 1 + i);
        }
        // The one branch, and only a long keyword or its near miss takes it.
        if self.words > HASHED_WORDS && difference | u64::from(len <= HASHED_BYTES) == 0 {
            core::hint::cold_path();
            let ignored =
                |i| if self.case == Case::Mixed { entry[8 + 8 * self.words + i] } else { 0 };
            difference =
                (HASHED_BYTES..len).any(|i| text[start + i] | ignored(i) != entry[8 + i]).into();
        }
        select_unpredictable(difference == 0, Action((word_at(entry, 0) >> 32) as u16), host)
    }
}

#[inline(always)]
fn word_at(bytes: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(bytes.as_chunks().0[index])
}

/// The fewer than [`HASHED_BYTES`] from `start`, and zeros. Short inputs come here often, so it reads
/// whole words where it can.
#[inline(always)]
fn near_end(text: &[u8], start: usize) -> [[u8; 8]; HASHED_WORDS] {
    let (whole, rest) = text[start..].as_chunks();
    let last = match text.last_chunk() {
        Some(word) => u64::from_le_bytes(*word).unbounded_shr(8 * (8 - rest.len() as u32)),
        None => rest.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    whole.first().map_or([last.to_le_bytes(), [0; 8]], |&first| [first, last.to_le_bytes()])
}
