//! What a stream shares with the lexer that it lends to a callback.

use alloc::boxed::Box;
use alloc::vec::Vec;
use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::undo::Reach;
use crate::grammar::Bom;
use crate::scan::cursor::Starved;
use crate::scan::input::Extent;
use crate::scan::thread::Wait;
use crate::text::location::{Position, Tracker};
use crate::text::search::Search;

/// How much of a long line `remainder` promises.
const LINE_LIMIT: usize = 4096;

/// What must arrive before the current token is tried again.
pub(super) enum Need {
    Scan(Starved),
    Search(Search<Vec<u8>>),
    /// The rest of the line from this offset.
    Line(usize),
    /// The text up to this offset.
    Offset(usize),
}

impl Need {
    pub const INPUT: Need = Need::Scan(Starved { wait: Wait::Input, unmatched: 0 });

    pub fn rebase(&mut self, dropped: usize) {
        match self {
            Need::Scan(Starved { wait: Wait::Input, .. }) => {}
            Need::Scan(Starved { wait: Wait::Token(thread) | Wait::Context(thread), .. }) => {
                thread.offset -= dropped
            }
            Need::Search(search) => search.rebase(dropped),
            Need::Line(offset) | Need::Offset(offset) => *offset = offset.saturating_sub(dropped),
        }
    }
}

/// What a stopped callback unwinds with.
struct Starving;

/// Where the buffer lies in the whole text, and what a callback found missing from it.
pub(crate) struct Window {
    base: usize,
    /// The position of the buffer's first byte, once that is not the text's.
    origin: Option<Position>,
    tracker: Tracker,
    extent: Extent,
    /// From any offset before this one, the buffer holds what `remainder` promises.
    lines_end: usize,
    /// Where the match of the running callback ends, and whether that has looked there or further.
    match_end: usize,
    saw_line: AtomicBool,
    saw_further: AtomicBool,
    need: OnceLock<Need>,
}

impl Window {
    pub(super) fn new() -> Window {
        Window {
            base: 0,
            origin: None,
            tracker: Tracker::new(),
            extent: Extent::Partial,
            lines_end: 0,
            match_end: 0,
            saw_line: AtomicBool::new(false),
            saw_further: AtomicBool::new(false),
            need: OnceLock::new(),
        }
    }

    #[inline]
    pub fn base(&self) -> usize {
        self.base
    }

    pub fn position(&self, text: &[u8], offset: usize, bom: Bom) -> Position {
        self.tracker.position(
            text,
            self.origin.unwrap_or_else(|| Position::origin(text, bom)),
            offset,
        )
    }

    /// A clone of the callback's lexer is there to look ahead.
    pub fn note_clone(&self) {
        self.saw_further.store(true, Relaxed);
    }

    pub fn require_input(&self) {
        self.look_ahead(&self.saw_further, || Some(Need::INPUT));
    }

    /// Asks for the text up to `offset`, which is past the buffer. `false` if there is no more.
    pub fn require_offset(&self, offset: usize) -> bool {
        self.look_ahead(&self.saw_further, || Some(Need::Offset(offset)));
        self.extent == Extent::Partial
    }

    pub fn require_line(&self, offset: usize) {
        let saw = if offset == self.match_end { &self.saw_line } else { &self.saw_further };
        self.look_ahead(saw, || (!self.has_line(offset)).then_some(Need::Line(offset)));
    }

    pub fn note_search(&self, unfinished: Option<&Search<&[u8]>>) {
        self.look_ahead(&self.saw_further, || {
            unfinished.map(|search| Need::Search(search.to_owned()))
        });
    }

    fn look_ahead(&self, saw: &AtomicBool, need: impl FnOnce() -> Option<Need>) {
        saw.store(true, Relaxed);
        if self.extent == Extent::Partial
            && let Some(need) = need()
        {
            self.starve(need);
        }
    }

    /// Stops the callback before it acts on a wrong answer. Where there is no unwinding it has to
    /// run on, and only its first need counts.
    #[cold]
    fn starve(&self, need: Need) {
        self.need.get_or_init(|| need);
        if cfg!(panic = "unwind") {
            Window::stop();
        }
    }

    pub(super) fn stop() -> ! {
        panic::resume_unwind(Box::new(Starving))
    }

    /// Runs a callback. `None` if it was stopped for lack of input.
    #[inline(always)]
    pub(super) fn guard<R>(callback: impl FnOnce() -> R) -> Option<R> {
        match panic::catch_unwind(AssertUnwindSafe(callback)) {
            Ok(result) => Some(result),
            Err(payload) if payload.is::<Starving>() => None,
            Err(payload) => panic::resume_unwind(payload),
        }
    }

    /// Prepares for the callback of a match that ends at `offset`, and says how far it can see.
    #[inline]
    pub(super) fn begin_callback(&mut self, offset: usize) -> Reach {
        (self.match_end, *self.saw_line.get_mut(), *self.saw_further.get_mut()) =
            (offset, false, false);
        match self.extent {
            Extent::Whole => Reach::Further,
            Extent::Partial if self.has_line(offset) => Reach::Line,
            Extent::Partial => Reach::Token,
        }
    }

    /// How far that callback looked.
    #[inline]
    pub(super) fn reach(&mut self) -> Reach {
        match (*self.saw_line.get_mut(), *self.saw_further.get_mut()) {
            (_, true) => Reach::Further,
            (true, false) => Reach::Line,
            (false, false) => Reach::Token,
        }
    }

    pub(super) fn take_need(&mut self) -> Option<Need> {
        self.need.take()
    }

    pub(super) fn has_line(&self, offset: usize) -> bool {
        offset < self.lines_end
    }

    /// The buffer `text` is about to lose its first `dropped` bytes.
    pub(super) fn slide(&mut self, text: &[u8], dropped: usize, bom: Bom) {
        let mut origin = self.position(text, dropped, bom);
        origin.offset = 0;
        self.origin = Some(origin);
        self.tracker = Tracker::new();
        self.base += dropped;
        self.lines_end = self.lines_end.saturating_sub(dropped);
    }

    /// The buffer has grown from `old_len` to `text`.
    pub(super) fn grow(&mut self, text: &[u8], old_len: usize, extent: Extent) {
        self.extent = extent;
        if text[..old_len].ends_with(b"\r") {
            self.tracker.forget_from(old_len);
        }
        let from = old_len.max(text.len().saturating_sub(LINE_LIMIT));
        let line_end = memchr::memrchr2(b'\n', b'\r', &text[from..]).map_or(0, |at| from + at + 1);
        self.lines_end =
            self.lines_end.max(line_end).max((text.len() + 1).saturating_sub(LINE_LIMIT));
    }
}
