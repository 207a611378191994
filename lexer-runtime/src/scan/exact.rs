//! The rollback scanner: the longest match, with errors, look-around and partial input, in
//! linear time.

use super::automaton::{Accept, Automaton, Candidate, Context, State};
use super::classifier::{Units, char_len};
use super::input::{Boundary, Extent, Input};
use super::memo::{Fates, Memo};
use super::thread::{Fate, Thread, Wait};
use crate::grammar::{Action, ModeId, Unmatched};
use crate::{LexError, steps};

/// The overshoot in bytes that a scan may make without the memo.
const PATIENCE: usize = 32;

/// What lies at an offset, and where it ends.
pub(crate) enum Scanned {
    Match(Action, usize),
    Error(LexError, usize),
    End,
}

/// Why a scan has no result.
enum Halt {
    Starved(Wait),
    /// It overshot, and must be repeated with the memo.
    Impatient,
}

/// What a scan saw before it stopped.
struct Walk {
    best: Option<(Action, usize)>,
    last: Thread,
    fate: Fate,
    /// The first thread after `best` that the memo can take.
    failed: Option<Thread>,
}

pub(crate) struct Scanner<'t> {
    automaton: &'static Automaton,
    input: Input<'t>,
    /// The furthest offset that any thread has reached.
    reach: usize,
}

impl<'t> Scanner<'t> {
    pub fn new(automaton: &'static Automaton, input: Input<'t>) -> Self {
        Scanner { automaton, input, reach: 0 }
    }

    /// Scans the token or error at `start`.
    pub fn token<F: Fates>(
        &mut self,
        memo: &mut Memo<F>,
        start: usize,
        mode: ModeId,
        unmatched: Unmatched,
    ) -> Result<Scanned, Wait> {
        if start == self.input.text.len() {
            return if self.input.extent == Extent::Whole {
                Ok(Scanned::End)
            } else {
                Err(Wait::Input)
            };
        }
        let first = self.enter(mode.0.into(), start)?;
        loop {
            let remembers = memo.is_needed_at(start);
            if remembers {
                self.catch_up(memo, start);
            }
            match self.walk(first, remembers.then_some(*memo), unmatched) {
                Ok(walk) => {
                    let (scanned, end) = self.conclude(&walk, start, unmatched);
                    if remembers {
                        self.remember(memo, &walk);
                    }
                    if remembers || !self.is_impatient::<F>(end) || memo.forgive(start, self.reach)
                    {
                        return Ok(scanned);
                    }
                }
                Err(Halt::Starved(wait)) => return Err(wait),
                Err(Halt::Impatient) => {}
            }
            *memo = memo.emptied_at(start);
            memo.horizon = self.reach;
        }
    }

    fn remember<F: Fates>(&mut self, memo: &mut Memo<F>, walk: &Walk) {
        if let Some(failed) = walk.failed {
            self.catch_up(memo, failed.offset);
            memo.insert(failed.state, walk.fate);
        }
        memo.horizon = memo.horizon.max(self.reach);
    }

    fn is_impatient<F: Fates>(&self, offset: usize) -> bool {
        Memo::<F>::HAS_ROOM && self.reach > offset + PATIENCE
    }

    /// Follows a token's thread until it can accept nothing more.
    fn walk<F: Fates>(
        &mut self,
        mut thread: Thread,
        mut known: Option<Memo<F>>,
        unmatched: Unmatched,
    ) -> Result<Walk, Halt> {
        let memo_offset = known.map_or(0, |memo| memo.offset);
        let (mut best, mut failed, mut undecided) = (None, None, None);
        let fate = loop {
            let Some(next) = self.step(thread) else {
                if thread.offset < self.input.text.len() {
                    break Fate::Dies;
                } else if self.may_go_on(thread) {
                    return Err(Halt::Starved(Wait::Token(thread)));
                }
                break Fate::Survives;
            };
            let looped = next.state == thread.state;
            thread = next;
            if looped
                && known.is_none()
                && !matches!(self.automaton.accept(thread.state), Accept::If(_))
            {
                thread = self.run(thread);
            }
            if let Some(memo) = &mut known {
                self.catch_up(memo, thread.offset);
                if thread.offset >= memo_offset {
                    failed = failed.or(Some(thread));
                }
                // An error under rule 4 takes all that its thread reads, so that goes on.
                match memo.fate(thread) {
                    Some(fate) if best.is_some() || unmatched == Unmatched::Char => break fate,
                    _ => {}
                }
            }
            match self.accept(thread, known.as_ref()) {
                Ok(Some(action)) => {
                    (best, failed, undecided) = (Some((action, thread.offset)), None, None)
                }
                Ok(None) => {}
                Err(wait) => undecided = Some(wait),
            }
            if known.is_none() && self.is_impatient::<F>(thread.offset) {
                return Err(Halt::Impatient);
            }
        };
        match undecided {
            Some(wait) => Err(Halt::Starved(wait)),
            None => Ok(Walk { best, last: thread, fate, failed }),
        }
    }

    fn conclude(&self, walk: &Walk, start: usize, unmatched: Unmatched) -> (Scanned, usize) {
        if let Some((action, end)) = walk.best {
            return (Scanned::Match(action, end), end);
        }
        let one_unit = match (&self.automaton.classifier.units, self.input.text[start]) {
            (Units::Bytes, _) | (_, ..0x80) => start + 1,
            (_, lead) => start + char_len(lead),
        };
        let end =
            if unmatched == Unmatched::Char { one_unit } else { one_unit.max(walk.last.offset) };
        let kind =
            if walk.fate == Fate::Survives { LexError::UnexpectedEnd } else { LexError::Unmatched };
        (Scanned::Error(kind, end), end)
    }

