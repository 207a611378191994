//! Holds streams and feeds to the reference's tokens, and bounds their work and that of a lexer.

use lexer_reference::{Callback, Rule};
use lexer_runtime::__private::steps;

use crate::check::Case;
use crate::extras::{CLONES, Memory, Restore};
use crate::reader::{Choppy, Failures};
use crate::subject::{More, Subject, Tokens};

/// How many times the steps of a lexer in memory, and the length of the text, a stream may take.
const MOST_STEPS: u64 = 20;

/// The characters that a look-behind may read. A token at the end of the buffer pays for those,
/// though in memory a fast scanner may have decided it without.
const LONGEST_LOOK_BEHIND: u64 = 64;

impl Case {
    /// Reads are of 1 to `max_read` bytes, between errors. Each error must be yielded at once.
    pub fn check_stream(&self, text: &[u8], max_read: usize, seed: u64) {
        self.check_input(text, true, |subject| {
            let failures = match (subject.restore, subject.memory) {
                // The default clones these only once the reader has failed.
                (Restore::Default, Memory::Heap) => Failures::FromTheStart,
                // Until then it may also ask twice about a `WouldBlock`.
                (Restore::Default, Memory::Shared) => Failures::WouldBlockLater,
                _ => Failures::Any,
            };
            Some((subject.stream)(Choppy::boxed(text, max_read, seed, failures), usize::MAX))
        });
    }

    /// The same with a reader that only blocks.
    pub fn check_blocking_stream(&self, text: &[u8], max_read: usize, seed: u64) {
        self.check_input(text, false, |subject| {
            Some((subject.stream)(Choppy::boxed(text, max_read, seed, Failures::None), usize::MAX))
        });
    }

    pub fn check_feed(&self, text: &[u8], max_push: usize, seed: u64) {
        self.check_input(text, true, |subject| feed(subject, text, max_push, seed));
    }

    /// In memory, four times the text takes little more than four times the steps.
    pub fn check_steps_in_memory(&self, unit: &[u8], tail: &[u8]) {
        // A callback that searches or peeks reads the rest of the text as often as it is called.
        if self.callbacks().any(Callback::reads_on) {
            return;
        }
        let texts = [500, 2_000].map(|count| [&unit.repeat(count), tail].concat());
        for subject in self.entry.subjects {
            let [small, large] =
                texts.each_ref().map(|text| steps_of(&mut *(subject.lexer)(text, false)));
            assert!(
                large <= 6 * small,
                "{small} steps, and then {large}\n{}",
                self.describe(subject, &texts[0], &(0..0))
            );
        }
    }

    /// Input that comes a byte at a time costs only a constant factor.
    pub fn check_streamed_steps(&self, text: &[u8], seed: u64) {
        // A callback is run again for each skip of this kind that it peeks over.
        let is_unforeseeable_skip = |rule: &Rule| {
            rule.skip && (rule.callback.is_some() || rule.change.is_some())
                || matches!(rule.callback, Some(Callback::SkipEven | Callback::SkipAfterOdd))
        };
        let reruns = self.peeks() && self.model.grammar.rules.iter().any(is_unforeseeable_skip);
        let looks_behind =
            self.model.grammar.rules.iter().any(|rule| !rule.look_behinds.is_empty());
        let per_byte = MOST_STEPS + if looks_behind { LONGEST_LOOK_BEHIND } else { 0 };
        for subject in self.entry.subjects {
            let in_memory = steps_of(&mut *(subject.lexer)(text, false));
            let stream = (subject.stream)(Choppy::boxed(text, 1, seed, Failures::None), usize::MAX);
            let feed =
                feed(subject, text, 1, seed).filter(|_| !reruns || skips_little(subject, text));
            for mut tokens in feed.into_iter().chain([stream]) {
                let taken = steps_of(&mut *tokens);
                assert!(
                    taken <= MOST_STEPS * in_memory + per_byte * text.len() as u64,
                    "{taken} steps, and {in_memory} in memory\n{}",
                    self.describe(subject, text, &(0..0))
                );
            }
        }
    }

    /// Checks the tokens of each subject, and that the extras are cloned only where they may be.
    fn check_input(
        &self,
        text: &[u8],
        may_run_out: bool,
        start: impl Fn(&Subject) -> Option<Box<dyn Tokens>>,
    ) {
        let expected = self.steps(text);
        // After a `\r`, `emit` waits for the next byte.
        let reads_on = self.callbacks().any(Callback::reads_on) || self.model.grammar.emits();
        for subject in self.entry.subjects {
            // An abandoned run that goes on to its end changes these for good.
            let is_shared = subject.memory == Memory::Shared;
            if cfg!(panic = "abort") && may_run_out && reads_on && is_shared {
                continue;
            }
            let Some(mut tokens) = start(subject) else { continue };
            CLONES.set(0);
            self.check_tokens(subject, text, &expected, &mut *tokens);
            let may_clone = match subject.restore {
                Restore::Always => reads_on,
                Restore::Never => false,
                Restore::Default => reads_on && (may_run_out || subject.memory == Memory::Plain),
            };
            assert!(
                CLONES.get() == 0 || may_clone || self.peeks(),
                "the extras were cloned\n{}",
                self.describe(subject, text, &(0..0))
            );
        }
    }

    /// Whether a callback clones its lexer.
    fn peeks(&self) -> bool {
        self.callbacks().any(|callback| callback == Callback::Peek)
    }
}

fn feed(subject: &Subject, text: &[u8], max_push: usize, seed: u64) -> Option<Box<dyn Tokens>> {
    match subject.more {
        More::Feed(feed) => Some(feed(Choppy::boxed(text, max_push, seed, Failures::None))),
        More::List(_) => None,
    }
}

/// Whether the items cover all but a few bytes of `text`.
fn skips_little(subject: &Subject, text: &[u8]) -> bool {
    let (mut tokens, mut covered) = ((subject.lexer)(text, false), 0);
    while tokens.next().is_some() {
        covered += tokens.slice().len();
    }
    covered + 4 >= text.len()
}

fn steps_of(tokens: &mut dyn Tokens) -> u64 {
    let before = steps();
    while tokens.next().is_some() {}
    steps() - before
}
