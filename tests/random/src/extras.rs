//! The reference's extras in the three kinds of memory that streams and lists treat differently.

use std::cell::Cell;
use std::rc::Rc;

use lexer_reference::Calls;

pub type Plain = Extras<Cell<Calls>>;
pub type Heap = Extras<Box<Cell<Calls>>>;
/// A clone of these undoes nothing.
pub type Shared = Extras<Rc<Cell<Calls>>>;

/// Names one of the types above.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Memory {
    Plain,
    Heap,
    Shared,
}

/// A grammar's `restore_extras`.
#[derive(Clone, Copy, Debug)]
pub enum Restore {
    Always,
    Never,
    Default,
}

thread_local! {
    /// How often extras have been cloned.
    pub static CLONES: Cell<usize> = const { Cell::new(0) };
}

#[derive(Default, PartialEq)]
pub struct Extras<S> {
    store: S,
    /// Set in a clone that a callback makes.
    pub is_peek: bool,
}

impl<S: Clone> Clone for Extras<S> {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self { store: self.store.clone(), is_peek: self.is_peek }
    }
}

/// Lets `morph` go between any two kinds.
macro_rules! convert {
    ($($From:ident => $($To:ident)*;)*) => {$($(
        impl From<$From> for $To {
            fn from(extras: $From) -> Self {
                Self::new(extras.calls())
            }
        }
    )*)*};
}

convert!(Plain => Heap Shared; Heap => Plain Shared; Shared => Plain Heap;);

impl<S: std::borrow::Borrow<Cell<Calls>> + From<Cell<Calls>>> Extras<S> {
    pub fn new(calls: Calls) -> Self {
        Self { store: Cell::new(calls).into(), is_peek: false }
    }

    pub fn calls(&self) -> Calls {
        self.store.borrow().get()
    }

    /// Does nothing in a peek.
    pub fn update<R: Default>(&mut self, change: impl FnOnce(&mut Calls) -> R) -> R {
        let mut calls = self.calls();
        let result = if self.is_peek { R::default() } else { change(&mut calls) };
        self.store.borrow().set(calls);
        result
    }
}
