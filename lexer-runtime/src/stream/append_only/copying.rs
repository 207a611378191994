//! Safe code cannot write beside a borrow, so this hands out copies of just what is asked for.

use alloc::boxed::Box;
use std::sync::{Mutex, OnceLock};

use super::copy;
use crate::support::lock::{into_inner, lock};
use crate::text::Span;
use crate::text::growable::Growable;

type Segment<O> = OnceLock<Box<[OnceLock<O>]>>;

pub(in crate::stream) struct AppendOnly<S: Growable + ?Sized> {
    state: Mutex<State<S::Owned>>,
    /// Copy `n`, from 1, is in segment `n.ilog2()`.
    segments: [Segment<S::Owned>; usize::BITS as usize],
}

struct State<O> {
    text: O,
    copies: usize,
    /// What the last copy holds.
    copied: Option<Span>,
}

impl<S: Growable + ?Sized> AppendOnly<S> {
    pub fn new(text: S::Owned) -> Self {
        let state = State { text, copies: 0, copied: None };
        AppendOnly { state: Mutex::new(state), segments: core::array::from_fn(|_| OnceLock::new()) }
    }

    pub fn append(&self, more: &S) {
        S::append(&mut lock(&self.state).text, more);
    }

    pub fn inspect<R>(&self, look: impl FnOnce(&S) -> R) -> R {
        look(lock(&self.state).text.as_ref())
    }

    pub fn part(&self, range: Span) -> &S {
        let State { text, copies, copied } = &mut *lock(&self.state);
        let text: &S = (*text).as_ref();
        let held = match copied.clone() {
            Some(held) if held.start <= range.start && range.end <= held.end => held,
            _ => {
                *copies += 1;
                // The room to spare serves the next parts, as a token grows.
                let end = text.find_boundary(text.len().min(range.end + range.len() + 1024));
                copied.insert(range.start..end).clone()
            }
        };
        let size = 1 << copies.ilog2();
        let segment = self.segments[copies.ilog2() as usize]
            .get_or_init(|| (0..size).map(|_| OnceLock::new()).collect());
        let stored =
            segment[*copies - size].get_or_init(|| copy(part(text, held.clone()), held.len()));
        part(stored.as_ref(), range.start - held.start..range.end - held.start)
    }

    pub fn into_text(self) -> S::Owned {
        into_inner(self.state).text
    }
}

fn part<S: Growable + ?Sized>(text: &S, range: Span) -> &S {
    text.part(range).expect("the span is in range")
}
