//! Remembers the last position counted, so that the next is counted from there.
//!
//! It also remembers how many *plain* bytes follow that position: ASCII other than a line end. Each
//! of those is one column, so most tokens on a line need no counting at all.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicUsize, fence};

use super::location::Position;
use crate::support::lock::try_replace;

/// How far [`Tracker::keep_up`] lets the count lag.
const LAG: usize = 256;

/// The bits of the state that say how many offsets, from the position's own, need no counting.
const KNOWN: usize = 0xFF;

/// The lowest bit of the version, which is the rest of the state. It is set while a thread writes.
const WRITING: usize = KNOWN + 1;

/// `location` takes `&self` and lexers are `Sync`, so this is a sequence lock. It is only a cache:
/// a thread that meets another's write does without it, and never waits.
pub(crate) struct Tracker {
    state: AtomicUsize,
    /// A position's offset and its counts.
    fields: [AtomicUsize; 4],
}

impl Tracker {
    #[inline]
    pub fn new() -> Tracker {
        Tracker::at(Position::default(), 0)
    }

    #[inline]
    fn at(Position { offset, lines, chars, units }: Position, known: usize) -> Tracker {
        let new = AtomicUsize::new;
        Tracker { state: new(known), fields: [new(offset), new(lines), new(chars), new(units)] }
    }

    /// The position of `offset`, if that needs no counting.
    #[inline(always)]
    pub fn cached(&self, offset: usize) -> Option<Position> {
        let (last, known) = self.load()?;
        let distance = offset.wrapping_sub(last.offset);
        (distance < known).then(|| last.after_plain(distance))
    }

    /// The position of `offset` in `text`, given the first position in it.
    #[inline]
    pub fn position(&self, text: &[u8], origin: Position, offset: usize) -> Position {
        if offset <= origin.offset {
            return origin;
        }
        let (last, known) = self.load().filter(|&(_, known)| known > 0).unwrap_or((origin, 1));
        let (start, plain) = match offset.checked_sub(last.offset) {
            None => (last.backward(text, origin, offset), 0),
            Some(distance) if distance < known => return last.after_plain(distance),
            Some(_) => last.after_plain(known - 1).plain_around(text, offset, KNOWN - 1),
        };
        self.store(start, plain + 1);
        start.after_plain(offset - start.offset)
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
        self.store(Position::default(), 0);
    }

    /// No offset is known while a thread writes.
    #[inline(always)]
    fn load(&self) -> Option<(Position, usize)> {
        let (state, [offset, lines, chars, units]) = (self.state.load(Acquire), &self.fields);
        let (offset, lines) = (offset.load(Relaxed), lines.load(Relaxed));
        let last =
            Position { offset, lines, chars: chars.load(Relaxed), units: units.load(Relaxed) };
        fence(Acquire);
        (self.state.load(Relaxed) == state).then_some((last, state & KNOWN))
    }

    #[inline]
    fn store(&self, Position { offset, lines, chars, units }: Position, known: usize) {
        let state = self.state.load(Relaxed) & !WRITING;
        let locked = state & !KNOWN | WRITING;
        if try_replace(&self.state, state, locked) {
            fence(Release);
            for (field, value) in self.fields.iter().zip([offset, lines, chars, units]) {
                field.store(value, Relaxed);
            }
            self.state.store(locked.wrapping_add(WRITING) | known, Release);
        }
    }
}

impl Clone for Tracker {
    #[inline]
    fn clone(&self) -> Tracker {
        let (last, known) = self.load().unwrap_or_default();
        Tracker::at(last, known)
    }
}
