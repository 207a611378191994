//! Whether a rule's anchors and look-ahead hold where its match ends.
//!
//! Each look-ahead pattern has an entry in the automaton, and is followed as a thread of its own.

use super::{Halt, LONG_THREAD, Scanner};
use crate::grammar::Action;
use crate::grammar::automaton::{Accept, Candidate, LookAhead, Verdict};
use crate::scan::memo::Known;
use crate::scan::thread::{Thread, ThreadEnd, Wait};
use crate::support::steps;

impl Scanner<'_> {
    /// The action of the best rule that matches up to `thread` and whose look-ahead holds.
    #[inline]
    pub(super) fn accept(
        &mut self,
        thread: Thread,
        mut known: Option<&mut Known>,
    ) -> Result<Option<Action>, Halt> {
        let candidates = match self.automaton.accept(thread.state) {
            Accept::Never => return Ok(None),
            Accept::Always(action) => return Ok(Some(action)),
            Accept::If(candidates) => candidates,
        };
        for candidate in candidates {
            if let Verdict::Token(action) = candidate.verdict {
                if self.holds(candidate, thread.offset, known.as_deref_mut())? {
                    return Ok(Some(action));
                }
            }
        }
        Ok(None)
    }

    /// `thread`, which has stepped from `last`, less the ways in which lazy rules would go on if they
    /// did not end here.
    #[inline]
    pub(super) fn commit(
        &mut self,
        last: Thread,
        mut thread: Thread,
        mut known: Option<&mut Known>,
    ) -> Result<Thread, Halt> {
        let wait = |look_ahead| Err(Wait::Commit { token: last, look_ahead }.into());
        'states: while let Accept::If(candidates) = self.automaton.accept(thread.state) {
            for candidate in candidates {
                let Verdict::Commit(entry) = candidate.verdict else { break };
                match self.holds(candidate, thread.offset, known.as_deref_mut()) {
                    Ok(false) => continue,
                    Ok(true) => thread.state = self.start_state(entry, 0),
                    Err(Halt::Incomplete(Wait::LookAhead(open))) => return wait(Some(open)),
                    Err(Halt::Incomplete(_)) => return wait(None),
                    Err(halt) => return Err(halt),
                }
                continue 'states;
            }
            break;
        }
        Ok(thread)
    }

    fn holds(
        &mut self,
        candidate: &Candidate,
        offset: usize,
        mut known: Option<&mut Known>,
    ) -> Result<bool, Halt> {
        if !self.anchors_hold(candidate, offset)? {
            return Ok(false);
        }
        for condition in candidate.look_aheads {
            let (entry, wanted) = match *condition {
                LookAhead::Present(entry) => (entry, true),
                LookAhead::Absent(entry) => (entry, false),
            };
            let first = self.enter(entry, offset)?;
            if self.look_ahead(first, known.as_mut().map(|known| known.fork()))? != wanted {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether a look-ahead's thread matches.
    pub(super) fn look_ahead(
        &mut self,
        mut thread: Thread,
        mut known: Option<Known>,
    ) -> Result<bool, Halt> {
        let mut ask_at = thread.offset + LONG_THREAD;
        loop {
            self.budget.check()?;
            let ending = self.ask(thread, &mut ask_at).or_else(|| {
                let known = known.as_mut()?;
                while known.offset < thread.offset {
                    self.step_known(known);
                }
                known.get(thread)
            });
            let wait = Wait::LookAhead(thread);
            match ending {
                Some(ThreadEnd::Undecided) => return Err(wait.into()),
                Some(ending) => return Ok(ending == ThreadEnd::Live),
                None if self.has_matched(thread).map_err(|_| wait)? => return Ok(true),
                None => {}
            }
            thread = match self.step(thread) {
                Some(next) => next,
                None if self.may_go_on(thread) => return Err(wait.into()),
                None => return Ok(false),
            };
        }
    }

    /// Whether a look-ahead's thread has come to a match.
    fn has_matched(&self, thread: Thread) -> Result<bool, Wait> {
        match self.automaton.accept(thread.state) {
            Accept::Never => Ok(false),
            Accept::Always(_) => Ok(true),
            Accept::If(candidates) => self.anchors_hold(&candidates[0], thread.offset),
        }
    }

    /// Brings the memo to `offset`, adding how each unbounded look-ahead ends from each offset passed.
    ///
    /// Were only the look-aheads that a rule asks about remembered, those asked about past the
    /// token's end would be lost with the walk's copy of the memo, and be read again each time.
    pub(super) fn catch_up(&mut self, known: &mut Known, offset: usize) -> Result<(), Halt> {
        while known.offset < offset {
            self.step_known(known);
            for &entry in self.automaton.unbounded {
                let Ok(first) = self.enter(entry, known.offset) else { continue };
                let ending = match self.look_ahead(first, Some(known.fork())) {
                    Ok(true) => ThreadEnd::Live,
                    Ok(false) => ThreadEnd::Dead,
                    Err(Halt::Incomplete(_)) => ThreadEnd::Undecided,
                    Err(halt) => return Err(halt),
                };
                known.insert(first.state, ending);
            }
        }
        Ok(())
    }

    fn step_known(&mut self, known: &mut Known) {
        let width = known.width();
        steps::count(width);
        self.budget.spend(width);
        let (class, offset) = self.classify(known.offset);
        known.step(offset, |thread| {
            let is_look_ahead = thread.state.0 < self.automaton.token_states;
            if is_look_ahead && self.has_matched(thread).unwrap_or(true) {
                None
            } else {
                self.automaton.next(thread.state, class)
            }
        });
    }

    fn anchors_hold(&self, candidate: &Candidate, offset: usize) -> Result<bool, Wait> {
        Ok(candidate.boundaries == Candidate::ANYWHERE
            || candidate.boundaries >> self.boundary(offset)?.0 & 1 == 1)
    }
}
