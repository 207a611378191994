//! Grows into spare capacity, and keeps each allocation that it outgrows. Those double in size, so
//! time and memory are linear.

use alloc::vec::Vec;
use std::sync::Mutex;

use super::copy;
use crate::support::lock::{into_inner, lock};
use crate::text::Span;
use crate::text::growable::Growable;

pub(in crate::stream) struct AppendOnly<S: Growable + ?Sized>(Mutex<Allocations<S::Owned>>);

struct Allocations<O> {
    current: O,
    outgrown: Vec<O>,
}

impl<S: Growable + ?Sized> AppendOnly<S> {
    pub fn new(text: S::Owned) -> Self {
        AppendOnly(Mutex::new(Allocations { current: text, outgrown: Vec::new() }))
    }

    pub fn append(&self, more: &S) {
        let Allocations { current, outgrown } = &mut *lock(&self.0);
        let text: &S = (*current).as_ref();
        if text.len() + more.len() > S::capacity(current) {
            let larger = copy(text, (text.len() + more.len()).saturating_mul(2));
            outgrown.push(core::mem::replace(current, larger));
        }
        S::append(current, more);
    }

    pub fn inspect<R>(&self, look: impl FnOnce(&S) -> R) -> R {
        look(lock(&self.0).current.as_ref())
    }

    #[allow(unsafe_code)]
    pub fn part(&self, range: Span) -> &S {
        let part = self
            .inspect(|text| core::ptr::from_ref(text.part(range).expect("the span is in range")));
        // SAFETY: it points into the heap allocation of a `String` or `Vec`, which does not move
        // with its owner. `append` never lets one reallocate and writes only past its end, and none
        // is dropped or handed out until `self` is, which the returned borrow prevents.
        unsafe { &*part }
    }

    pub fn into_text(self) -> S::Owned {
        into_inner(self.0).current
    }
}
