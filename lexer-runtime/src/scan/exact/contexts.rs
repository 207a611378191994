//! Look-ahead: whether a rule's assertions and contexts hold where its match ends.

use super::{LONG_THREAD, Scanner};
use crate::grammar::automaton::{Accept, Candidate, Context};
use crate::scan::memo::Known;
use crate::scan::thread::{Thread, ThreadEnd, Wait};
use crate::support::steps;

impl Scanner<'_> {
    pub(super) fn holds(
        &mut self,
        candidate: &Candidate,
        offset: usize,
        mut known: Option<&mut Known>,
    ) -> Result<bool, Wait> {
        if !self.assertions_hold(candidate, offset)? {
            return Ok(false);
        }
        for context in candidate.contexts {
            let (entry, wanted) = match *context {
                Context::Present(entry) => (entry, true),
                Context::Absent(entry) => (entry, false),
            };
            let first = self.enter(entry, offset)?;
            if self.context(first, known.as_mut().map(|known| known.fork()))? != wanted {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether a context's thread matches.
    pub(super) fn context(
        &mut self,
        mut thread: Thread,
        mut known: Option<Known>,
    ) -> Result<bool, Wait> {
        let mut ask_at = thread.offset + LONG_THREAD;
        loop {
            if let Some(ending) = self.ask(thread, &mut ask_at) {
                return Ok(ending == ThreadEnd::Live);
            }
            if let Some(known) = &mut known {
                while known.offset < thread.offset {
                    self.step_known(known);
                }
                match known.get(thread) {
                    Some(ThreadEnd::Undecided) => return Err(Wait::Context(thread)),
                    Some(ending) => return Ok(ending == ThreadEnd::Live),
                    None => {}
                }
            }
            if self.ends_context(thread).map_err(|_| Wait::Context(thread))? {
                return Ok(true);
            }
            thread = match self.step(thread) {
                Some(next) => next,
                None if self.may_go_on(thread) => return Err(Wait::Context(thread)),
                None => return Ok(false),
            };
        }
    }

    fn ends_context(&self, thread: Thread) -> Result<bool, Wait> {
        match self.automaton.accept(thread.state) {
            Accept::Never => Ok(false),
            Accept::Always(_) => Ok(true),
            Accept::If(candidates) => self.assertions_hold(&candidates[0], thread.offset),
        }
    }

    /// Brings the memo to `offset`, adding how every context ends from every offset on the way.
    ///
    /// Were only the contexts that a rule asks about remembered, those asked about past the
    /// token's end would be lost with the scan's copy of the memo, and be read again each time.
    pub(super) fn catch_up(&mut self, known: &mut Known, offset: usize) {
        while known.offset < offset {
            self.step_known(known);
            for entry in self.automaton.contexts.clone() {
                let Ok(first) = self.enter(entry, known.offset) else { continue };
                let ending = match self.context(first, Some(known.fork())) {
                    Ok(true) => ThreadEnd::Live,
                    Ok(false) => ThreadEnd::Dead,
                    Err(_) => ThreadEnd::Undecided,
                };
                known.insert(first.state, ending);
            }
        }
    }

    fn step_known(&mut self, known: &mut Known) {
        let width = known.width();
        steps::count(width);
        self.fuel = self.fuel.saturating_sub(width);
        let (class, offset) = self.classify(known.offset);
        known.step(offset, |thread| {
            let is_context = thread.state.0 < self.automaton.token_states;
            if is_context && self.ends_context(thread).unwrap_or(true) {
                None
            } else {
                self.automaton.next(thread.state, class)
            }
        });
    }

    fn assertions_hold(&self, candidate: &Candidate, offset: usize) -> Result<bool, Wait> {
        Ok(candidate.boundaries == Candidate::ANYWHERE
            || candidate.boundaries >> self.boundary(offset)?.0 & 1 == 1)
    }
}
