//! When a stream saves its extras, so that a callback can be undone.
//!
//! Saving a symbol table before every name would take quadratic time. So extras that own memory are
//! saved only for the callbacks that have shown that they may run out of input.

use alloc::vec::Vec;

use crate::grammar::Action;

/// A callback is judged by this many runs.
const PROBATION: u16 = 256;

/// How far a callback has looked.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    #[default]
    Token,
    /// At the rest of the line on which its match ends.
    Line,
    Further,
}

#[derive(Clone, Copy, Default)]
struct Habit {
    runs: u16,
    reach: Reach,
}

/// By action.
#[derive(Default)]
pub(super) struct Habits(Vec<Habit>);

impl Habits {
    /// A copy of `extras`, if it is cheap or `action` may look past what is `buffered`.
    #[inline]
    pub fn save<X: Clone>(&mut self, action: Action, buffered: Reach, extras: &X) -> Option<X> {
        if core::mem::needs_drop::<X>() {
            let habit = self.of(action);
            if habit.runs < PROBATION {
                habit.runs += 1;
            } else if habit.reach <= buffered {
                return None;
            }
        }
        Some(extras.clone())
    }

    pub fn note(&mut self, action: Action, reach: Reach) {
        let habit = self.of(action);
        habit.reach = habit.reach.max(reach);
    }

    #[inline]
    fn of(&mut self, action: Action) -> &mut Habit {
        let index = usize::from(action.0);
        if index >= self.0.len() {
            self.0.resize(index + 1, Habit::default());
        }
        &mut self.0[index]
    }
}
