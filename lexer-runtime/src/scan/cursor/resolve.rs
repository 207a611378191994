//! Deferred tokens: calls the exact scanner, merges errors, passes a byte-order mark, and leaves a
//! mode that has `otherwise`.

use super::Cursor;
use crate::grammar::memo_table::MemoTable;
use crate::grammar::modes::{ModeChange, Modes};
use crate::grammar::{Action, Grammar, ModeId, Unmatched};
use crate::scan::exact::{Adviser, Goal, Scanned, Scanner};
use crate::scan::input::Input;
use crate::scan::thread::{ThreadEnd, Wait};
use crate::text::{Bom, Extent};

/// What lies at the cursor.
#[derive(Clone, Copy)]
pub(crate) enum Resolved {
    Match(Action),
    /// With what became of the last try to match.
    Unmatched(ThreadEnd),
    End,
}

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
        mut adviser: Option<Adviser>,
    ) -> Result<Resolved, Incomplete> {
        let (start, mode, otherwise) = (self.place.start, self.mode(), self.otherwise());
        let (mut errors_end, mut ending) = (start + unmatched, ThreadEnd::Dead);
        let (end, resolved) = loop {
            let goal = if errors_end == start { Goal::Longest } else { Goal::Any };
            let is_stripped =
                G::BOM == Bom::Strip && errors_end == 0 && self.may_start_with_bom(text);
            let scanned = match is_stripped {
                true => Scanned::Error(ThreadEnd::Dead, 0),
                false => match self.exact_token(text, errors_end, mode, goal, &mut adviser) {
                    Ok(scanned) => scanned,
                    Err(wait) => break (start, Err(wait)),
                },
            };
            match scanned {
                Scanned::Match(action, end) if errors_end == start => {
                    break (end, Ok(Resolved::Match(action)));
                }
                Scanned::End if errors_end == start => break (start, Ok(Resolved::End)),
                Scanned::Match(..) | Scanned::End => {
                    break (errors_end, Ok(Resolved::Unmatched(ending)));
                }
                Scanned::Error(..) if errors_end == 0 && self.may_start_with_bom(text) => {
                    if text.len() < Bom::BYTES.len() {
                        break (start, Err(Wait::Input));
                    }
                    self.place.origin = Bom::BYTES.len() as u8;
                    break (Bom::BYTES.len(), Ok(Resolved::Match(Action::SKIP)));
                }
                Scanned::Error(..) if otherwise.is_some() => {
                    otherwise.into_iter().for_each(|change| _ = self.change_mode(change));
                    break (start, Ok(Resolved::Match(Action::SKIP)));
                }
                Scanned::Error(last, end) if self.unmatched().merges() => {
                    let singles = &G::SINGLES[usize::from(mode.0) * 256..];
                    errors_end = self.scanner(text).next_start(end, mode, singles);
                    ending = if errors_end == end { last } else { ThreadEnd::Dead };
                }
                Scanned::Error(ending, end) => break (end, Ok(Resolved::Unmatched(ending))),
            }
        };
        self.set_end(end);
        resolved.map_err(|wait| Incomplete {
            unmatched: errors_end - start,
            ..self.incomplete(text, wait)
        })
    }

    /// The change of mode to make where no rule matches, unless that is a pop with nothing to pop.
    #[inline(always)]
    pub fn otherwise(&self) -> Option<ModeChange> {
        let change = G::otherwise(self.mode())?;
        (!matches!(change, ModeChange::Pop) || !self.modes.below().is_empty()).then_some(change)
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

    fn exact_token(
        &mut self,
        text: &[u8],
        start: usize,
        mode: ModeId,
        goal: Goal,
        adviser: &mut Option<Adviser>,
    ) -> Result<Scanned, Wait> {
        let mut scanner = self.scanner(text);
        scanner.goal = goal;
        scanner.adviser = adviser.as_mut().map(|advise| &mut **advise as Adviser);
        let scanned =
            self.memo.lend(|overshoots, known| scanner.token(overshoots, known, start, mode));
        // A scan that the memo cut short depends on what earlier ones read.
        self.place.reach = self.place.reach.max(scanner.reach).max(self.memo.reach());
        scanned
    }

    fn may_start_with_bom(&self, text: &[u8]) -> bool {
        let cut_short = self.place.extent == Extent::Partial && Bom::BYTES.starts_with(text);
        G::BOM != Bom::Keep && (cut_short || text.starts_with(Bom::BYTES))
    }

    fn scanner<'t>(&self, text: &'t [u8]) -> Scanner<'t> {
        // `otherwise` gives back all that a failed scan has read, so the memo must know of that.
        let unmatched = if self.otherwise().is_some() { Unmatched::Char } else { self.unmatched() };
        Scanner::new(const { &G::AUTOMATON }, unmatched, self.input(text))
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
            && (G::BOM == Bom::Strip
                || matches!(
                    self.exact_token(text, 0, ModeId::INITIAL, Goal::Any, &mut None),
                    Ok(Scanned::Error(..))
                ))
        {
            self.place.origin = Bom::BYTES.len() as u8;
        }
    }
}
