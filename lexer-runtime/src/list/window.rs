//! The part of the text that is at hand, and a record of what callbacks read beyond their match.

use core::panic::RefUnwindSafe;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicUsize};

use crate::lexer::hook::{Hook, Needed};
use crate::text::growable::Growable;
use crate::text::location::Position;
use crate::text::tracker::Tracker;
use crate::text::{Bom, Extent, Span};

/// How much text a new window has on each side. Half of it is enough for any look-behind.
const MARGIN: usize = 1024;

/// A text that need not lie in one piece.
pub(super) trait Text<S: ?Sized>: Sync + RefUnwindSafe {
    fn size(&self) -> usize;

    /// A stretch that holds all of `range`, and the offset of its start.
    fn around(&self, range: Span) -> (usize, &S);

    /// Says that no stretch is in use any more.
    fn release(&mut self) {}

    /// Stops the callback that is running, if that can be done, and returns from `catch`.
    fn unwind(&self) {}

    fn catch(&self, work: &mut dyn FnMut()) {
        work();
    }
}

impl<S: Growable + ?Sized> Text<S> for &S {
    fn size(&self) -> usize {
        S::len(self)
    }

    fn around(&self, _: Span) -> (usize, &S) {
        (0, self)
    }
}

/// The source of a list's lexer, and its hook. The window grows at its end on demand. Its start is
/// fixed while a lexer runs, since the lexer counts from there.
pub(super) struct Window<'t, S: ?Sized> {
    pub whole: &'t mut dyn Text<S>,
    start: AtomicUsize,
    end: AtomicUsize,
    /// Whether a callback has gone back too far. From then on, windows start where the text does.
    needs_start: AtomicBool,
    bom: Bom,
    tracker: Tracker,
    /// How far callbacks have read.
    reach: AtomicUsize,
    /// Whether a callback has asked where it was.
    uses_offsets: AtomicBool,
}

impl<'t, S: Growable + ?Sized> Window<'t, S> {
    pub fn new(whole: &'t mut dyn Text<S>, bom: Bom) -> Self {
        let (start, end, needs_start, reach, uses_offsets) = Default::default();
        Window { whole, start, end, needs_start, bom, tracker: Tracker::new(), reach, uses_offsets }
    }

    /// Moves the window, so that lexing can start at `offset`.
    pub fn open(&mut self, offset: usize) {
        self.whole.release();
        let is_near_start = offset < 2 * MARGIN || self.needs_start.load(Relaxed);
        let start = if is_near_start { 0 } else { offset - MARGIN };
        let (start, text) = self.whole.around(start..self.whole.size().min(offset + 2 * MARGIN));
        self.start.store(start, Relaxed);
        self.end.store(start + text.len(), Relaxed);
    }

    pub fn text(&self) -> (&S, Extent) {
        let (base, end) = (self.base(), self.end());
        let (start, text) = self.whole.around(base..end);
        let text = text.part(base - start..end - start).expect("a window lies on boundaries");
        (text, if end == self.whole.size() { Extent::Whole } else { Extent::Partial })
    }

    pub fn end(&self) -> usize {
        self.end.load(Relaxed)
    }

    /// Extends the window at least to `end`. It doubles, which keeps the copying linear.
    pub fn extend(&self, end: usize) {
        let (base, len) = (self.base(), self.whole.size());
        if end.min(len) > self.end() {
            let (start, text) = self.whole.around(base..end.max(2 * self.end() - base).min(len));
            self.end.store(start + text.len(), Relaxed);
        }
    }

    /// Whether a callback has needed text before the window. Its results then count for nothing.
    pub fn is_abandoned(&self) -> bool {
        self.needs_start.load(Relaxed) && self.base() > 0
    }

    /// How far callbacks have read since the last call, and whether one asked where it was.
    pub fn take_reads(&self) -> (usize, bool) {
        let reads = (self.reach.load(Relaxed), self.uses_offsets.load(Relaxed));
        self.reach.store(0, Relaxed);
        self.uses_offsets.store(false, Relaxed);
        reads
    }
}

impl<S: Growable + ?Sized> Hook<S> for Window<'_, S> {
    fn base(&self) -> usize {
        self.start.load(Relaxed)
    }

    fn show_base(&self) -> usize {
        self.uses_offsets.store(true, Relaxed);
        self.base()
    }

    fn require(&self, needed: &mut Needed<&[u8]>) -> bool {
        if matches!(needed, Needed::Line(_) | Needed::Anything) {
            self.extend(usize::MAX);
        }
        loop {
            let (text, extent) = self.text();
            if needed.is_met(text.__bytes(), extent) {
                break;
            }
            self.extend(self.end() + 1);
        }
        if matches!(needed, Needed::Anything) {
            self.uses_offsets.store(true, Relaxed);
        }
        let reach = needed.reach().saturating_add(self.base());
        // Only a clone could run beside this, and that has read all.
        self.reach.store(reach.max(self.reach.load(Relaxed)), Relaxed);
        !self.is_abandoned()
    }

    fn go_back(&self, offset: usize) {
        if self.base() > 0 && offset < self.base() + MARGIN / 2 {
            self.needs_start.store(true, Relaxed);
            self.whole.unwind();
        }
    }

    fn inspect(&self, look: &mut dyn FnMut(&S, Extent)) {
        let (text, extent) = self.text();
        look(text, extent);
    }

    fn piece(&self, range: Span) -> &S {
        self.text().0.part(range).expect("a span lies on boundaries of the text")
    }

    fn source(&self, _: usize) -> &S {
        self.whole.around(0..self.whole.size()).1
    }

    fn position(&self, offset: usize) -> Position {
        let text = self.whole.around(0..self.end()).1.__bytes();
        self.tracker.position(text, Position::origin(text, self.bom), self.show_base() + offset)
    }
}
