//! Turns a provisional action into a final one, without the exact scanner.
//!
//! A fast scanner knows only the state in which it has stopped. Where the token also depends on the
//! text around it or on the stack of modes, the scanner gives a *provisional* action. Nothing here
//! reads more than [`ROLLBACK`] bytes that a later token reads again, except that the match after
//! merged errors is scanned twice. Whatever would need more is deferred, which keeps lexing linear.

use super::Cursor;
use crate::grammar::automaton::Automaton;
use crate::grammar::situations::Situation;
use crate::grammar::{Action, Grammar, ROLLBACK, Unmatched};
use crate::text::Bom;

impl<G: Grammar> Cursor<G> {
    /// Makes the change of `otherwise` at once, if no rule of the mode starts with the next byte.
    #[inline(always)]
    pub(super) fn leave_mode_before(&mut self, text: &[u8], from: usize) {
        let Some(change) = self.otherwise() else { return };
        // A byte-order mark is skipped in the first mode.
        if self.by_first_byte(text, from).0 == Action::SKIP.0 && from > 0 {
            self.change_mode(change);
        }
    }

    /// What the text after `end` makes of a question.
    #[inline(always)]
    pub(super) fn answer(&self, text: &[u8], question: Action, end: usize) -> Action {
        let Some(questions) = (const { &G::QUESTIONS }) else { return Action::DEFER };
        let classifier = const { &G::AUTOMATON.classifier };
        questions.answer(classifier, question, text, end, &self.place.extent)
    }

    /// The final action of the match at the cursor, which this may move.
    #[inline(never)]
    pub(super) fn settle(&mut self, text: &[u8], mut action: Action) -> Action {
        loop {
            action = self.look_around(text, action);
            let (start, end) = (self.place.start, self.place.end);
            if !action.is_provisional() {
                return action;
            } else if start == 0 && text[0] == Bom::BYTES[0] {
                return Action::DEFER;
            }
            match self.otherwise() {
                Some(_) if end - start > ROLLBACK => return Action::DEFER,
                Some(change) => {
                    self.change_mode(change);
                    self.place.end = start;
                    let progress;
                    (action, progress) = self.provisional_match::<false>(text);
                    self.set_progress(progress);
                }
                None => return self.extend_error(text, action),
            }
        }
    }

    /// Applies the anchors, look-behind and look-ahead. A provisional result means that no rule
    /// matches.
    #[inline(always)]
    fn look_around(&mut self, text: &[u8], mut action: Action) -> Action {
        if G::SITUATIONS.is_some() && action.0 == Action::FORK.0 {
            let Some(situation) = self.situation(text) else { return Action::DEFER };
            let start = self.place.start;
            (action, self.place.end) = self.scan(text, start, situation);
            if action.0 == Action::FORK.0 {
                // That is a later token, which is settled in its own turn.
                (action, self.place.end, self.place.start) =
                    (Action::SKIP, self.place.start, start);
            }
        }
        if action.is_question() { self.answer(text, action, self.place.end) } else { action }
    }

    /// `None` if it depends on text that has not arrived.
    #[inline(always)]
    fn situation(&self, text: &[u8]) -> Option<Situation> {
        let (situations, start) = (const { G::SITUATIONS.as_ref() }?, self.place.start);
        let (automaton, input) = (const { &G::AUTOMATON }, self.input(text));
        let mut index = match automaton.reverse {
            Some(reverse) => input.look_behind(reverse, start)?,
            None => 0,
        };
        if situations.has_anchors {
            let boundary = input.boundary(start, automaton.word.as_ref())?;
            index = index * Automaton::BOUNDARIES + boundary.0;
        }
        Some(Situation(situations.by_entry.get(index) as u8))
    }

    /// Gives the error at the cursor as much text as the mode's `unmatched` says.
    fn extend_error(&mut self, text: &[u8], mut action: Action) -> Action {
        let (unmatched, first) = (self.unmatched(), self.place.start);
        let (result, end) = loop {
            let (start, mut end) = (self.place.start, self.place.end);
            if action == Action::FAILED && unmatched.takes_one_char() {
                if end - start > ROLLBACK {
                    break (Action::DEFER, end);
                }
                end = start + G::AUTOMATON.classifier.unit_len(text[start]);
            }
            if let Unmatched::Prefix | Unmatched::Char = unmatched {
                break (Action::UNMATCHED, end);
            }
            (action, self.place.end) = self.scan(text, end, Situation::UNKNOWN);
            if self.place.start == end {
                action = self.look_around(text, action);
            }
            self.place.reach = self.place.reach.max(self.place.end);
            match action {
                // A skip has matched.
                _ if self.place.start > end => break (Action::UNMATCHED, end),
                Action::DEFER => break (Action::DEFER, self.place.end),
                Action::UNMATCHED => break (Action::UNMATCHED, self.place.end),
                Action::FAILED | Action::GAP => {}
                _ => break (Action::UNMATCHED, end),
            }
        };
        self.place.start = first;
        self.set_end(end);
        result
    }
}
