//! Grows into spare capacity, and keeps each allocation that it outgrows. Those double in size, so
//! time and memory are linear.

use alloc::vec::Vec;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::text::Span;
use crate::text::growable::Growable;

pub(in crate::stream) struct Annex<S: Growable + ?Sized>(Mutex<Allocations<S::Owned>>);

struct Allocations<O> {
    current: O,
    outgrown: Vec<O>,
}

impl<S: Growable + ?Sized> Annex<S> {
    pub fn new(text: &S) -> Self {
        Annex(Mutex::new(Allocations { current: roomy_copy(text, 0), outgrown: Vec::new() }))
    }

    pub fn append(&self, more: &S) {
        let Allocations { current, outgrown } = &mut *self.lock();
        let text: &S = (*current).as_ref();
        if text.len() + more.len() > S::capacity(current) {
            let larger = roomy_copy(text, more.len());
            outgrown.push(core::mem::replace(current, larger));
        }
        S::append(current, more);
    }

    pub fn inspect<R>(&self, look: impl FnOnce(&S) -> R) -> R {
        look(self.lock().current.as_ref())
    }

    #[allow(unsafe_code)]
    pub fn piece(&self, range: Span) -> &S {
        let piece = self
            .inspect(|text| core::ptr::from_ref(text.part(range).expect("the span is in range")));
        // SAFETY: it points into the heap allocation of a `String` or `Vec`, which does not move
        // with its owner. `append` never lets one reallocate and writes only past its end, and none
        // is dropped or handed out until `self` is, which the returned borrow prevents.
        unsafe { &*piece }
    }

    pub fn into_text(self) -> S::Owned {
        self.0.into_inner().unwrap_or_else(PoisonError::into_inner).current
    }

    fn lock(&self) -> MutexGuard<'_, Allocations<S::Owned>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn roomy_copy<S: Growable + ?Sized>(text: &S, more: usize) -> S::Owned {
    let mut copy = S::with_capacity((text.len() + more).saturating_mul(2));
    S::append(&mut copy, text);
    copy
}
