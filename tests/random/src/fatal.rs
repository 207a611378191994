//! Streams that end early: at a byte that is not UTF-8, or at a token past the limit.

use std::io::{self, ErrorKind};
use std::ops::Range;

use lexer_reference::{Callback, Item};
use lexer_runtime::Location;

use crate::check::Case;
use crate::extras::{Memory, Restore};
use crate::reader::{Choppy, Failures};
use crate::subject::{State, Tokens};

impl Case {
    /// A stream of the first `len` bytes and then a bad one yields the items before that, unless it
    /// cuts one off.
    pub fn check_bad_byte(&self, text: &[u8], len: usize, seed: u64) {
        let grammar = &self.model.grammar;
        if grammar.bytes {
            return;
        }
        let prefix = &text[..grammar.floor(text, len)];
        let steps = self.steps(prefix);
        for subject in self.entry.subjects {
            let reader = Choppy::boxed(&[prefix, b"\xFF"].concat(), 7, seed, Failures::None);
            let mut stream = UntilFatal::new((subject.stream)(reader, usize::MAX));
            let count = self.follow(subject, prefix, &steps, &mut stream);
            let span = stream.state().span;
            let is_lost = steps.get(count).is_some_and(|step| {
                let Item::Rule(rule) = step.item else { return false };
                let reads_on = grammar.rules[rule].callback.is_some_and(Callback::reads_on);
                !reads_on && step.state.span == (span.start..prefix.len())
            });
            assert!(stream.has_failed && !is_lost, "{}", self.describe(subject, prefix, &span));
        }
    }

    /// A token past the `limit` changes neither the modes nor any extras that can be restored.
    pub fn check_limit(&self, text: &[u8], limit: usize, seed: u64) {
        let grammar = &self.model.grammar;
        let has_otherwise = grammar.mode_options.iter().any(|mode| mode.otherwise.is_some());
        let steps = self.steps(text);
        for subject in self.entry.subjects {
            let reader = Choppy::boxed(text, 7, seed, Failures::None);
            let mut stream = UntilFatal::new((subject.stream)(reader, limit));
            let first = stream.state();
            let count = self.follow(subject, text, &steps, &mut stream);
            let (before, found) =
                (steps[..count].last().map_or(&first, |step| &step.state), stream.state());
            let context =
                || format!("limit {limit}\n{}", self.describe(subject, text, &found.span));
            assert!(stream.has_failed || count == steps.len(), "{}", context());
            // A skip since the last item may have changed either.
            if !stream.has_failed || found.span.start != before.span.end {
                continue;
            }
            if !has_otherwise {
                assert_eq!((found.mode, found.depth), (before.mode, before.depth), "{}", context());
            }
            if matches!(subject.restore, Restore::Always) || subject.memory == Memory::Plain {
                assert_eq!(found.calls, before.calls, "{}", context());
            }
        }
    }
}

/// A stream's items, without the error that ends it.
struct UntilFatal {
    stream: Box<dyn Tokens>,
    has_failed: bool,
}

impl UntilFatal {
    fn new(stream: Box<dyn Tokens>) -> Self {
        UntilFatal { stream, has_failed: false }
    }
}

impl Tokens for UntilFatal {
    fn next(&mut self) -> Option<io::Result<Item>> {
        let next = self.stream.next()?;
        self.has_failed = next.as_ref().is_err_and(|error| error.kind() == ErrorKind::InvalidData);
        (!self.has_failed).then_some(next)
    }

    fn state(&self) -> State {
        self.stream.state()
    }

    fn slice(&self) -> &[u8] {
        self.stream.slice()
    }

    fn location(&self) -> Location {
        self.stream.location()
    }

    fn error_span(&self) -> Range<usize> {
        self.stream.error_span()
    }
}
