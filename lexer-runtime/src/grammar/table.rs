//! The table back end.

use super::classifier::Classifier;
use super::ints::Ints;
use super::keywords::Keywords;
use super::{Action, Match, ModeId};

/// State 0 is dead, and the start states of the modes follow it.
pub struct Table {
    pub classifier: Classifier,
    pub classes: usize,
    /// The target for each state and class.
    pub transitions: Ints,
    /// The action of a token that stops in each state.
    pub tokens: Ints,
    /// By mode.
    pub keywords: &'static [Option<Keywords>],
}

impl Table {
    /// See [`Grammar::scan`](crate::grammar::Grammar::scan). Given a state and an offset, `run` may pass over
    /// bytes on which the state loops.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan(
        &self,
        text: &[u8],
        mut start: usize,
        mode: ModeId,
        run: impl Fn(usize, usize) -> usize,
    ) -> Match {
        let mode = mode.0 as usize;
        loop {
            let (mut state, mut end) = (1 + mode, start);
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
            if action == Action::SKIP && end < text.len() {
                start = end;
                continue;
            }
            match &self.keywords[mode] {
                Some(keywords) if keywords.has_host(action) => {
                    action = keywords.get(text, start, end, action);
                }
                _ => {}
            }
            return Match { action, start, end };
        }
    }
}
