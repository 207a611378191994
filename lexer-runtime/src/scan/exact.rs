//! The rollback scanner: the longest match, with errors, look-around and partial input, in
//! linear time.

use super::input::{Boundary, Input};
use super::memo::{Known, Overshoots};
use super::thread::{Thread, ThreadEnd, Wait};
use crate::grammar::automaton::{Accept, Automaton, Candidate, Context, State, Verdict};
use crate::grammar::classifier::{Units, char_len};
use crate::grammar::memo_table::MemoWord;
use crate::grammar::{Action, ModeId, Unmatched};
use crate::support::steps;
use crate::text::Extent;

/// Up to this many threads, the memo costs only a few times a plain scan.
const FEW_THREADS: usize = 4;

/// A thread that has gone this many bytes with no match is shown to the scanner's adviser.
pub(crate) const LONG_THREAD: usize = 128;

/// A token list remembers how long threads end, and so can cut them short.
pub(crate) type Adviser<'a> = &'a mut dyn FnMut(Thread) -> Advice;

#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "nothing gives advice"))]
pub(crate) enum Advice {
    /// The thread ends like this, with no further token.
    Stop(ThreadEnd),
    /// Follow it to this offset, and ask again.
    AskAt(usize),
}

/// What lies at an offset, and where it ends.
pub(crate) enum Scanned {
    Match(Action, usize),
    Error(ThreadEnd, usize),
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Longest,
    /// The first match will do, to learn that there is one.
    Any,
}

/// Why a scan has no result.
enum Halt {
    Incomplete(Wait),
    /// A context overshot, or the fuel ran out, and the scan must be repeated another way.
    OverLimit,
}

/// What a scan saw before it stopped.
struct Walk {
    best: Option<(Action, usize)>,
    last: Thread,
    ending: ThreadEnd,
    /// The first thread after `best` that the memo can take.
    failed: Option<Thread>,
}

pub(crate) struct Scanner<'t> {
    automaton: &'static Automaton,
    unmatched: Unmatched,
    input: Input<'t>,
    pub goal: Goal,
    pub adviser: Option<Adviser<'t>>,
    /// The furthest offset that any thread has reached.
    pub reach: usize,
    /// The steps, of any thread, after which a walk gives up.
    fuel: usize,
    /// Before this offset, the memo can take no thread.
    memo_offset: usize,
}

impl<'t> Scanner<'t> {
    pub fn new(automaton: &'static Automaton, unmatched: Unmatched, input: Input<'t>) -> Self {
        Scanner {
            automaton,
            unmatched,
            input,
            goal: Goal::Longest,
            adviser: None,
            reach: 0,
            fuel: usize::MAX,
            memo_offset: 0,
        }
    }

    /// Scans the token or error at `start`.
    pub fn token(
        &mut self,
        overshoots: &mut Overshoots,
        known: &mut Known,
        start: usize,
        mode: ModeId,
    ) -> Result<Scanned, Wait> {
        if start == self.input.text.len() {
            return if self.input.extent == Extent::Whole {
                Ok(Scanned::End)
            } else {
                Err(Wait::Input)
            };
        }
        let first = self.enter_mode(mode, start)?;
        let long = known.long_overshoot();
        if start >= overshoots.with_memo {
            match self.walk(first, None, long) {
                Ok(walk) => {
                    let (scanned, end) = self.conclude(&walk, start);
                    if self.reach.saturating_sub(end) <= long
                        || overshoots.record_without_memo(start, self.reach)
                    {
                        return Ok(scanned);
                    }
                }
                Err(Halt::Incomplete(wait)) => return Err(wait),
                Err(Halt::OverLimit) => {}
            }
            known.restart(start);
        }
        self.catch_up(known, start);
        let walked = self.alternate(first, known);
        if let Ok(Walk { failed: Some(failed), ending, .. }) = walked {
            self.catch_up(known, failed.offset);
            known.insert(failed.state, ending);
        }
        overshoots.with_memo = overshoots.with_memo.max(self.reach);
        match walked {
            Ok(walk) => Ok(self.conclude(&walk, start).0),
            Err(Halt::Incomplete(wait)) => Err(wait),
            Err(Halt::OverLimit) => unreachable!("this walk has no limit"),
        }
    }

