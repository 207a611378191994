//! Keywords, looked up by a perfect hash once a name has been scanned.

use super::Action;
use super::ints::Ints;
use crate::support::newer::{chunk, cold_path, select};

/// How much of a lexeme is hashed, and compared without a branch.
const HASHED_WORDS: usize = 2;
const HASHED_BYTES: usize = 8 * HASHED_WORDS;

/// The bit of each byte that tells the cases of a letter apart.
const FOLD: u64 = 0x2020_2020_2020_2020;

/// From `64 - n`, a mask for `n` bytes. No keyword has more.
const MASKS: &[[u8; 64]; 2] = &[[0xFF; 64], [0; 64]];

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
    /// For each first byte, a bit for the length of each keyword, modulo 8.
    pub lengths: &'static [u8; 256],
}

impl Keywords {
    #[inline(always)]
    pub(crate) fn has_host(&self, action: Action) -> bool {
        let mut hosts = self.hosts;
        while let [host, others @ ..] = hosts {
            if host.0 == action.0 {
                return true;
            }
            hosts = others;
        }
        false
    }

    /// Like [`get`](Self::get). It calls next to nothing, which is what counts unoptimised.
    pub(crate) const fn get_by_bytes(
        &self,
        text: &[u8],
        start: usize,
        end: usize,
        host: Action,
    ) -> Action {
        if self.lengths[text[start] as usize] >> ((end - start) % 8) & 1 == 0 {
            return host;
        }
        let (len, is_mixed) = (end - start, matches!(self.case, Case::Mixed));
        let (mut key, mut i) = ([0_u64; HASHED_WORDS], 0);
        while i < len && i < HASHED_BYTES {
            key[i / 8] |= (text[start + i] as u64) << (8 * (i % 8));
            i += 1;
        }
        let fold = if is_mixed { FOLD } else { 0 };
        let second = if self.words > 1 { (key[1] | fold).rotate_left(13) } else { 0 };
        let slot = ((key[0] | fold) ^ second).wrapping_mul(self.multiplier) >> self.shift;
        let (entries, size) = (self.entries, 8 * self.words);
        let entry = self.slots.get(slot as usize) * (8 + if is_mixed { 2 * size } else { size });
        if entries[entry] as usize != len {
            return host;
        }
        i = 0;
        while i < len {
            let ignored = if is_mixed { entries[entry + 8 + size + i] } else { 0 };
            if text[start + i] | ignored != entries[entry + 8 + i] {
                return host;
            }
            i += 1;
        }
        Action(entries[entry + 4] as u16 | (entries[entry + 5] as u16) << 8)
    }

    /// The action of the keyword at `start..end`, or `host` if that is none.
    ///
    /// Whether a name is a keyword is hard to predict, so nothing branches on it.
    #[inline(always)]
    pub(crate) fn get(&self, text: &[u8], start: usize, end: usize, host: Action) -> Action {
        let len = end.wrapping_sub(start);
        let words = self.words.min(HASHED_WORDS);
        let spare;
        let bytes = match text[start..].get(..8 * words) {
            Some(bytes) => bytes,
            None => {
                spare = near_end(text, start);
                spare.as_flattened()
            }
        };
        let masks = &MASKS.as_flattened()[64 - len % 64..];
        let (mut key, mut hash) = ([0; HASHED_WORDS], 0u64);
        for (i, word) in key.iter_mut().enumerate().take(words) {
            *word = word_at(masks, i) & word_at(bytes, i);
            let folded = if self.case == Case::Mixed { *word | FOLD } else { *word };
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
            cold_path();
            let ignored =
                |i| if self.case == Case::Mixed { entry[8 + 8 * self.words + i] } else { 0 };
            difference =
                (HASHED_BYTES..len).any(|i| text[start + i] | ignored(i) != entry[8 + i]).into();
        }
        select(difference == 0, Action((word_at(entry, 0) >> 32) as u16), host)
    }
}

#[inline(always)]
fn word_at(bytes: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(*chunk(bytes, index))
}

/// The fewer than [`HASHED_BYTES`] from `start`, and zeros. Short inputs come here often, so it reads
/// whole words where it can.
#[inline(always)]
fn near_end(text: &[u8], start: usize) -> [[u8; 8]; HASHED_WORDS] {
    let (whole, rest) = match text[start..].split_first_chunk() {
        Some((whole, rest)) => (Some(whole), rest),
        None => (None, &text[start..]),
    };
    let last = match text.last_chunk() {
        Some(word) => {
            u64::from_le_bytes(*word).checked_shr(8 * (8 - rest.len() as u32)).unwrap_or(0)
        }
        None => rest.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    whole.map_or([last.to_le_bytes(), [0; 8]], |&first| [first, last.to_le_bytes()])
}
