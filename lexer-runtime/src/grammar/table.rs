//! The table back end.

use super::classifier::Classifier;
use super::ints::Ints;
use super::keywords::Keywords;
use super::situations::Situation;
use super::{Action, Match, ModeId};

/// State 0 is dead, and the start states follow it: those of the modes, for each situation.
pub struct Table {
    pub classifier: Classifier,
    pub classes: usize,
    /// The target for each state and class.
    pub transitions: Ints,
    /// The action of a token that stops in each state.
    pub tokens: Ints,
    /// For each state: 1 if its token is one to roll back to, or else the most bytes by which a scan
    /// that stops there may roll back.
    pub rollbacks: Ints,
    /// By mode.
    pub keywords: &'static [Option<Keywords>],
}

impl Table {
    /// See [`Grammar::scan`](crate::grammar::Grammar::scan). Given a state and an offset, `run` may pass over
    /// bytes on which the state loops.
    #[inline(always)]
    pub fn scan(
        &self,
        text: &[u8],
        mut start: usize,
        (mode, mut situation): (ModeId, Situation),
        run: impl Fn(usize, usize) -> usize,
        keyword: impl Fn(&Keywords, usize, usize, Action) -> Action,
    ) -> Match {
        let mode = mode.0 as usize;
        loop {
            let first = 1 + mode + situation.0 as usize * self.keywords.len();
            let (mut state, mut end) = (first, start);
            while end < text.len() {
                let (class, after) = self.classifier.classify(text, end, text[end]);
                let next = self.transitions.get(state * self.classes + class);
                if next == 0 {
                    break;
                }
                // Wide characters come together, and a run that took them would not have stopped.
                let is_wide_loop = next == state && after > end + 1;
                (state, end) = (next, if is_wide_loop { after } else { run(next, after) });
            }
            let mut action = Action(self.tokens.get(state) as u16);
            if action.0 == Action::DEFER.0 && end < text.len() {
                (action, end) = self.roll_back(&text[..end], start, first, state);
            }
            if action.0 == Action::SKIP.0 && end < text.len() {
                (start, situation) = (end, Situation::UNKNOWN);
                continue;
            }
            match &self.keywords[mode] {
                Some(keywords) if keywords.has_host(action) => {
                    action = keyword(keywords, start, end, action);
                }
                _ => {}
            }
            return Match { action, start, end };
        }
    }

    /// The last match of a scan that has gone from `state` at `offset` to `last` at the end of `text`.
    /// It reads the text again, which costs less than to note every match in the first place.
    #[cold]
    fn roll_back(
        &self,
        text: &[u8],
        mut offset: usize,
        mut state: usize,
        last: usize,
    ) -> (Action, usize) {
        let (most, mut found) = (self.rollbacks.get(last), (Action::DEFER, text.len()));
        while most > 1 && offset < text.len() {
            let class;
            (class, offset) = self.classifier.classify(text, offset, text[offset]);
            state = self.transitions.get(state * self.classes + class);
            if self.rollbacks.get(state) == 1 && text.len() - offset <= most {
                found = (Action(self.tokens.get(state) as u16), offset);
            }
        }
        found
    }
}
