//! What spares a walk its steps: a run of bytes that leave its state alone, an ending that is known
//! already, or a budget that it has passed.

use super::{Best, Goal, Halt, LONG_THREAD, Scanner};
use crate::grammar::Unmatched;
use crate::grammar::automaton::{Accept, State};
use crate::scan::memo::Known;
use crate::scan::thread::{Thread, ThreadEnd};
use crate::support::steps;

/// How much a walk may do before it gives up.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    /// Those of any thread count, in a look-ahead or in the memo too.
    pub steps: usize,
    /// How far a look-ahead may read past the token's thread.
    pub look_ahead: usize,
}

impl Budget {
    pub const UNLIMITED: Budget = Budget { steps: usize::MAX, look_ahead: usize::MAX };

    pub fn spend(&mut self, steps: usize) {
        self.steps = self.steps.saturating_sub(steps);
    }

    pub fn check(self) -> Result<(), Halt> {
        if self.steps == 0 { Err(Halt::OverBudget) } else { Ok(()) }
    }
}

/// What one walk keeps for its shortcuts.
pub(super) struct Shortcuts<'m> {
    /// The walk's own copy of the memo, if it uses one.
    pub known: Option<Known<'m>>,
    /// The first thread since the last match that the memo can take.
    pub failed: Option<Thread>,
    /// The offset at which to ask the adviser.
    ask_at: usize,
    last_state: Option<State>,
}

impl<'m> Shortcuts<'m> {
    pub fn new(first: Thread, known: Option<Known<'m>>, unmatched: Unmatched) -> Self {
        // An error that takes all that its thread reads must read it.
        let ask_at =
            if unmatched.takes_one_char() { first.offset + LONG_THREAD } else { usize::MAX };
        Shortcuts { known, failed: None, ask_at, last_state: None }
    }
}

impl Scanner<'_> {
    /// How `thread` ends, if it is known to come to no further match. Otherwise this may move it on,
    /// though never to the last offset at which its state accepts.
    #[inline]
    pub(super) fn take_shortcuts(
        &mut self,
        shortcuts: &mut Shortcuts,
        thread: &mut Thread,
        best: &Best,
    ) -> Result<Option<ThreadEnd>, Halt> {
        if matches!(*best, Ok(Some((_, end))) if end == thread.offset) {
            (shortcuts.failed, shortcuts.ask_at) = (None, thread.offset + LONG_THREAD);
            if self.goal == Goal::Any {
                return Ok(Some(ThreadEnd::Dead));
            }
        } else if shortcuts.failed.is_none() && thread.offset >= self.memo_offset {
            shortcuts.failed = shortcuts.last_state.and(Some(*thread));
        }
        self.budget.check()?;
        if self.reach.saturating_sub(thread.offset) > self.budget.look_ahead {
            return Err(Halt::OverBudget);
        }
        let last_state = shortcuts.last_state.replace(thread.state);
        if let Some(known) = &shortcuts.known {
            let rolls_back = !matches!(best, Ok(None)) || self.unmatched.takes_one_char();
            if let Some(ending) = known.get(*thread).filter(|_| rolls_back) {
                return Ok(Some(ending));
            }
        } else if last_state == Some(thread.state) {
            match self.automaton.accept(thread.state) {
                Accept::Never => *thread = self.run(*thread, shortcuts.ask_at),
                Accept::Always(_) => {
                    let end = self.run(*thread, usize::MAX).offset;
                    thread.offset = thread.offset.max(end - 1);
                    return Ok(None);
                }
                Accept::If(_) => {}
            }
        }
        Ok(self.ask(*thread, &mut shortcuts.ask_at))
    }

    /// Follows a thread over the ASCII on which its state loops, as most of a long token is.
    pub(super) fn run(&mut self, thread: Thread, until: usize) -> Thread {
        let text = self.input.text;
        let rest = &text[thread.offset..until.clamp(thread.offset, text.len())];
        let len =
            self.automaton.ascii_run(thread.state, &rest[..rest.len().min(self.budget.steps)]);
        self.budget.spend(len);
        steps::count(len);
        self.reach = self.reach.max(thread.offset + len);
        Thread { offset: thread.offset + len, ..thread }
    }
}
