#![allow(dead_code)]
//! Collecting, sorting and interning that instantiate little of the standard library's code.
//!
//! Every user compiles this crate, and each use of `collect`, `sort_by_key` or `HashMap` with new
//! types adds hundreds or thousands of lines to that.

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
