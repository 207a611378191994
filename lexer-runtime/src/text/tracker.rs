//! Remembers the last position asked for, so that the next is counted from there.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicUsize, fence};

use super::location::Position;

/// How far [`Tracker::keep_up`] lets the count lag.
const LAG: usize = 256;

/// `location` takes `&self` and lexers are `Sync`, so this is a sequence lock. It is only a cache:
/// a thread that meets another's write does without it, and never waits.
pub(crate) struct Tracker {
    /// Odd while a thread writes.
    version: AtomicUsize,
    /// A position's offset, or 0 for none, and its counts.
    fields: [AtomicUsize; 4],
}

impl Tracker {
    #[inline]
    pub fn new() -> Tracker {
        Tracker::at(Position::default())
    }

    #[inline]
    fn at(Position { offset, lines, chars, units }: Position) -> Tracker {
        let new = AtomicUsize::new;
        Tracker { version: new(0), fields: [new(offset), new(lines), new(chars), new(units)] }
    }

    /// The position of `offset` in `text`, given the first position in it.
    pub fn position(&self, text: &[u8], origin: Position, offset: usize) -> Position {
        if offset <= origin.offset {
            return origin;
        }
        let last = self.load().unwrap_or(origin);
        let position = if last.offset <= offset {
            last.forward(text, offset)
        } else {
            last.backward(text, origin, offset)
        };
        self.store(position);
        position
    }

    /// Where to count to, if the count lags far from `offset`. Clones that are made to peek would
    /// otherwise each count from the same place. The way back is taken in bounded steps, so that
    /// all this counting is linear in the text and the number of calls.
    #[inline]
    pub fn keep_up(&self, offset: usize) -> Option<usize> {
        let last = self.fields[0].load(Relaxed);
        (last.abs_diff(offset) > LAG).then(|| offset.max(last.saturating_sub(64 * LAG)).max(LAG))
    }

    #[cfg(feature = "std")]
    pub fn forget(&self) {
        self.store(Position::default());
    }

    #[inline]
    fn load(&self) -> Option<Position> {
        let version = self.version.load(Acquire);
        let [offset, lines, chars, units] = self.fields.each_ref().map(|field| field.load(Relaxed));
        fence(Acquire);
        let is_whole = version % 2 == 0 && self.version.load(Relaxed) == version;
        (is_whole && offset > 0).then_some(Position { offset, lines, chars, units })
    }

    fn store(&self, Position { offset, lines, chars, units }: Position) {
        let version = self.version.load(Relaxed) & !1;
        if self.lock(version) {
            fence(Release);
            for (field, value) in self.fields.iter().zip([offset, lines, chars, units]) {
                field.store(value, Relaxed);
            }
            self.version.store(version.wrapping_add(2), Release);
        }
    }

    #[cfg(target_has_atomic = "ptr")]
    fn lock(&self, version: usize) -> bool {
        self.version.compare_exchange(version, version + 1, Acquire, Relaxed).is_ok()
    }

    /// The best that a CPU with no atomic exchange can do. Such targets have no threads.
    #[cfg(not(target_has_atomic = "ptr"))]
    fn lock(&self, version: usize) -> bool {
        let is_free = self.version.load(Acquire) == version;
        is_free.then(|| self.version.store(version + 1, Relaxed)).is_some()
    }
}

impl Clone for Tracker {
    #[inline]
    fn clone(&self) -> Tracker {
        Tracker::at(self.load().unwrap_or_default())
    }
}
