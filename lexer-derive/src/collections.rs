//! Collecting, sorting and interning that instantiate little of the standard library's code.
//!
//! Every user compiles this crate, and each use of `collect`, `sort_by_key` or `HashMap` with new
//! types adds hundreds or thousands of lines to that.

use std::hash::{Hash, Hasher};

pub trait Collect: Iterator + Sized {
    /// As `collect`, which instantiates some twenty functions for each type of iterator.
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> Collect for I {}

pub trait List<T> {
    /// As `extend`.
    fn push_all(&mut self, items: impl IntoIterator<Item = T>);

    /// As `retain`.
    fn keep(&mut self, is_kept: impl FnMut(&T) -> bool);
}

impl<T> List<T> for Vec<T> {
    fn push_all(&mut self, items: impl IntoIterator<Item = T>) {
        for item in items {
            self.push(item);
        }
    }

    fn keep(&mut self, mut is_kept: impl FnMut(&T) -> bool) {
        retain(self, &mut is_kept);
    }
}

fn retain<T>(items: &mut Vec<T>, is_kept: &mut dyn FnMut(&T) -> bool) {
    items.retain(is_kept);
}

/// A stable sort.
pub fn sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(T) -> usize) {
    if items.len() < 2 {
        return;
    }
    let (old, mut order) = (items.to_vec(), Vec::with_capacity(items.len()));
    for &item in &old {
        order.push((key(item), order.len()));
    }
    order.sort_unstable();
    for index in 0..old.len() {
        items[index] = old[order[index].1];
    }
}

/// Sorts the items and drops the repeats. Different items must have different keys.
pub fn make_set<T: Copy + PartialEq>(items: &mut Vec<T>, key: impl Fn(T) -> usize) {
    sort_by_key(items, key);
    items.dedup();
}

/// Adds `item` to a short list, unless it is there.
pub fn insert<T: PartialEq>(items: &mut Vec<T>, item: T) {
    if !items.contains(&item) {
        items.push(item);
    }
}

/// Numbers distinct values in the order in which they are first seen.
pub struct Interner<T> {
    pub values: Vec<T>,
    index: Index,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Interner { values: Vec::new(), index: Index { slots: vec![None; 8], hashes: Vec::new() } }
    }
}

impl<T: Eq + Hash> Interner<T> {
    pub fn intern(&mut self, value: T) -> usize {
        let mut hasher = QuickHasher(0);
        value.hash(&mut hasher);
        let number = self.index.find_or_add(hasher.0, &|number| self.values[number] == value);
        if number == self.values.len() {
            self.values.push(value);
        }
        number
    }
}

/// A hash table of the values' numbers, with linear probing. It is at most half full.
struct Index {
    slots: Vec<Option<usize>>,
    /// By number.
    hashes: Vec<u64>,
}

impl Index {
    fn find_or_add(&mut self, hash: u64, is_equal: &dyn Fn(usize) -> bool) -> usize {
        let (slot, next) = (self.probe(hash, is_equal), self.hashes.len());
        if let Some(number) = self.slots[slot] {
            return number;
        }
        self.slots[slot] = Some(next);
        self.hashes.push(hash);
        if 2 * self.hashes.len() > self.slots.len() {
            self.slots = vec![None; 4 * self.slots.len()];
            for number in 0..self.hashes.len() {
                let slot = self.probe(self.hashes[number], &|_| false);
                self.slots[slot] = Some(number);
            }
        }
        next
    }

    /// The slot of an equal value, or else a free one.
    fn probe(&self, hash: u64, is_equal: &dyn Fn(usize) -> bool) -> usize {
        let mut slot = hash as usize % self.slots.len();
        while matches!(self.slots[slot], Some(number) if self.hashes[number] != hash || !is_equal(number))
        {
            slot = (slot + 1) % self.slots.len();
        }
        slot
    }
}

/// A derive is built without optimisation, and the standard hasher is then slow.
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
        let mut index = Interner::<()>::default().index;
        for wanted in (0..50).chain(0..50) {
            assert_eq!(index.find_or_add(7, &|number| number == wanted), wanted);
        }
    }
}
