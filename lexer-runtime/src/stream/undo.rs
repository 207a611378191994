//! The extras of a stream, and when they are saved so that a callback can be undone.

use alloc::vec::Vec;

use crate::grammar::Action;

/// A callback that has run this often without reading past its token is trusted not to. Saving
/// a symbol table before every name would take quadratic time.
const PROBATION: u16 = 256;

#[derive(Clone, Copy)]
enum Habit {
    /// It has run this often, within its token.
    Stays(u16),
    LooksAhead,
}

/// Knows, by action, which callbacks may have to be undone.
#[derive(Default)]
pub(super) struct Habits(Vec<Habit>);

impl Habits {
    /// A copy of `extras` if it is cheap or `action` may need it.
    #[inline]
    pub fn save<X: Clone>(&mut self, action: Action, extras: &X) -> Option<X> {
        if core::mem::needs_drop::<X>() {
            match self.of(action) {
                Habit::Stays(PROBATION) => return None,
                Habit::Stays(runs) => *runs += 1,
                Habit::LooksAhead => {}
            }
        }
        Some(extras.clone())
    }

    pub fn note_look_ahead(&mut self, action: Action) {
        *self.of(action) = Habit::LooksAhead;
    }

    #[inline]
    fn of(&mut self, action: Action) -> &mut Habit {
        let index = usize::from(action.0);
        if index >= self.0.len() {
            self.0.resize(index + 1, Habit::Stays(0));
        }
        &mut self.0[index]
    }
}
