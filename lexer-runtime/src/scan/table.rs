//! The table back end's plain scanner, for short inputs and for what the batch leaves.

use super::classifier::Classifier;
use super::ints::Ints;
use super::keywords::Keywords;
use crate::grammar::{Action, Match, ModeId};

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
    /// See [`Grammar::scan`](crate::grammar::Grammar::scan).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan(&self, text: &[u8], mut start: usize, mode: ModeId) -> Match {
        let mode = mode.0 as usize;
        loop {
            let (mut state, mut end) = (1 + mode, start);
            loop {
                // While the state stays the same, no look-up waits for the one before it.
                let row = state * self.classes;
                let mut step = self.step(row, text, end);
                while step.0 == state {
                    end = step.1;
                    step = self.step(row, text, end);
                }
                if step.0 == 0 {
                    break;
                }
                (state, end) = step;
            }
            let mut action = Action(self.tokens.get(state) as u16);
            if action == Action::SKIP && end < text.len() {
                start = end;
                continue;
            }
            if let Some(keywords) = &self.keywords[mode]
                && keywords.hosts.contains(&action)
            {
                action = keywords.get(text, start, end, action);
            }
            return Match { action, start, end };
        }
    }

    #[inline(always)]
    fn step(&self, row: usize, text: &[u8], offset: usize) -> (usize, usize) {
        if offset >= text.len() {
            return (0, offset);
        }
        let (class, after) = self.classifier.classify(text, offset, text[offset]);
        (self.transitions.get(row + class), after)
    }
}
