//! The matching half of the driver: which scanner finds the next token, and where it lies.
//!
//! A token comes from the first of these that can give it: the batch, the back end, the exact
//! scanner. Only the last knows about errors, look-around and rollback over a varying distance.

use crate::LexError;
use crate::grammar::{Action, Bom, Grammar, Match, ModeId, Unmatched};
use crate::modes::{ModeChange, Modes};
use crate::scan::batch::Batch;
use crate::scan::exact::{Goal, Scanned, Scanner};
use crate::scan::input::{Extent, Input};
use crate::scan::memo::Memo;
use crate::scan::thread::Wait;
use crate::steps;

/// How often in a row callbacks may give a whole match back: enough to close every open mode.
const STALL_LIMIT: u16 = 256;

/// Where a lexer is, in terms that carry over to another grammar.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub start: usize,
    pub end: usize,
    pub extent: Extent,
    /// Where `^` first holds: 0, or after a skipped byte-order mark.
    pub origin: u8,
    pub end_token: EndToken,
    pub error_kind: LexError,
    pub stalls: Stalls,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EndToken {
    Due,
    Yielded,
}

/// Counts the matches given back since the lexer last got further than before.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stalls {
    offset: usize,
    count: u16,
}

impl Stalls {
    /// Counts one more at `offset`, unless that is one too many.
    pub fn and_one_at(self, offset: usize) -> Option<Stalls> {
        if offset > self.offset {
            Some(Stalls { offset, count: 1 })
        } else {
            (self.count < STALL_LIMIT).then_some(Stalls { count: self.count + 1, ..self })
        }
    }
}

impl Place {
    #[inline]
    pub fn new(extent: Extent) -> Place {
        Place {
            start: 0,
            end: 0,
            extent,
            origin: 0,
            end_token: EndToken::Due,
            error_kind: LexError::Unmatched,
            stalls: Stalls::default(),
        }
    }
}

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

/// What changes with every token.
///
/// A lexer lives in memory, and a value that one token stores and the next loads costs more than
/// a short token does. So `next` stores this last of all, where its paths have joined, which lets
/// the caller's loop keep it in registers.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    start: usize,
    end: usize,
    popped: usize,
}

pub(crate) struct Cursor<G: Grammar> {
    pub place: Place,
    modes: G::Modes,
    memo: Memo<G::Fates>,
    batch: Batch,
}

impl<G: Grammar> Clone for Cursor<G> {
    #[inline]
    fn clone(&self) -> Self {
        Cursor {
            place: self.place,
            modes: self.modes,
            memo: self.memo,
            batch: Batch::new(self.place.end),
        }
    }
}

impl<G: Grammar> Cursor<G> {
    const BATCHES: bool = Batch::AVAILABLE && G::BATCH.is_some();

    #[inline]
    pub fn new(place: Place) -> Self {
        Cursor { place, modes: Modes::INITIAL, memo: Memo::EMPTY, batch: Batch::new(place.end) }
    }

    /// Moves to the next match. After [`Action::DEFER`] the caller must [`resolve`](Self::resolve).
    #[inline(always)]
    pub fn advance(&mut self, text: &[u8]) -> Action {
        let (action, progress) = self.next_match(text);
        self.set_progress(progress);
        action
    }

    /// Like [`advance`](Self::advance), but the caller must [`set_progress`](Self::set_progress).
    #[inline(always)]
    pub fn next_match(&mut self, text: &[u8]) -> (Action, Progress) {
        if Self::BATCHES
            && let Some((Match { action, start, end }, popped)) = self.batch.peek()
        {
            return (action, Progress { start, end, popped });
        }
        let from = self.place.end;
        if let Some(action) = self.single(text, from) {
            return (action, Progress { start: from, end: from + 1, ..self.progress() });
        }
        let (action, end) = self.scan(text, from);
        (action, Progress { end, ..self.progress() })
    }

    #[inline(always)]
    pub fn progress(&self) -> Progress {
        Progress { start: self.place.start, end: self.place.end, popped: self.batch.popped }
    }

    #[inline(always)]
    pub fn set_progress(&mut self, progress: Progress) {
        (self.place.start, self.place.end) = (progress.start, progress.end);
        if Self::BATCHES {
            self.batch.popped = progress.popped;
        }
    }

    /// The action of a one-byte token, which is not worth a call.
    #[inline(always)]
    fn single(&self, text: &[u8], from: usize) -> Option<Action> {
        let action = Action(G::SINGLES[*text.get(from)? as usize].into());
        (action != Action::DEFER && self.mode() == ModeId::INITIAL).then_some(action)
    }

    /// Sets the start of the next match, and gives its action and end. This is the one copy of
    /// the back end's code.
    #[inline(never)]
    fn scan(&mut self, text: &[u8], from: usize) -> (Action, usize) {
        if Self::BATCHES
            && self.batch.is_due(from)
            && self.mode() == ModeId::INITIAL
            && let Some(found) = self.resume_batch(text, from)
        {
            self.place.start = found.start;
            return (found.action, found.end);
        }
        if self.memo.is_needed_at(from) {
            self.place.start = from;
            return (Action::DEFER, from);
        }
        let Match { action, start, end } = G::scan(text, from, self.mode());
        steps::count(end - from);
        self.place.start = start;
        if end == text.len() {
            core::hint::cold_path();
            if self.place.extent == Extent::Partial {
                return (Action::DEFER, end);
            }
        }
        (action, end)
    }

    /// The batch engine is inlined here, where its table is a constant.
    #[inline(never)]
    fn resume_batch(&mut self, text: &[u8], from: usize) -> Option<Match> {
        match const { &G::BATCH } {
            Some(table) => self.batch.resume(table, text, from),
            None => None,
        }
    }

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

    /// Moves the token's end, no further back than its start.
    #[inline]
    pub fn set_end(&mut self, end: usize) {
        self.place.end = end;
        self.batch.pause();
    }

    pub fn seek(&mut self, offset: usize) {
        self.place = Place {
            start: offset,
            end: offset,
            origin: self.place.origin,
            ..Place::new(self.place.extent)
        };
        self.rewind(offset);
    }

    fn rewind(&mut self, offset: usize) {
        self.batch.restart(offset);
        self.memo.rewind(offset);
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

    #[inline(always)]
    pub fn mode(&self) -> ModeId {
        self.modes.current()
    }

    pub fn mode_depth(&self) -> usize {
        self.modes.depth()
    }

    #[inline]
    pub fn change_mode(&mut self, change: ModeChange) -> bool {
        self.batch.pause();
        self.modes.apply(change)
    }
}

#[cfg(feature = "std")]
impl<G: Grammar> Cursor<G> {
    /// Takes over what a callback did to a clone of this cursor.
    #[inline]
    pub fn follow(&mut self, clone: &Self) {
        if clone.place.end < self.place.start {
            self.rewind(clone.place.end);
        } else if clone.place.end != self.place.end || clone.mode() != self.mode() {
            self.batch.pause();
        }
        (self.place, self.modes) = (clone.place, clone.modes);
    }

    /// Goes back to the token's start, in a text that has lost `dropped` bytes at the front and
    /// is about to grow at the back.
    pub fn rebase(&mut self, dropped: usize) {
        let place = &mut self.place;
        place.start -= dropped;
        place.end = place.start;
        place.stalls.offset = place.stalls.offset.saturating_sub(dropped);
        if dropped > 0 {
            place.origin = 0;
        }
        self.memo = Memo::EMPTY;
        self.batch.forget();
    }
}
