//! Deferred tokens: calls the exact scanner, merges errors and passes a byte-order mark.

use super::Cursor;
use crate::LexError;
use crate::grammar::{Action, Bom, Grammar, ModeId, Unmatched};
use crate::scan::exact::{Goal, Scanned, Scanner};
use crate::scan::input::{Extent, Input};
use crate::scan::thread::Wait;

/// The exact scanner's word on a deferred token.
pub(crate) enum Resolved {
    Match(Action),
    Unmatched(LexError),
    End,
    Starved(
        #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a stream resumes"))]
        Starved,
    ),
}

/// A partial text ended before the token could be decided.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a stream resumes"))]
pub(crate) struct Starved {
    pub wait: Wait,
    /// Under `unmatched = run`, the bytes already known to be one error.
    pub unmatched: usize,
}

impl<G: Grammar> Cursor<G> {
    /// Decides the deferred token. `unmatched` resumes from [`Starved::unmatched`].
    #[inline(always)]
    pub fn resolve(&mut self, text: &[u8], unmatched: usize) -> Resolved {
        if self.place.start == text.len() && self.place.extent == Extent::Whole {
            return Resolved::End;
        }
        self.scan_exactly(text, unmatched)
    }

    #[cold]
    #[inline(never)]
    fn scan_exactly(&mut self, text: &[u8], unmatched: usize) -> Resolved {
        let start = self.place.start;
        let mut errors_end = start + unmatched;
        let mut kind = LexError::Unmatched;
        let (end, resolved) = loop {
            let starved =
                |wait| (start, Resolved::Starved(Starved { wait, unmatched: errors_end - start }));
            let goal = if errors_end == start { Goal::Longest } else { Goal::Any };
            let scanned = match self.exact_token(text, errors_end, self.mode(), goal) {
                Ok(scanned) => scanned,
                Err(wait) => break starved(wait),
            };
            match scanned {
                Scanned::Match(action, end) if errors_end == start => {
                    break (end, Resolved::Match(action));
                }
                Scanned::Match(..) | Scanned::End => break (errors_end, Resolved::Unmatched(kind)),
                Scanned::Error(..) if errors_end == 0 && self.may_start_with_bom(text) => {
                    if text.len() < Bom::BYTES.len() {
                        break starved(Wait::Input);
                    }
                    self.place.origin = Bom::BYTES.len() as u8;
                    break (Bom::BYTES.len(), Resolved::Match(Action::SKIP));
                }
                Scanned::Error(last, end) if G::UNMATCHED == Unmatched::Run => {
                    (kind, errors_end) = (last, end)
                }
                Scanned::Error(kind, end) => break (end, Resolved::Unmatched(kind)),
            }
        };
        self.set_end(end);
        resolved
    }

    fn exact_token(
        &mut self,
        text: &[u8],
        start: usize,
        mode: ModeId,
        goal: Goal,
    ) -> Result<Scanned, Wait> {
        let mut scanner = self.scanner(text);
        scanner.goal = goal;
        self.memo.lend(|overshoots, known| scanner.token(overshoots, known, start, mode))
    }

    fn may_start_with_bom(&self, text: &[u8]) -> bool {
        let cut_short = self.place.extent == Extent::Partial && Bom::BYTES.starts_with(text);
        G::BOM == Bom::Skip && (cut_short || text.starts_with(Bom::BYTES))
    }

    pub fn scanner<'t>(&self, text: &'t [u8]) -> Scanner<'t> {
        let input = Input { text, origin: self.place.origin.into(), extent: self.place.extent };
        Scanner::new(const { &G::AUTOMATON }, G::UNMATCHED, input)
    }

    /// Lets `^` hold after a byte-order mark that lexing from the start would skip.
    pub fn pass_bom(&mut self, text: &[u8]) {
        if G::AUTOMATON.looks_behind
            && self.place.origin == 0
            && G::BOM.len_in(text) > 0
            && let Ok(Scanned::Error(..)) = self.exact_token(text, 0, ModeId::INITIAL, Goal::Any)
        {
            self.place.origin = Bom::BYTES.len() as u8;
        }
    }
}
