//! What a token list tells the scanner about long threads, and asks of it.

use super::Scanner;
#[cfg(feature = "alloc")]
use super::{Budget, Goal, Halt};
use crate::scan::thread::{Thread, ThreadEnd};
#[cfg(feature = "alloc")]
use crate::{grammar::memo_table::MemoWord, scan::memo::Known, scan::thread::Wait};

/// A thread that has gone this many bytes with no match is shown to the scanner's adviser.
pub(crate) const LONG_THREAD: usize = 128;

/// A token list remembers how long threads end, and so can cut them short.
pub(crate) type Adviser<'a> = &'a mut dyn FnMut(Thread) -> Advice;

#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "nothing gives advice"))]
pub(crate) enum Advice {
    /// The thread ends like this, with no further token.
    Stop(ThreadEnd),
    /// Follow it to this offset, and ask again.
    AskAt(usize),
}

impl Scanner<'_> {
    /// How `thread` ends, if it has come to `ask_at` and the adviser knows.
    #[inline]
    pub(super) fn ask(&mut self, thread: Thread, ask_at: &mut usize) -> Option<ThreadEnd> {
        if thread.offset >= *ask_at {
            match self.adviser.as_mut().map(|advise| advise(thread)) {
                Some(Advice::Stop(ending)) => return Some(ending),
                Some(Advice::AskAt(offset)) => *ask_at = offset,
                None => *ask_at = usize::MAX,
            }
        }
        None
    }

    /// How a thread ends, or `None` if it comes to a token. `room` is for [`Known::new`].
    #[cfg(feature = "alloc")]
    pub fn end_of(
        &mut self,
        thread: Thread,
        room: &mut [MemoWord],
    ) -> Result<Option<ThreadEnd>, Wait> {
        if thread.state.0 < self.automaton.token_states {
            let matches = self.look_ahead(thread, None).map_err(Halt::into_wait)?;
            return Ok(Some(if matches { ThreadEnd::Live } else { ThreadEnd::Dead }));
        }
        self.goal = Goal::Any;
        // Only look-ahead at one place after another takes more steps, and that needs a memo.
        let budget = Budget { steps: 32 * LONG_THREAD, ..Budget::UNLIMITED };
        let walk = match self.walk_within(budget, thread, None)? {
            Some(walk) => walk,
            None => self.walk(thread, Known::new(room, thread.offset)).map_err(Halt::into_wait)?,
        };
        Ok(walk.best.is_none().then_some(walk.ending))
    }
}
