//! Replaces the allocator of a test binary with one that counts.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// This thread's live bytes, and the most that there have been.
    static USAGE: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn record(change: isize) {
    let (live, peak) = USAGE.get();
    USAGE.set((live + change, peak.max(live + change)));
}

// SAFETY: every request goes to `System` unchanged, and the bookkeeping does not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size().cast_signed());
        // SAFETY: the caller's promises are those that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        record(-layout.size().cast_signed());
        // SAFETY: `pointer` came from `System`, with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// The most bytes that `work` held at once.
pub fn peak(work: impl FnOnce()) -> isize {
    USAGE.set((0, 0));
    work();
    USAGE.get().1
}

/// The bytes that a value gives back when it is dropped.
pub fn held<T>(value: T) -> isize {
    USAGE.set((0, 0));
    drop(value);
    -USAGE.get().0
}
