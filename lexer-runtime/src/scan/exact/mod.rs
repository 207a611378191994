//! The exact scanner: the longest match, by rollback.
//!
//! It follows the minimal DFA until that stops, and then goes back to the last state that accepted:
//!
//! ```text
//! state, offset = the mode's start state, the token's start
//! best = none
//! while the character at offset leads somewhere from state:
//!     state, offset = where it leads, the offset after it
//!     if state accepts a rule whose look-ahead holds:
//!         best = that rule, offset
//! if best is none:
//!     the text is unmatched
//! else:
//!     the token ends at best's offset, and the text after that is read again
//! ```
//!
//! [`Scanner::walk`] is that loop. The other files add to it without changing its result:
//!
//! - `look_ahead` says whether a rule's look-ahead holds.
//! - `shortcuts` ends a walk early, or gives it up.
//! - `linear` chooses when to walk with the [memo](super::memo), so that lexing takes linear time.
//! - `unmatched` deals with text that no rule matches.
//! - `advice` lets a token list supply what it knows from earlier scans.
//! - `resume` goes on with a walk that ran out of text.

mod advice;
mod linear;
mod look_ahead;
mod resume;
mod shortcuts;
mod unmatched;

use super::input::{Boundary, Input};
use super::memo::Known;
use super::thread::{Thread, ThreadEnd, Wait};
use crate::grammar::automaton::{Automaton, State};
use crate::grammar::{Action, ModeId, Unmatched};
use crate::support::steps;
use crate::text::Extent;
#[cfg(feature = "alloc")]
pub(crate) use advice::Advice;
pub(crate) use advice::{Adviser, LONG_THREAD};
use shortcuts::{Budget, Shortcuts};
pub(crate) use unmatched::{Policy, Resolved};

/// What lies at an offset, and where it ends.
enum Scanned {
    Match(Action, usize),
    Error(ThreadEnd, usize),
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    Longest,
    /// The first match will do, to learn that there is one.
    Any,
}

/// Why a walk has no result.
enum Halt {
    Incomplete(Wait),
    /// It has passed its [`Budget`], and must be repeated another way.
    OverBudget,
}

/// The longest match so far and its end, or what must arrive before that is known.
type Best = Result<Option<(Action, usize)>, Wait>;

/// What a walk saw before it stopped.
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
    pub input: Input<'t>,
    goal: Goal,
    pub adviser: Option<Adviser<'t>>,
    /// The furthest offset that any thread has reached.
    pub reach: usize,
    budget: Budget,
    /// Before this offset, the memo can take no thread.
    memo_offset: usize,
}

impl<'t> Scanner<'t> {
    /// Follows a token's thread until it can accept nothing more.
    fn walk(&mut self, mut thread: Thread, known: Option<Known>) -> Result<Walk, Halt> {
        let mut shortcuts = Shortcuts::new(thread, known, self.unmatched);
        let mut best: Best = Ok(None);
        let ending = loop {
            if let Some(ending) = self.take_shortcuts(&mut shortcuts, &mut thread, &best)? {
                break ending;
            }
            let Some(next) = self.step(thread) else { break self.ending(thread)? };
            if let Some(known) = &mut shortcuts.known {
                self.catch_up(known, next.offset)?;
            }
            thread = self.commit(thread, next, shortcuts.known.as_mut())?;
            match self.accept(thread, shortcuts.known.as_mut()) {
                Ok(None) => {}
                Ok(Some(action)) => best = Ok(Some((action, thread.offset))),
                // A longer match may yet make this one irrelevant.
                Err(Halt::Incomplete(wait)) => best = Err(wait),
                Err(halt) => return Err(halt),
            }
        };
        Ok(Walk { best: best?, last: thread, ending, failed: shortcuts.failed })
    }

    #[inline(always)]
    fn step(&mut self, thread: Thread) -> Option<Thread> {
        if thread.offset == self.input.text.len() {
            return None;
        }
        let (class, offset) = self.classify(thread.offset);
        let state = self.automaton.next(thread.state, class)?;
        self.reach = self.reach.max(offset);
        self.budget.spend(1);
        Some(Thread { state, offset })
    }

    /// Why a token's thread cannot step.
    fn ending(&self, thread: Thread) -> Result<ThreadEnd, Wait> {
        if thread.offset < self.input.text.len() {
            Ok(ThreadEnd::Dead)
        } else if self.may_go_on(thread) {
            Err(Wait::Token(thread))
        } else {
            Ok(ThreadEnd::Live)
        }
    }

    /// Rolls back to the best match, or else makes an error of the text from `start`.
    fn conclude(&self, walk: &Walk, start: usize) -> (Scanned, usize) {
        if let Some((action, end)) = walk.best {
            return (Scanned::Match(action, end), end);
        }
        let one_unit = start + self.automaton.classifier.unit_len(self.input.text[start]);
        let end =
            if self.unmatched.takes_one_char() { one_unit } else { one_unit.max(walk.last.offset) };
        (Scanned::Error(walk.ending, end), end)
    }

    pub fn new(automaton: &'static Automaton, unmatched: Unmatched, input: Input<'t>) -> Self {
        Scanner {
            automaton,
            unmatched,
            input,
            goal: Goal::Longest,
            adviser: None,
            reach: 0,
            budget: Budget::UNLIMITED,
            memo_offset: 0,
        }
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
        let boundary = if self.automaton.has_anchors { self.boundary(offset)?.0 } else { 0 };
        Ok(Thread { state: self.start_state(entry, boundary), offset })
    }

    fn start_state(&self, entry: usize, boundary: usize) -> State {
        let starts = if self.automaton.has_anchors { Automaton::BOUNDARIES } else { 1 };
        State(self.automaton.starts.get(entry * starts + boundary))
    }

    #[inline(always)]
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

impl From<Wait> for Halt {
    fn from(wait: Wait) -> Halt {
        Halt::Incomplete(wait)
    }
}

impl Halt {
    /// For work that has an unlimited budget.
    fn into_wait(self) -> Wait {
        match self {
            Halt::Incomplete(wait) => wait,
            Halt::OverBudget => unreachable!("the budget is unlimited"),
        }
    }
}
