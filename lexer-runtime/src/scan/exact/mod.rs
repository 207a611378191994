//! The rollback scanner: the longest match, with errors, look-around and partial input, in
//! linear time.

mod advice;
mod contexts;
mod resume;

use super::input::{Boundary, Input};
use super::memo::{Known, Reaches};
use super::thread::{Thread, ThreadEnd, Wait};
use crate::grammar::automaton::{Accept, Automaton, State, Verdict};
use crate::grammar::classifier::{Units, char_len};
use crate::grammar::{Action, ModeId, Unmatched};
use crate::support::steps;
use crate::text::Extent;
#[cfg(feature = "alloc")]
pub(crate) use advice::Advice;
pub(crate) use advice::{Adviser, LONG_THREAD};

/// Up to this many threads, the memo costs only a few times a plain scan.
const FEW_THREADS: usize = 4;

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
        reaches: &mut Reaches,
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
        if start >= reaches.with_memo {
            match self.walk(first, None, long) {
                Ok(walk) => {
                    let (scanned, end) = self.conclude(&walk, start);
                    if self.reach.saturating_sub(end) <= long
                        || reaches.record_without_memo(start, self.reach)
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
        reaches.with_memo = reaches.with_memo.max(self.reach);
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

    fn boundary(&self, offset: usize) -> Result<Boundary, Wait> {
        self.input.boundary(offset, self.automaton.word.as_ref()).ok_or(Wait::Input)
    }
}