    /// The action of the best rule that matches up to `thread` and whose look-ahead holds.
    #[inline]
    fn accept<F: Fates>(
        &mut self,
        thread: Thread,
        known: Option<&Memo<F>>,
    ) -> Result<Option<Action>, Wait> {
        let candidates = match self.automaton.accept(thread.state) {
            Accept::Never => return Ok(None),
            Accept::Always(action) => return Ok(Some(action)),
            Accept::If(candidates) => candidates,
        };
        'candidates: for candidate in candidates {
            if !self.assertions_hold(candidate, thread.offset)? {
                continue;
            }
            for context in candidate.contexts {
                let (entry, wanted) = match *context {
                    Context::Present(entry) => (entry, true),
                    Context::Absent(entry) => (entry, false),
                };
                let first = self.enter(entry, thread.offset)?;
                if self.context(first, known.copied())? != wanted {
                    continue 'candidates;
                }
            }
            return Ok(Some(candidate.action));
        }
        Ok(None)
    }

    /// Whether a context's thread matches.
    fn context<F: Fates>(
        &mut self,
        mut thread: Thread,
        mut known: Option<Memo<F>>,
    ) -> Result<bool, Wait> {
        loop {
            if let Some(memo) = &mut known {
                while memo.offset < thread.offset {
                    self.step_memo(memo);
                }
                match memo.fate(thread) {
                    Some(Fate::Undecided) => return Err(Wait::Context(thread)),
                    Some(fate) => return Ok(fate == Fate::Survives),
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

    /// Brings the memo to `offset`, adding the fate of every context at every offset on the way.
    ///
    /// Were only the contexts that a rule asks about remembered, those asked about past the
    /// token's end would be lost with the scan's copy of the memo, and be read again each time.
    fn catch_up<F: Fates>(&mut self, memo: &mut Memo<F>, offset: usize) {
        while memo.offset < offset {
            self.step_memo(memo);
            for entry in self.automaton.contexts.clone() {
                let Ok(first) = self.enter(entry, memo.offset) else { continue };
                let fate = match self.context(first, Some(*memo)) {
                    Ok(true) => Fate::Survives,
                    Ok(false) => Fate::Dies,
                    Err(_) => Fate::Undecided,
                };
                memo.insert(first.state, fate);
            }
        }
    }

    fn step_memo<F: Fates>(&self, memo: &mut Memo<F>) {
        let (class, offset) = self.classify(memo.offset, self.input.text[memo.offset]);
        let mut stepped = memo.emptied_at(offset);
        memo.for_each(|thread, fate| {
            let is_context = thread.state.0 < self.automaton.token_states;
            let has_ended = is_context && self.ends_context(thread).unwrap_or(true);
            if let Some(state) = self.automaton.next(thread.state, class).filter(|_| !has_ended) {
                stepped.insert(state, fate);
            }
        });
        *memo = stepped;
    }

    fn enter(&self, entry: usize, offset: usize) -> Result<Thread, Wait> {
        let index = if self.automaton.looks_behind {
            entry * Boundary::COUNT + self.boundary(offset)?.0
        } else {
            entry
        };
        Ok(Thread { state: State(self.automaton.starts.get(index)), offset })
    }

    #[inline]
    fn step(&mut self, thread: Thread) -> Option<Thread> {
        let (class, offset) = self.classify(thread.offset, *self.input.text.get(thread.offset)?);
        let state = self.automaton.next(thread.state, class)?;
        self.reach = self.reach.max(offset);
        Some(Thread { state, offset })
    }

    /// Follows a thread over the ASCII on which its state loops, as most of a long token is.
    fn run(&mut self, thread: Thread) -> Thread {
        let len = self.automaton.ascii_run(thread.state, &self.input.text[thread.offset..]);
        steps::count(len);
        self.reach = self.reach.max(thread.offset + len);
        Thread { offset: thread.offset + len, ..thread }
    }

    #[inline]
    fn classify(&self, offset: usize, byte: u8) -> (usize, usize) {
        let (class, after) = self.automaton.classifier.classify(self.input.text, offset, byte);
        steps::count(after - offset);
        (class, after)
    }

    /// Whether a thread that cannot step has merely run out of text.
    fn may_go_on(&self, thread: Thread) -> bool {
        self.input.extent == Extent::Partial
            && thread.offset == self.input.text.len()
            && self.automaton.has_transitions(thread.state)
    }

    fn assertions_hold(&self, candidate: &Candidate, offset: usize) -> Result<bool, Wait> {
        Ok(candidate.boundaries == Candidate::ANYWHERE
            || candidate.boundaries >> self.boundary(offset)?.0 & 1 == 1)
    }

    fn boundary(&self, offset: usize) -> Result<Boundary, Wait> {
        self.input.boundary(offset, self.automaton.word.as_ref()).ok_or(Wait::Input)
    }

    /// Follows a wait through the text that has arrived since. `None` means that it is over.
    #[cfg(feature = "std")]
    pub fn resume(&mut self, wait: Wait) -> Option<Wait> {
        match wait {
            Wait::Input => None,
            Wait::Context(thread) => self.context::<[super::memo::Marks; 0]>(thread, None).err(),
            Wait::Token(mut thread) => {
                while let Some(next) = self.step(thread) {
                    thread = if next.state == thread.state { self.run(next) } else { next };
                }
                self.may_go_on(thread).then_some(Wait::Token(thread))
            }
        }
    }
}
