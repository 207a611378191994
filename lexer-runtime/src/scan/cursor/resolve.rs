//! Deferred tokens: hands them to the exact scanner, and moves the cursor to what that finds.

use super::{Cursor, Place};
use crate::grammar::memo_table::MemoTable;
use crate::grammar::modes::{ModeChange, Modes};
use crate::grammar::{Action, Grammar, Unmatched};
use crate::scan::exact::{Adviser, Policy, Resolved, Scanner};
use crate::scan::input::Input;
use crate::scan::thread::{ThreadEnd, Wait};
use crate::text::{Bom, Extent};

/// A partial text ended before the token could be decided.
#[derive(Clone, Copy)]
pub(crate) struct Incomplete {
    wait: Wait,
    /// The length of the text that was not enough.
    len: usize,
    /// Where errors merge, the bytes already known to be one.
    pub unmatched: usize,
    resume: fn(Input, Wait) -> Option<Wait>,
    origin: u8,
}

impl Incomplete {
    /// Follows the wait through the text that has arrived since, and says whether it is over.
    pub fn is_over(&mut self, text: &[u8]) -> bool {
        let input = Input { text, origin: self.origin.into(), extent: Extent::Partial };
        text.len() > self.len
            && (self.resume)(input, self.wait).map(|wait| self.wait = wait).is_none()
    }

    #[cfg(feature = "std")]
    pub fn rebase(&mut self, dropped: usize) {
        self.wait.rebase(dropped);
        self.len -= dropped;
        if dropped > 0 {
            self.origin = 0;
        }
    }
}

impl<G: Grammar> Cursor<G> {
    /// Settles what [`advance`](Self::advance) has found in `text`.
    #[inline(always)]
    pub fn resolve(&mut self, text: &[u8], action: Action) -> Result<Resolved, Incomplete> {
        if self.is_unmatched(text, action) {
            Ok(Resolved::Unmatched(ThreadEnd::Dead))
        } else if action.0 != Action::DEFER.0 && action.0 != Action::UNMATCHED.0 {
            Ok(Resolved::Match(action))
        } else if self.is_at_end(text) {
            Ok(Resolved::End)
        } else {
            self.scan_exactly(text, 0)
        }
    }

    /// Whether a fast scanner has found an error, and not a byte-order mark.
    #[inline(always)]
    pub fn is_unmatched(&self, text: &[u8], action: Action) -> bool {
        action.0 == Action::UNMATCHED.0 && (self.place.start > 0 || text[0] != Bom::BYTES[0])
    }

    /// Whether [`advance`](Self::advance) has found nothing more, and nothing is to come.
    #[inline(always)]
    pub fn is_at_end(&self, text: &[u8]) -> bool {
        self.place.start == text.len() && matches!(self.place.extent, Extent::Whole)
    }

    /// Decides the token at the cursor's start. `unmatched` resumes from [`Incomplete::unmatched`].
    #[inline(always)]
    pub fn scan_exactly(&mut self, text: &[u8], unmatched: usize) -> Result<Resolved, Incomplete> {
        self.scan_with_adviser(text, unmatched, None)
    }

    #[cold]
    #[inline(never)]
    pub fn scan_with_adviser(
        &mut self,
        text: &[u8],
        unmatched: usize,
        adviser: Option<Adviser>,
    ) -> Result<Resolved, Incomplete> {
        let (start, mode, otherwise) = (self.place.start, self.mode(), self.otherwise());
        let policy = Policy {
            mode,
            unmatched: self.unmatched(),
            has_otherwise: otherwise.is_some(),
            bom: G::BOM,
            singles: G::SINGLES.split_at(mode.0 as usize * 256).1,
        };
        // `otherwise` gives back all that a failed scan has read, so the memo must know of that.
        let extent = if policy.has_otherwise { Unmatched::Char } else { policy.unmatched };
        let mut scanner = Scanner::new(const { &G::AUTOMATON }, extent, self.input(text));
        if let Some(adviser) = adviser {
            scanner.adviser = Some(adviser);
        }
        let mut end = start + unmatched;
        let resolved = self
            .memo
            .lend(|reaches, known| scanner.resolve((reaches, known), &policy, start, &mut end));
        // A scan that the memo cut short depends on what earlier ones read.
        self.place.reach = self.place.reach.max(scanner.reach).max(self.memo.reach());
        self.place.origin = scanner.input.origin as u8;
        self.set_end(if resolved.is_ok() { end } else { start });
        if let (Ok(Resolved::Match(_)), Some(change), true) = (resolved, otherwise, end == start) {
            self.change_mode(change);
        }
        match resolved {
            Ok(resolved) => Ok(resolved),
            Err(wait) => Err(Incomplete { unmatched: end - start, ..self.incomplete(text, wait) }),
        }
    }

    /// The change of mode to make where no rule matches, unless that is a pop with nothing to pop.
    #[inline(always)]
    pub fn otherwise(&self) -> Option<ModeChange> {
        match G::otherwise(self.mode()) {
            Some(ModeChange::Pop) if self.modes.below().is_empty() => None,
            change => change,
        }
    }

    /// How far an error extends in the current mode.
    pub fn unmatched(&self) -> Unmatched {
        G::UNMATCHED_BY_MODE.get(usize::from(self.mode().0)).copied().unwrap_or(G::UNMATCHED)
    }

    pub fn incomplete(&self, text: &[u8], wait: Wait) -> Incomplete {
        Incomplete {
            wait,
            len: text.len(),
            unmatched: 0,
            resume: Self::resume,
            origin: self.place.origin,
        }
    }

    fn resume(input: Input, wait: Wait) -> Option<Wait> {
        let mut room = [G::MemoTable::NONE; 4];
        Scanner::new(const { &G::AUTOMATON }, G::UNMATCHED, input)
            .resume(wait, MemoTable::flatten(&mut room))
    }

    pub fn input<'t>(&self, text: &'t [u8]) -> Input<'t> {
        Input { text, origin: self.place.origin.into(), extent: self.place.extent }
    }

    /// After a seek, hides from `^` and look-behind a byte-order mark that lexing from the start
    /// would have skipped.
    #[inline]
    pub fn pass_bom(&mut self, text: &[u8]) {
        if (G::AUTOMATON.has_anchors || G::AUTOMATON.reverse.is_some())
            && self.place.origin == 0
            && (Bom::BYTES.len()..Bom::BYTES.len() + G::LOOK_BEHIND).contains(&self.place.end)
            && G::BOM.len_in(text) > 0
        {
            let mut fresh = Self::new(Place::new(self.place.extent));
            _ = fresh.scan_exactly(text, 0);
            self.place.origin = fresh.place.origin;
            self.place.reach = self.place.reach.max(fresh.place.reach);
        }
    }
}
