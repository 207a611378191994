//! The grammar's whole minimal DFA, as the exact scanner reads it.

use super::Action;
use super::classifier::{Classifier, Trie};
use super::ints::Ints;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct State(pub usize);

/// One automaton holds every mode and every look-ahead, each with an entry of its own.
///
/// State 0 is dead. The states of look-aheads come next, then the others that can overshoot a token
/// without bound, so that a memo needs room only for the low numbers.
///
/// Most states spell keywords and differ from the state for names in one or two transitions, so a
/// state has a shared row and a short list of exceptions to it.
pub struct Automaton {
    pub classifier: Classifier,
    pub classes: usize,
    /// The target for each row and class.
    pub rows: Ints,
    /// For each state: its row, where its exceptions start, and what it accepts. That is 0, an
    /// action, or `actions` plus an index into `conditions`.
    pub states: Ints,
    /// Pairs of class and target.
    pub exceptions: Ints,
    pub actions: usize,
    pub conditions: &'static [&'static [Candidate]],
    /// The start state of each entry; with `has_anchors`, of each entry and boundary.
    pub starts: Ints,
    pub has_anchors: bool,
    /// The Unicode word characters, if an anchor asks about them.
    pub word: Option<Trie>,
    /// The entries of the look-aheads that can read without bound. Only these need the memo.
    pub unbounded: &'static [usize],
    /// The first state after those of the look-aheads.
    pub token_states: usize,
    /// If a rule has look-behind, this chooses among each mode's entries.
    pub reverse: Option<&'static Reverse>,
}

/// The automaton of the look-behind patterns, which reads backwards from a token's start.
pub struct Reverse {
    pub classifier: Classifier,
    pub width: usize,
    /// For each state: the entry of the first mode if the scan ends there, and then the target for
    /// each class or boundary. State 0 is the start, and the target 0 ends the scan.
    pub rows: Ints,
    /// If so, it reads a boundary first, and another after each class.
    pub has_anchors: bool,
    /// The Unicode word characters, if an anchor asks about them.
    pub word: Option<Trie>,
}

/// An action that applies only if the text around the match's end allows. The best comes first.
pub struct Candidate {
    pub verdict: Verdict,
    /// A bit for each boundary at which the rule's trailing anchors hold.
    pub boundaries: u64,
    pub look_aheads: &'static [LookAhead],
}

#[derive(Clone, Copy)]
pub enum Verdict {
    Token(Action),
    /// A lazy rule has ended, and the scan goes on from this entry. Such candidates come first.
    Commit(usize),
}

/// A demand on the text that follows, by the entry of the automaton that matches it.
pub enum LookAhead {
    Present(usize),
    Absent(usize),
}

pub(crate) enum Accept {
    Never,
    Always(Action),
    If(&'static [Candidate]),
}

impl Candidate {
    pub(crate) const ANYWHERE: u64 = (1 << Automaton::BOUNDARIES) - 1;
}

impl Automaton {
    /// The kinds of text before an offset, times those after it.
    pub(crate) const BOUNDARIES: usize = 7 * 7;
    const FIELDS: usize = 3;

    #[inline(always)]
    pub(crate) fn next(&self, state: State, class: usize) -> Option<State> {
        let record = state.0 * Self::FIELDS;
        let mut exceptions =
            self.states.get(record + 1)..self.states.get(record + 1 + Self::FIELDS);
        let target = match exceptions.find(|pair| self.exceptions.get(2 * pair) == class) {
            Some(pair) => self.exceptions.get(2 * pair + 1),
            None => self.rows.get(self.states.get(record) * self.classes + class),
        };
        (target != 0).then_some(State(target))
    }

    /// How many ASCII bytes at the start of `text` leave `state` as it is.
    pub(crate) fn ascii_run(&self, state: State, text: &[u8]) -> usize {
        let record = state.0 * Self::FIELDS;
        if self.states.get(record + 1) != self.states.get(record + 1 + Self::FIELDS) {
            // A state with exceptions spells a keyword, or loops on few bytes.
            return 0;
        }
        let row = self.states.get(record) * self.classes;
        let stays = |byte: u8| {
            byte.is_ascii()
                && self.rows.get(row + self.classifier.bytes.get(byte.into())) == state.0
        };
        text.iter().position(|&byte| !stays(byte)).unwrap_or(text.len())
    }

    pub(crate) fn has_transitions(&self, state: State) -> bool {
        let record = state.0 * Self::FIELDS;
        let row = self.states.get(record) * self.classes;
        let mut exceptions =
            self.states.get(record + 1)..self.states.get(record + 1 + Self::FIELDS);
        exceptions.any(|pair| self.exceptions.get(2 * pair + 1) != 0)
            || (0..self.classes)
                .any(|class| self.rows.get(row + class) != 0 && self.next(state, class).is_some())
    }

    /// Whether the way on from `state` depends on look-ahead.
    pub(crate) fn commits(&self, state: State) -> bool {
        matches!(
            self.accept(state),
            Accept::If([Candidate { verdict: Verdict::Commit(_), .. }, ..])
        )
    }

    #[inline]
    pub(crate) fn accept(&self, state: State) -> Accept {
        match self.states.get(state.0 * Self::FIELDS + 2) {
            0 => Accept::Never,
            action if action < self.actions => Accept::Always(Action(action as u16)),
            index => Accept::If(self.conditions[index - self.actions]),
        }
    }
}