    /// Walks without the memo and with it in turn, with twice the fuel each round. So it takes only
    /// a few times as long as the faster of the two.
    fn alternate(&mut self, first: Thread, known: &mut Known) -> Result<Walk, Halt> {
        let width = known.width();
        self.memo_offset = known.offset;
        let mut fuel = if width <= FEW_THREADS { usize::MAX } else { 4 * width };
        let walked = 'rounds: loop {
            for uses_memo in [false, true].into_iter().filter(|&uses| uses || width > FEW_THREADS) {
                self.fuel = fuel;
                match self.walk(first, uses_memo.then(|| known.fork()), usize::MAX) {
                    Err(Halt::OverLimit) => {}
                    walked => break 'rounds walked,
                }
            }
            fuel = fuel.saturating_mul(2);
        };
        self.fuel = usize::MAX;
        walked
    }

    /// The first offset from `offset` on at which a token of `mode` might start, as far as one
    /// character can tell.
    pub fn next_start(&self, mut offset: usize, mode: ModeId) -> usize {
        while offset < self.input.text.len() {
            let (class, after) = self.classify(offset);
            match self.enter_mode(mode, offset) {
                Ok(first) if self.automaton.next(first.state, class).is_none() => offset = after,
                _ => break,
            }
        }
        offset
    }

    /// Follows a token's thread until it can accept nothing more.
    fn walk(
        &mut self,
        mut thread: Thread,
        mut known: Option<Known>,
        most_overshoot: usize,
    ) -> Result<Walk, Halt> {
        let (mut best, mut failed, mut undecided) = (None, None, None);
        // An error that takes all that its thread reads must read it.
        let gives_back = self.unmatched.takes_one_char();
        let mut ask_at = if gives_back { thread.offset + LONG_THREAD } else { usize::MAX };
        let ending = loop {
            if let Some(ending) = self.ask(thread, &mut ask_at) {
                break ending;
            }
            let Some(next) = self.step(thread) else {
                if thread.offset < self.input.text.len() {
                    break ThreadEnd::Dead;
                } else if self.may_go_on(thread) {
                    return Err(Halt::Incomplete(Wait::Token(thread)));
                }
                break ThreadEnd::Live;
            };
            let last = core::mem::replace(&mut thread, next);
            if failed.is_none() && thread.offset >= self.memo_offset {
                failed = Some(thread);
            }
            if let Some(known) = &mut known {
                self.catch_up(known, thread.offset);
                match known.get(thread) {
                    Some(ending) if best.is_some() || gives_back => {
                        break ending;
                    }
                    _ => {}
                }
            } else if last.state == thread.state
                && !matches!(self.automaton.accept(thread.state), Accept::If(_))
            {
                let matches = matches!(self.automaton.accept(thread.state), Accept::Always(_));
                thread = self.run(thread, if matches { usize::MAX } else { ask_at });
            }
            thread = self.commit(thread, known.as_mut()).map_err(|wait| {
                let context = if let Wait::Context(context) = wait { Some(context) } else { None };
                Halt::Incomplete(Wait::Commit { token: last, context })
            })?;
            match self.accept(thread, known.as_mut()) {
                Ok(Some(action)) => {
                    (best, failed, undecided) = (Some((action, thread.offset)), None, None);
                    ask_at = thread.offset + LONG_THREAD;
                }
                Ok(None) => {}
                Err(wait) => undecided = Some(wait),
            }
            if best.is_some() && self.goal == Goal::Any {
                break ThreadEnd::Dead;
            }
            if self.reach - thread.offset > most_overshoot || self.fuel == 0 {
                return Err(Halt::OverLimit);
            }
        };
        match undecided {
            Some(wait) => Err(Halt::Incomplete(wait)),
            None => Ok(Walk { best, last: thread, ending, failed }),
        }
    }

    /// How `thread` ends, if it has come to `ask_at` and the adviser knows.
    #[inline]
    fn ask(&mut self, thread: Thread, ask_at: &mut usize) -> Option<ThreadEnd> {
        if thread.offset >= *ask_at {
            match self.adviser.as_mut().map(|advise| advise(thread)) {
                Some(Advice::Stop(ending)) => return Some(ending),
                Some(Advice::AskAt(offset)) => *ask_at = offset,
                None => *ask_at = usize::MAX,
            }
        }
        None
    }

    /// How a thread ends, or `None` if it comes to a token. `room` is for [`Known::new`].
    #[cfg(feature = "alloc")]
    pub fn end_of(
        &mut self,
        thread: Thread,
        room: &mut [MemoWord],
    ) -> Result<Option<ThreadEnd>, Wait> {
        if thread.state.0 < self.automaton.token_states {
            let matches = self.context(thread, None)?;
            return Ok(Some(if matches { ThreadEnd::Live } else { ThreadEnd::Dead }));
        }
        // Only contexts at one place after another use up the fuel, and they need a memo.
        (self.goal, self.fuel) = (Goal::Any, 32 * LONG_THREAD);
        let mut known = None;
        let mut memo = Some(Known::new(room, thread.offset)).filter(Known::has_room);
        loop {
            match self.walk(thread, known, usize::MAX) {
                Ok(walk) => return Ok(walk.best.is_none().then_some(walk.ending)),
                Err(Halt::Incomplete(wait)) => return Err(wait),
                Err(Halt::OverLimit) => (known, self.fuel) = (memo.take(), usize::MAX),
            }
        }
    }

    fn conclude(&self, walk: &Walk, start: usize) -> (Scanned, usize) {
        if let Some((action, end)) = walk.best {
            return (Scanned::Match(action, end), end);
        }
        let one_unit = match (&self.automaton.classifier.units, self.input.text[start]) {
            (Units::Bytes, _) | (_, ..0x80) => start + 1,
            (_, lead) => start + char_len(lead),
        };
        let end =
            if self.unmatched.takes_one_char() { one_unit } else { one_unit.max(walk.last.offset) };
        (Scanned::Error(walk.ending, end), end)
    }

    /// The action of the best rule that matches up to `thread` and whose look-ahead holds.
    fn accept(
        &mut self,
        thread: Thread,
        mut known: Option<&mut Known>,
    ) -> Result<Option<Action>, Wait> {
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

    /// `thread`, less the ways in which lazy rules would go on if they did not end here.
    fn commit(
        &mut self,
        mut thread: Thread,
        mut known: Option<&mut Known>,
    ) -> Result<Thread, Wait> {
        'states: while let Accept::If(candidates) = self.automaton.accept(thread.state) {
            for candidate in candidates {
                let Verdict::Commit(entry) = candidate.verdict else { break };
                if self.holds(candidate, thread.offset, known.as_deref_mut())? {
                    let index = if self.automaton.looks_behind {
                        entry * Automaton::BOUNDARIES
                    } else {
                        entry
                    };
                    thread.state = State(self.automaton.starts.get(index));
                    continue 'states;
                }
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
    fn context(&mut self, mut thread: Thread, mut known: Option<Known>) -> Result<bool, Wait> {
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
    fn catch_up(&mut self, known: &mut Known, offset: usize) {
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

    /// The thread of a token that starts at `offset`. Its state holds only the rules whose
    /// look-behind is satisfied, so nothing later depends on where it started.
    fn enter_mode(&self, mode: ModeId, offset: usize) -> Result<Thread, Wait> {
        let first = match self.automaton.reverse {
            Some(reverse) => self.input.look_behind(reverse, offset).ok_or(Wait::Input)?,
            None => 0,
        };
        self.enter(first + usize::from(mode.0), offset)
    }

    fn enter(&self, entry: usize, offset: usize) -> Result<Thread, Wait> {
        let index = if self.automaton.looks_behind {
            entry * Automaton::BOUNDARIES + self.boundary(offset)?.0
        } else {
            entry
        };
        Ok(Thread { state: State(self.automaton.starts.get(index)), offset })
    }

    fn step(&mut self, thread: Thread) -> Option<Thread> {
        if thread.offset == self.input.text.len() {
            return None;
        }
        let (class, offset) = self.classify(thread.offset);
        let state = self.automaton.next(thread.state, class)?;
        (self.reach, self.fuel) = (self.reach.max(offset), self.fuel.saturating_sub(1));
        Some(Thread { state, offset })
    }

    /// Follows a thread over the ASCII on which its state loops, as most of a long token is.
    fn run(&mut self, thread: Thread, until: usize) -> Thread {
        let rest =
            &self.input.text[thread.offset..until.clamp(thread.offset, self.input.text.len())];
        let len = self.automaton.ascii_run(thread.state, &rest[..rest.len().min(self.fuel)]);
        self.fuel -= len;
        steps::count(len);
        self.reach = self.reach.max(thread.offset + len);
        Thread { offset: thread.offset + len, ..thread }
    }

    fn classify(&self, offset: usize) -> (usize, usize) {
        let (class, after) =
            self.automaton.classifier.classify(self.input.text, offset, self.input.text[offset]);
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
    /// `room` is for [`Known::new`].
    pub fn resume(&mut self, wait: Wait, room: &mut [MemoWord]) -> Option<Wait> {
        let mut thread = match wait {
            Wait::Input => return None,
            Wait::Context(thread) => return self.context(thread, None).err(),
            Wait::Commit { token, context } => {
                match context.map(|context| self.context(context, None)) {
                    Some(Err(Wait::Context(context))) => {
                        return Some(Wait::Commit { token, context: Some(context) });
                    }
                    _ => token,
                }
            }
            Wait::Token(thread) => thread,
        };
        while let Some(next) = self.step(thread) {
            if self.automaton.commits(next.state) {
                // The contexts at one place after another overlap, so this needs a memo.
                let known = Some(Known::new(room, thread.offset)).filter(Known::has_room);
                return match self.walk(thread, known, usize::MAX) {
                    Err(Halt::Incomplete(wait)) => Some(wait),
                    _ => None,
                };
            }
            thread = if next.state == thread.state { self.run(next, usize::MAX) } else { next };
        }
        self.may_go_on(thread).then_some(Wait::Token(thread))
    }
}
