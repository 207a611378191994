//! The part of the input that has been read and is still needed, and where it lies in the whole.

use crate::text::Bom;
use crate::text::growable::Growable;
use crate::text::location::Position;
use crate::text::tracker::Tracker;

/// The bytes kept before a token, for `^` and `\b` to see and for `seek` to go back to.
const LOOK_BEHIND: usize = 1024;

pub(super) struct Window<S: Growable + ?Sized> {
    pub text: S::Owned,
    pub base: usize,
    bom: Bom,
    /// The position of the text's first byte, once that is not the input's.
    origin: Option<Position>,
    tracker: Tracker,
}

impl<S: Growable + ?Sized> Window<S> {
    pub fn new(bom: Bom) -> Self {
        Window { text: Default::default(), base: 0, bom, origin: None, tracker: Tracker::new() }
    }

    #[inline(always)]
    pub fn text(&self) -> &S {
        self.text.as_ref()
    }

    #[inline(always)]
    pub fn bytes(&self) -> &[u8] {
        self.text().__bytes()
    }

    /// `text` is the window's, or begins with it.
    pub fn position(&self, text: &[u8], offset: usize) -> Position {
        let origin = self.origin.unwrap_or_else(|| Position::origin(text, self.bom));
        let position = self.tracker.position(text, origin, offset);
        // A `\n` may yet arrive, and make one line end of the two.
        if offset == text.len() && text.ends_with(b"\r") {
            self.tracker.forget();
        }
        position
    }

    /// Drops the text well before `start`, if that is the greater part. Gives the bytes dropped.
    pub fn slide(&mut self, start: usize) -> usize {
        let text = self.text();
        let from = start.saturating_sub(LOOK_BEHIND);
        let dropped = (0..=from).rfind(|&at| text.is_boundary(at)).unwrap_or(0);
        // The first bytes stay while a byte-order mark among them could still matter.
        if dropped <= Bom::BYTES.len() || dropped < text.len() / 2 {
            return 0;
        }
        let mut origin = self.position(self.bytes(), dropped);
        origin.offset = 0;
        (self.origin, self.tracker) = (Some(origin), Tracker::new());
        self.base += dropped;
        S::drop_front(&mut self.text, dropped);
        dropped
    }
}
