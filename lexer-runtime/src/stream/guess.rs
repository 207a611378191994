//! When to clone the extras before a callback, for a grammar that has no `restore_extras`.
//!
//! No answer is always right. A reader that blocks never needs the clone, and cloning a symbol table
//! before every name would take quadratic time. So extras that own memory are cloned only once the
//! reader has failed, and only for the callbacks that seem to need it.

use alloc::vec::Vec;

use crate::grammar::Action;
use crate::lexer::lex::RestoreNeed;
use crate::support::cloning;

/// The derive cannot see into a named function. If one keeps to its match for this many runs, the
/// stream stops cloning the extras for it.
const QUIET_RUNS: u16 = 256;

#[derive(Default)]
pub(super) struct Guess {
    /// By action, how many runs have kept to their match. `None` once one has not.
    quiet_runs: Vec<Option<u16>>,
}

impl Guess {
    /// `has_line` tells whether the buffer holds the rest of the line.
    #[inline(always)]
    pub fn should_clone<Extras>(
        &mut self,
        action: Action,
        need: RestoreNeed,
        reader_has_failed: bool,
        has_line: impl FnOnce() -> bool,
    ) -> bool {
        match need {
            _ if cloning::is_cheap::<Extras>() => true,
            _ if !reader_has_failed => false,
            RestoreNeed::Line => !has_line(),
            RestoreNeed::Unknown => self.may_read_on(action),
            _ => true,
        }
    }

    /// Whether a run for which nothing was cloned asks the reader a second time after `WouldBlock`.
    /// That is worth it only where abandoning the run would visibly change the extras twice.
    #[inline(always)]
    pub fn should_ask_again(need: RestoreNeed) -> bool {
        need == RestoreNeed::Certain
    }

    /// The action's callback has read past its match.
    #[inline(always)]
    pub fn note_read(&mut self, action: Action, need: RestoreNeed) {
        if need == RestoreNeed::Unknown {
            *self.quiet_runs(action) = None;
        }
    }

    fn may_read_on(&mut self, action: Action) -> bool {
        match self.quiet_runs(action) {
            Some(QUIET_RUNS) => return false,
            Some(runs) => *runs += 1,
            None => {}
        }
        true
    }

    fn quiet_runs(&mut self, action: Action) -> &mut Option<u16> {
        let index = usize::from(action.0);
        if index >= self.quiet_runs.len() {
            self.quiet_runs.resize(index + 1, Some(0));
        }
        &mut self.quiet_runs[index]
    }
}
