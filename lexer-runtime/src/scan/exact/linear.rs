//! When a token is scanned with the memo.
//!
//! A walk without the memo is the faster, so it comes first. Once two such walks have read far into
//! the same text, every token uses the memo until the lexer has passed all that they read.

use super::shortcuts::Budget;
use super::{Halt, Scanned, Scanner, Walk};
use crate::grammar::ModeId;
use crate::scan::memo::{Known, Reaches};
use crate::scan::thread::{Thread, Wait};
use crate::text::Extent;

/// Up to this many threads, the memo costs only a few times a plain scan.
const FEW_THREADS: usize = 4;

impl Scanner<'_> {
    /// Scans the token or error at `start`.
    pub(super) fn token(
        &mut self,
        reaches: &mut Reaches,
        known: &mut Known,
        start: usize,
        mode: ModeId,
    ) -> Result<Scanned, Wait> {
        if start == self.input.text.len() {
            return (self.input.extent == Extent::Whole).then_some(Scanned::End).ok_or(Wait::Input);
        }
        let first = self.enter_mode(mode, start)?;
        // How far this token's threads go decides whether it needs the memo.
        let earlier = core::mem::take(&mut self.reach);
        let scanned = self.token_from(first, reaches, known);
        self.reach = self.reach.max(earlier);
        scanned
    }

    fn token_from(
        &mut self,
        first: Thread,
        reaches: &mut Reaches,
        known: &mut Known,
    ) -> Result<Scanned, Wait> {
        let start = first.offset;
        if start >= reaches.with_memo {
            let long = known.long_overshoot();
            let budget = Budget { look_ahead: long, ..Budget::UNLIMITED };
            if let Some(walk) = self.walk_within(budget, first, None)? {
                let (scanned, end) = self.conclude(&walk, start);
                if self.reach.saturating_sub(end) <= long
                    || reaches.record_without_memo(start, self.reach)
                {
                    return Ok(scanned);
                }
            }
            known.restart(start);
        }
        let walked = self.walk_and_remember(first, known);
        reaches.with_memo = reaches.with_memo.max(self.reach);
        Ok(self.conclude(&walked.map_err(Halt::into_wait)?, start).0)
    }

    fn walk_and_remember(&mut self, first: Thread, known: &mut Known) -> Result<Walk, Halt> {
        self.catch_up(known, first.offset)?;
        self.memo_offset = known.offset;
        let walk = self.alternate(first, known)?;
        if let Some(failed) = walk.failed {
            self.catch_up(known, failed.offset)?;
            known.insert(failed.state, walk.ending);
        }
        Ok(walk)
    }

    /// Walks without the memo and with it in turn, with twice the steps each round. So it takes only
    /// a few times as long as the faster of the two.
    fn alternate(&mut self, first: Thread, known: &mut Known) -> Result<Walk, Halt> {
        let width = known.width();
        if width <= FEW_THREADS {
            return self.walk(first, Some(known.fork()));
        }
        let mut budget = Budget { steps: 4 * width, ..Budget::UNLIMITED };
        loop {
            if let Some(walk) = self.walk_within(budget, first, None)? {
                return Ok(walk);
            } else if let Some(walk) = self.walk_within(budget, first, Some(known.fork()))? {
                return Ok(walk);
            }
            budget.steps = budget.steps.saturating_mul(2);
        }
    }

    /// `None` if the walk passes the `budget`.
    pub(super) fn walk_within(
        &mut self,
        budget: Budget,
        first: Thread,
        known: Option<Known>,
    ) -> Result<Option<Walk>, Wait> {
        self.budget = budget;
        let walked = self.walk(first, known);
        self.budget = Budget::UNLIMITED;
        match walked {
            Ok(walk) => Ok(Some(walk)),
            Err(Halt::Incomplete(wait)) => Err(wait),
            Err(Halt::OverBudget) => Ok(None),
        }
    }
}
