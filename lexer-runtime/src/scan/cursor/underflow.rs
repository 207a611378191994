//! How the driver of a partial lexer learns that a callback has run out of text.
//!
//! It may be a clone that runs out. A clone can outlive the callback or go to another thread, and
//! there may be no heap, so they share a counter in a static table. The driver holds a slot of that
//! table while the callback runs. To run out is to change the slot's count.
//!
//! Callbacks share a slot only if all are held, or if a clone is used after its callback has
//! returned. A token may then be held back needlessly, but a wrong one is never yielded.

use core::sync::atomic::Ordering::{Relaxed, Release};
use core::sync::atomic::{AtomicU16, AtomicUsize};

use crate::support::lock::try_replace;

const SLOTS: usize = if cfg!(target_os = "none") { 4 } else { 256 };

/// 1 while the slot is held.
static HELD: [AtomicUsize; SLOTS] = [const { AtomicUsize::new(0) }; SLOTS];
static COUNTS: [AtomicU16; SLOTS] = [const { AtomicU16::new(0) }; SLOTS];

#[derive(Clone, Copy)]
pub(crate) enum Underflow {
    /// No callback of a partial lexer is running.
    Ignored,
    /// With the count that the slot had when the callback started.
    Watched { slot: u8, count: u16 },
}

/// Frees its slot when it is dropped.
pub(crate) struct Held(usize);

impl Drop for Held {
    #[inline]
    fn drop(&mut self) {
        HELD[self.0].store(0, Release);
    }
}

impl Underflow {
    /// Starts to watch a callback. One that runs inside another uses that one's slot.
    pub fn watch(&mut self) -> Option<Held> {
        let (slot, held) = match *self {
            Underflow::Watched { slot, .. } => (slot.into(), None),
            Underflow::Ignored => {
                // Lexers at different addresses seldom try the same slot first.
                let first = core::ptr::from_ref(self).addr() % 251;
                let mut slots = (first..first + SLOTS).map(|slot| slot % SLOTS);
                let free = slots.find(|&slot| try_replace(&HELD[slot], 0, 1));
                (free.unwrap_or(first % SLOTS), free.map(Held))
            }
        };
        *self = Underflow::Watched { slot: slot as u8, count: COUNTS[slot].load(Relaxed) };
        held
    }

    /// Tells the driver to undo the callback that is running, if one is.
    #[inline]
    pub fn report(self) {
        if let (Underflow::Watched { slot, count }, false) = (self, self.has_occurred()) {
            COUNTS[usize::from(slot)].store(count.wrapping_add(1), Relaxed);
        }
    }

    #[inline]
    pub fn has_occurred(self) -> bool {
        let Underflow::Watched { slot, count } = self else { return false };
        COUNTS[usize::from(slot)].load(Relaxed) != count
    }
}
