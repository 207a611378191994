//! Short look-ahead, as an automaton that reads on from a match until it knows the match's action.

use super::Action;
use super::classifier::Classifier;
use super::ints::Ints;
use crate::support::steps;
use crate::text::Extent;

/// A *question* is a provisional action that stands for a choice among rules with look-ahead. The
/// next character answers it with an action, or with a further question.
pub struct Questions {
    /// The classes, and one column for the end of the input.
    pub width: usize,
    /// For each question and column, the answer.
    pub answers: Ints,
}

impl Questions {
    /// What the text from `end` makes of `question`. It is [`Action::DEFER`] if that depends on more
    /// than a few bytes, or if no rule's look-ahead holds.
    #[inline(always)]
    pub(crate) fn answer(
        &self,
        classifier: &Classifier,
        mut question: Action,
        text: &[u8],
        end: usize,
        extent: &Extent,
    ) -> Action {
        let mut offset = end;
        loop {
            let column;
            (column, offset) = match text.get(offset) {
                Some(&byte) => classifier.classify(text, offset, byte),
                None if matches!(extent, Extent::Whole) => (self.width - 1, offset),
                None => return Action::DEFER,
            };
            steps::count(1);
            let row = question.0.wrapping_sub(Action::FIRST_QUESTION.0) as usize;
            question = Action(self.answers.get(row * self.width + column) as u16);
            if !question.is_question() {
                return question;
            } else if offset.wrapping_sub(end) >= super::ROLLBACK {
                return Action::DEFER;
            }
        }
    }
}
