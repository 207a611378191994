//! What becomes of text that no rule matches: errors that merge, a byte-order mark, `otherwise`.

use super::{Goal, Scanned, Scanner};
use crate::grammar::{Action, ModeId, Unmatched};
use crate::scan::memo::{Known, Reaches};
use crate::scan::thread::{ThreadEnd, Wait};
use crate::support::steps;
use crate::text::{Bom, Extent};

/// What lies at the cursor.
#[derive(Clone, Copy)]
pub(crate) enum Resolved {
    Match(Action),
    /// With what became of the last try to match.
    Unmatched(ThreadEnd),
    End,
}

/// All that the grammar says of unmatched text in one mode.
pub(crate) struct Policy {
    pub mode: ModeId,
    pub unmatched: Unmatched,
    /// Whether the lexer leaves the mode instead. The result is then an empty skip.
    pub has_otherwise: bool,
    pub bom: Bom,
    /// The mode's part of `Grammar::SINGLES`.
    pub singles: &'static [u8],
}

impl Scanner<'_> {
    /// What lies at `start`, where the text up to `end` is known to be unmatched. This moves `end`
    /// to the end of that, or after a wait to the end of the unmatched text so far.
    pub fn resolve(
        &mut self,
        (reaches, known): (&mut Reaches, &mut Known),
        policy: &Policy,
        start: usize,
        end: &mut usize,
    ) -> Result<Resolved, Wait> {
        let (text, mut ending) = (self.input.text, ThreadEnd::Dead);
        let is_cut_short = self.input.extent == Extent::Partial && Bom::BYTES.starts_with(text);
        let has_bom = policy.bom != Bom::Keep && (is_cut_short || text.starts_with(Bom::BYTES));
        loop {
            self.goal = if *end == start { Goal::Longest } else { Goal::Any };
            let scanned = match policy.bom {
                Bom::Strip if has_bom && *end == 0 => Scanned::Error(ThreadEnd::Dead, 0),
                _ => self.token(reaches, known, *end, policy.mode)?,
            };
            let (resolved, offset) = match scanned {
                Scanned::Match(action, offset) if *end == start => {
                    (Resolved::Match(action), offset)
                }
                Scanned::End if *end == start => (Resolved::End, start),
                Scanned::Match(..) | Scanned::End => (Resolved::Unmatched(ending), *end),
                Scanned::Error(..) if has_bom && *end == 0 => {
                    if text.len() < Bom::BYTES.len() {
                        return Err(Wait::Input);
                    }
                    self.input.origin = Bom::BYTES.len();
                    (Resolved::Match(Action::SKIP), Bom::BYTES.len())
                }
                Scanned::Error(..) if policy.has_otherwise => {
                    (Resolved::Match(Action::SKIP), start)
                }
                Scanned::Error(last, offset) if policy.unmatched.merges() => {
                    *end = self.next_start(offset, policy);
                    ending = if *end == offset { last } else { ThreadEnd::Dead };
                    continue;
                }
                Scanned::Error(ending, offset) => (Resolved::Unmatched(ending), offset),
            };
            *end = offset;
            return Ok(resolved);
        }
    }

    /// The first offset from `offset` on at which a token might start, as far as one character can tell.
    fn next_start(&self, mut offset: usize, policy: &Policy) -> usize {
        while let Some(&byte) = self.input.text.get(offset) {
            if u16::from(policy.singles[usize::from(byte)]) == Action::SKIP.0 {
                steps::count(1);
                offset += 1;
                continue;
            }
            let (class, after) = self.classify(offset);
            match self.enter_mode(policy.mode, offset) {
                Ok(first) if self.automaton.next(first.state, class).is_none() => offset = after,
                _ => break,
            }
        }
        offset
    }
}
