//! The part of `VecDeque` that the runtime needs, without a heap.

/// With the item that is not queued, 8 can wait.
const CAPACITY: usize = 7;

#[derive(Clone)]
pub(crate) struct Ring<T> {
    slots: [Option<T>; CAPACITY],
    head: usize,
    len: usize,
}

impl<T> Ring<T> {
    pub fn new() -> Self {
        Ring { slots: [const { None }; CAPACITY], head: 0, len: 0 }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.slots[(self.head + index % CAPACITY) % CAPACITY].as_ref().filter(|_| index < self.len)
    }

    pub fn push_back(&mut self, item: T) {
        assert!(self.len < CAPACITY, "look-ahead past 8 tokens needs the `alloc` feature");
        self.slots[(self.head + self.len) % CAPACITY] = Some(item);
        self.len += 1;
    }

    pub fn pop_front(&mut self) -> Option<T> {
        let item = self.slots[self.head].take()?;
        self.head = (self.head + 1) % CAPACITY;
        self.len -= 1;
        Some(item)
    }
}
