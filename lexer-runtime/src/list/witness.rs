//! Takes note of what callbacks read beyond their match.

use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicUsize};

use crate::lexer::hook::{Hook, Needed};
use crate::text::growable::Growable;
use crate::text::location::Position;
use crate::text::tracker::Tracker;
use crate::text::{Bom, Extent, Span};

pub(super) struct Witness<'t, S: ?Sized> {
    pub text: &'t S,
    bom: Bom,
    tracker: Tracker,
    /// Of searches. Anything else that looks ahead may have read to the end.
    reach: AtomicUsize,
    has_read_all: AtomicBool,
    is_placed: AtomicBool,
}

impl<'t, S: ?Sized> Witness<'t, S> {
    pub fn new(text: &'t S, bom: Bom) -> Self {
        let (reach, has_read_all, is_placed) = Default::default();
        Witness { text, bom, tracker: Tracker::new(), reach, has_read_all, is_placed }
    }

    /// How far callbacks have read since the last call, and whether one asked where it was.
    pub fn take(&self) -> (usize, bool) {
        let reach =
            if self.has_read_all.load(Relaxed) { usize::MAX } else { self.reach.load(Relaxed) };
        let is_placed = self.is_placed.load(Relaxed);
        self.reach.store(0, Relaxed);
        self.has_read_all.store(false, Relaxed);
        self.is_placed.store(false, Relaxed);
        (reach, is_placed)
    }
}

impl<S: Growable + ?Sized> Hook<S> for Witness<'_, S> {
    fn base(&self) -> usize {
        self.is_placed.store(true, Relaxed);
        0
    }

    fn require(&self, need: &mut Needed<&[u8]>) -> bool {
        need.is_met(self.text.__bytes(), Extent::Whole);
        let reach = match need {
            Needed::Offset(offset) => Some(*offset),
            Needed::Search(search) => search.reach(),
            Needed::Line(_) | Needed::Scan(_) => None,
            Needed::Anything => {
                self.is_placed.store(true, Relaxed);
                None
            }
        };
        match reach {
            // Only a clone could run beside this, and that has read all.
            Some(reach) => self.reach.store(reach.max(self.reach.load(Relaxed)), Relaxed),
            None => self.has_read_all.store(true, Relaxed),
        }
        true
    }

    fn inspect(&self, look: &mut dyn FnMut(&S, Extent)) {
        look(self.text, Extent::Whole);
    }

    fn piece(&self, range: Span) -> &S {
        self.text.part(range).expect("a span lies on boundaries of the text")
    }

    fn position(&self, offset: usize) -> Position {
        self.is_placed.store(true, Relaxed);
        let text = self.text.__bytes();
        self.tracker.position(text, Position::origin(text, self.bom), offset)
    }
}
