//! The hook through which a stream's callback reads on.

use alloc::boxed::Box;
use alloc::vec::Vec;
use std::io::{ErrorKind, Read};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use super::append_only::{self, AppendOnly};
use super::buffer::Buffer;
use super::failure::Failure;
use super::input::Input;
use super::limit::Limit;
use super::replay::Passed;
use crate::lexer::hook::{Hook, Needed};
use crate::support::lock::{into_inner, lock};
use crate::support::thread_bound::ThreadBound;
use crate::support::unwind;
use crate::text::growable::Growable;
use crate::text::location::Position;
use crate::text::{Extent, Span};

/// What a callback unwinds with when the text that it needs has failed to come.
pub(super) struct Abandoned;

/// What an abandoned run is given for bytes that have not come. It parses as a number in any base.
const PADDING: &[u8] = &[b'0'; 256];

pub(super) struct StreamHook<'a, S: Growable + ?Sized> {
    pub buffer: &'a Buffer<S>,
    pub extent: Extent,
    pub limit: Limit,
    /// Whether a `WouldBlock` counts only if it comes twice in a row.
    pub asks_again: bool,
    /// A lexer is `Send` and `Sync`, though a reader need not be.
    pub input: Mutex<ThreadBound<'a, Input<dyn Read + 'a>>>,
    /// Whether the callback has asked for more than its match.
    pub has_read_on: AtomicBool,
    pub growth: OnceLock<Box<Growth<S>>>,
}

/// What takes the buffer's place once the callback has needed more than that holds.
pub(super) struct Growth<S: Growable + ?Sized> {
    text: AppendOnly<S>,
    state: Mutex<State>,
    /// Only in a replay.
    passed: Option<Mutex<Passed>>,
}

pub(super) enum State {
    Open,
    Ended,
    /// Invalid bytes follow. To a callback that only peeks, the text ends there.
    Invalid,
    Abandoned {
        needed: Needed<Vec<u8>>,
        /// `None` if the callback asked on a thread that may not use the reader.
        failure: Option<Failure>,
        /// The length of the text, without padding.
        len: usize,
    },
}

impl<S: Growable + ?Sized> Growth<S> {
    pub fn new(text: S::Owned, passed: Option<Passed>) -> Box<Self> {
        let (text, state) = (AppendOnly::new(text), Mutex::new(State::Open));
        Box::new(Growth { text, state, passed: passed.map(Mutex::new) })
    }

    pub fn into_parts(self) -> (S::Owned, State, Option<Passed>) {
        (self.text.into_text(), into_inner(self.state), self.passed.map(into_inner))
    }
}

impl<S: Growable + ?Sized> StreamHook<'_, S> {
    /// Whether the callback asked for more than its match, and what it had to read for that.
    #[inline(always)]
    pub fn into_parts(self) -> (bool, Option<Box<Growth<S>>>) {
        (self.has_read_on.into_inner(), self.growth.into_inner())
    }

    /// Reads until `needed` is met. The error is `None` on a thread that may not use the reader.
    fn read_for(
        &self,
        needed: &mut Needed<&[u8]>,
        text: &AppendOnly<S>,
        state: &mut State,
    ) -> Result<(), Option<Failure>> {
        let mut input = lock(&self.input);
        let mut asks_again = self.asks_again;
        let only_peeks = matches!(needed, Needed::Line(_) | Needed::Scan(_) | Needed::Next(_));
        loop {
            let extent = match state {
                State::Ended => Extent::Whole,
                State::Invalid if only_peeks => Extent::Whole,
                _ => Extent::Partial,
            };
            if text.inspect(|text| needed.is_met(text.__bytes(), extent)) {
                return Ok(());
            }
            let offset = self.buffer.base + text.inspect(S::len);
            match input.get().ok_or(None)?.read(offset, self.limit) {
                Ok(Some(more)) => {
                    text.append(more);
                    asks_again = self.asks_again;
                }
                Ok(None) => *state = State::Ended,
                Err(Failure::Encoding(_)) if only_peeks => *state = State::Invalid,
                Err(Failure::Reader(error))
                    if asks_again && error.kind() == ErrorKind::WouldBlock =>
                {
                    asks_again = false;
                }
                Err(failure) => return Err(Some(failure)),
            }
        }
    }
}

impl<S: Growable + ?Sized> Hook<S> for StreamHook<'_, S> {
    fn base(&self) -> usize {
        self.buffer.base
    }

    fn require(&self, needed: &mut Needed<&[u8]>) -> bool {
        self.has_read_on.store(true, Relaxed);
        if self.growth.get().is_none() && needed.is_met(self.buffer.bytes(), self.extent) {
            return true;
        }
        let Growth { text, state, .. } = &**self.growth.get_or_init(|| {
            Growth::new(append_only::copy(self.buffer.text(), 2 * self.buffer.text().len()), None)
        });
        let mut state = lock(state);
        let was_abandoned = matches!(*state, State::Abandoned { .. });
        if !was_abandoned {
            let Err(failure) = self.read_for(needed, text, &mut state) else { return true };
            let (needed, len) = (needed.into_owned(), text.inspect(S::len));
            *state = State::Abandoned { needed, failure, len };
        }
        drop(state);
        // The callback has to run on if nothing can unwind, or if this is one of its destructors.
        if cfg!(panic = "unwind") && !(was_abandoned && std::thread::panicking()) {
            unwind::start(Abandoned);
        }
        text.inspect(|text| needed.is_met(text.__bytes(), Extent::Whole));
        false
    }

    fn resume_while(&self, start: usize) -> usize {
        let passed = self.growth.get().and_then(|growth| growth.passed.as_ref());
        passed.map_or(start, |passed| lock(passed).resume(self.base() + start) - self.base())
    }

    fn note_while(&self, span: Span) {
        let Some(growth) = self.growth.get() else { return };
        let Some(passed) = &growth.passed else { return };
        // An abandoned run that goes on may make calls that no other run will.
        if !matches!(*lock(&growth.state), State::Abandoned { .. }) {
            lock(passed).note(self.base() + span.start..self.base() + span.end);
        }
    }

    fn pad(&self, offset: usize) {
        let is_allowed = self.limit.room(self.buffer.base.saturating_add(offset)).is_ok();
        let Some(growth) = self.growth.get().filter(|_| is_allowed) else { return };
        while let missing @ 1.. = offset.saturating_sub(growth.text.inspect(S::len)) {
            growth.text.append(S::valid_prefix(&PADDING[..missing.min(PADDING.len())]).0);
        }
    }

    fn inspect(&self, look: &mut dyn FnMut(&S, Extent)) {
        let Some(growth) = self.growth.get() else { return look(self.buffer.text(), self.extent) };
        let is_open = matches!(*lock(&growth.state), State::Open);
        let extent = if is_open { Extent::Partial } else { Extent::Whole };
        growth.text.inspect(|text| look(text, extent));
    }

    fn piece(&self, range: Span) -> &S {
        match (self.buffer.text().part(range.clone()), self.growth.get()) {
            (None, Some(growth)) => growth.text.part(range),
            (piece, _) => piece.expect("a span lies on boundaries of the buffer"),
        }
    }

    fn position(&self, offset: usize) -> Position {
        let position = |text: &S| self.buffer.position(text.__bytes(), offset);
        match self.growth.get() {
            None => position(self.buffer.text()),
            Some(growth) => growth.text.inspect(position),
        }
    }
}
