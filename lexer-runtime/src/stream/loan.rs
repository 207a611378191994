//! What a stream lends to a callback: its text, and its reader to wait on.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::time::Duration;
use std::io::{ErrorKind, Read};
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use super::annex::Annex;
use super::confined::Confined;
use super::intake::{Failure, Intake, Limit};
use super::window::Window;
use crate::lexer::hook::{Hook, Needed};
use crate::text::growable::Growable;
use crate::text::location::Position;
use crate::text::{Extent, Span};

/// How long a callback that could not be undone waits between tries of a reader that has nothing.
const PAUSES_IN_MS: [u64; 10] = [0, 0, 1, 2, 4, 8, 16, 32, 64, 128];

pub(super) struct Loan<'a, S: Growable + ?Sized> {
    pub window: &'a Window<S>,
    pub extent: Extent,
    pub limit: Limit,
    pub can_undo: bool,
    /// A lexer is `Send` and `Sync`, though a reader need not be.
    pub intake: Mutex<Confined<'a, Intake<dyn Read + 'a>>>,
    /// Whether the callback has asked for more than its match.
    pub has_looked: AtomicBool,
    pub growth: OnceLock<Box<Growth<S>>>,
}

/// What there is once the callback has had to wait.
pub(super) struct Growth<S: Growable + ?Sized> {
    pub annex: Annex<S>,
    pub state: Mutex<State>,
}

pub(super) enum State {
    Open,
    Ended,
    /// Invalid bytes follow. To a callback that only peeks, the text ends there.
    Broken,
    /// The need could not be met: for this reason, or because it arose on another thread.
    Halted(Needed<Vec<u8>>, Option<Failure>),
}

/// What a halted callback unwinds with.
struct Halt;

/// Runs a callback. `None` if it was halted.
#[inline(always)]
pub(super) fn guard<R>(callback: impl FnOnce() -> R) -> Option<R> {
    match panic::catch_unwind(AssertUnwindSafe(callback)) {
        Ok(result) => Some(result),
        Err(payload) if payload.is::<Halt>() => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}

pub(super) fn halt() -> ! {
    panic::resume_unwind(Box::new(Halt))
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<S: Growable + ?Sized> Loan<'_, S> {
    /// Whether the callback looked past its match, and what it had to read for that.
    #[inline(always)]
    pub fn close(self) -> (bool, Option<Box<Growth<S>>>) {
        (self.has_looked.into_inner(), self.growth.into_inner())
    }

    /// Reads until `need` is met. The error is `None` on a thread that may not use the reader.
    fn wait(
        &self,
        annex: &Annex<S>,
        state: &mut State,
        need: &mut Needed<&[u8]>,
    ) -> Result<(), Option<Failure>> {
        let mut intake = lock(&self.intake);
        let all_pauses = if self.can_undo { [].iter() } else { PAUSES_IN_MS.iter() };
        let mut pauses = all_pauses.clone();
        let only_peeks = matches!(need, Needed::Line(_) | Needed::Scan(_));
        loop {
            let extent = match state {
                State::Ended => Extent::Whole,
                State::Broken if only_peeks => Extent::Whole,
                _ => Extent::Partial,
            };
            if annex.inspect(|text| need.is_met(text.__bytes(), extent)) {
                return Ok(());
            }
            let intake = intake.get().ok_or(None)?;
            match intake.read(self.window.base + annex.inspect(S::len), self.limit) {
                Ok(Some(more)) => {
                    annex.append(more);
                    pauses = all_pauses.clone();
                }
                Ok(None) => *state = State::Ended,
                Err(Failure::Encoding(_)) if only_peeks => *state = State::Broken,
                Err(Failure::Reader(error)) => {
                    let is_early =
                        matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut);
                    match pauses.next().filter(|_| is_early && !cfg!(target_family = "wasm")) {
                        Some(&pause) => std::thread::sleep(Duration::from_millis(pause)),
                        None => return Err(Some(Failure::Reader(error))),
                    }
                }
                Err(failure) => return Err(Some(failure)),
            }
        }
    }
}

impl<S: Growable + ?Sized> Hook<S> for Loan<'_, S> {
    fn base(&self) -> usize {
        self.window.base
    }

    fn require(&self, need: &mut Needed<&[u8]>) -> bool {
        self.has_looked.store(true, Relaxed);
        if self.growth.get().is_none() && need.is_met(self.window.bytes(), self.extent) {
            return true;
        }
        let Growth { annex, state } = &**self.growth.get_or_init(|| {
            Box::new(Growth {
                annex: Annex::new(self.window.text()),
                state: Mutex::new(State::Open),
            })
        });
        let mut state = lock(state);
        if !matches!(*state, State::Halted(..)) {
            match self.wait(annex, &mut state, need) {
                Ok(()) => return true,
                Err(failure) => *state = State::Halted(need.moved(<[u8]>::to_vec, 0), failure),
            }
        }
        drop(state);
        // Stop the callback before it acts on a wrong answer. Without unwinding it has to run on.
        if cfg!(panic = "unwind") {
            halt();
        }
        false
    }

    fn inspect(&self, look: &mut dyn FnMut(&S, Extent)) {
        let Some(growth) = self.growth.get() else { return look(self.window.text(), self.extent) };
        let has_ended = matches!(*lock(&growth.state), State::Ended | State::Broken);
        growth
            .annex
            .inspect(|text| look(text, if has_ended { Extent::Whole } else { Extent::Partial }));
    }

    fn piece(&self, range: Span) -> &S {
        match (self.window.text().part(range.clone()), self.growth.get()) {
            (None, Some(growth)) => growth.annex.piece(range),
            (piece, _) => piece.expect("a span lies on boundaries of the buffer"),
        }
    }

    fn position(&self, offset: usize) -> Position {
        let position = |text: &S| self.window.position(text.__bytes(), offset);
        match self.growth.get() {
            None => position(self.window.text()),
            Some(growth) => growth.annex.inspect(position),
        }
    }
}
