//! Numbers for distinct values, which is how a set of threads becomes a DFA state.
//!
//! A derive is built without optimisation. With `HashMap` and its hasher in place of these, checking
//! a crate that has a large grammar takes up to a fifth more instructions.

use std::hash::{Hash, Hasher};

/// The items without repeats, in the order in which they are first seen. It suits few values.
pub fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = Vec::new();
    for item in items {
        if !seen.contains(&item) {
            seen.push(item);
        }
    }
    seen
}

/// The items in order, without repeats.
pub fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

/// Numbers distinct values in the order in which they are first seen.
pub struct Interner<T> {
    pub values: Vec<T>,
    /// By number.
    hashes: Vec<u64>,
    /// A hash table of the numbers, with linear probing. It is at most half full.
    slots: Vec<Option<usize>>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Interner { values: Vec::new(), hashes: Vec::new(), slots: vec![None; 8] }
    }
}

impl<T: Eq + Hash> Interner<T> {
    pub fn intern(&mut self, value: T) -> usize {
        let mut hasher = QuickHasher(0);
        value.hash(&mut hasher);
        let slot = self.slot(hasher.0, &value);
        if let Some(number) = self.slots[slot] {
            return number;
        }
        self.slots[slot] = Some(self.values.len());
        self.values.push(value);
        self.hashes.push(hasher.0);
        if 2 * self.values.len() > self.slots.len() {
            self.slots = vec![None; 4 * self.slots.len()];
            for number in 0..self.values.len() {
                let slot = self.slot(self.hashes[number], &self.values[number]);
                self.slots[slot] = Some(number);
            }
        }
        self.values.len() - 1
    }

    /// The slot of an equal value, or else a free one.
    fn slot(&self, hash: u64, value: &T) -> usize {
        let is_other = |number: usize| self.hashes[number] != hash || self.values[number] != *value;
        let mut slot = hash as usize % self.slots.len();
        while matches!(self.slots[slot], Some(number) if is_other(number)) {
            slot = (slot + 1) % self.slots.len();
        }
        slot
    }
}

struct QuickHasher(u64);

impl Hasher for QuickHasher {
    fn write_u64(&mut self, word: u64) {
        let product = (self.0 ^ word ^ 0x5555) as u128 * 0x9E37_79B9_7F4A_7C15;
        self.0 = product as u64 ^ (product >> 64) as u64;
    }

    fn write(&mut self, mut bytes: &[u8]) {
        while let &[a, b, c, d, e, f, g, h, ref rest @ ..] = bytes {
            self.write_u64(u64::from_le_bytes([a, b, c, d, e, f, g, h]));
            bytes = rest;
        }
        while let &[byte, ref rest @ ..] = bytes {
            self.write_u64(byte as u64);
            bytes = rest;
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_values_get_one_number_however_the_table_grows() {
        let mut interner = Interner::default();
        for _ in 0..2 {
            for number in 0..5000 {
                assert_eq!(interner.intern(vec![number / 7; number % 7 + 1]), number);
            }
        }
        assert_eq!(interner.values.len(), 5000);
    }

    #[test]
    fn different_values_with_one_hash_stay_apart() {
        #[derive(PartialEq, Eq)]
        struct Unhashed(usize);
        impl Hash for Unhashed {
            fn hash<H: Hasher>(&self, _: &mut H) {}
        }
        let mut interner = Interner::default();
        for wanted in (0..50).chain(0..50) {
            assert_eq!(interner.intern(Unhashed(wanted)), wanted);
        }
    }
}
