//! When a stream copies its extras, so that a callback that runs out of input can be undone.
//!
//! A reader that blocks never makes that necessary, and copying a symbol table before every name
//! would take quadratic time. So extras that own memory are copied only once the input has failed
//! to come, and only for the callbacks that may need it.

use alloc::vec::Vec;

use crate::grammar::Action;
use crate::lexer::lex::Footprint;

/// A function that the derive cannot see into is taken never to look past its match, if it has
/// not in this many runs.
const PROBATION: u16 = 256;

/// Plain data up to this size costs less to copy than to reason about.
const SMALL: usize = 256;

pub(super) enum Undo<X> {
    Needless,
    Copy(X),
    Impossible,
}

#[derive(Clone, Copy)]
enum Habit {
    /// So many runs have kept to their match.
    Keeps(u16),
    Looks,
}

#[derive(Default)]
pub(super) struct Savepoints {
    /// By action.
    habits: Vec<Habit>,
}

impl Savepoints {
    #[inline(always)]
    pub fn save<X: Clone>(
        &mut self,
        action: Action,
        footprint: Footprint,
        is_fickle: bool,
        has_line: impl FnOnce() -> bool,
        extras: &X,
    ) -> Undo<X> {
        if size_of::<X>() == 0 || footprint == Footprint::Never {
            return Undo::Needless;
        }
        let is_wanted = match footprint {
            _ if !core::mem::needs_drop::<X>() && size_of::<X>() <= SMALL => true,
            _ if !is_fickle => false,
            Footprint::Line => !has_line(),
            Footprint::Unknown => self.is_suspect(action),
            _ => true,
        };
        if is_wanted { Undo::Copy(extras.clone()) } else { Undo::Impossible }
    }

    fn is_suspect(&mut self, action: Action) -> bool {
        match self.habit(action) {
            Habit::Keeps(PROBATION) => return false,
            Habit::Keeps(runs) => *runs += 1,
            Habit::Looks => {}
        }
        true
    }

    /// The action's callback has looked past its match.
    pub fn note(&mut self, action: Action) {
        *self.habit(action) = Habit::Looks;
    }

    fn habit(&mut self, action: Action) -> &mut Habit {
        let index = usize::from(action.0);
        if index >= self.habits.len() {
            self.habits.resize(index + 1, Habit::Keeps(0));
        }
        &mut self.habits[index]
    }
}
