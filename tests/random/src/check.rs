//! Compares a whole text's tokens with the reference's: in memory, from a prefix, and streamed.

use std::io::{self, ErrorKind, Read};
use std::ops::Range;
use std::sync::LazyLock;

use fastrand::Rng;
use lexer_reference::{Callback, Item, Lexer, Model, Unmatched, generate};

use crate::compiled::{ENTRIES, SEED};
use crate::subject::{Entry, More, State, Subject, Tokens};

/// A compiled grammar beside its reference. Each check panics at the first difference.
pub struct Case {
    pub index: usize,
    pub model: Model,
    pub(crate) entry: &'static Entry,
}

pub fn cases() -> &'static [Case] {
    static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
        let case = |(index, entry)| Case {
            index,
            model: Model::new(generate::grammar(SEED, index)),
            entry,
        };
        ENTRIES.iter().enumerate().map(case).collect()
    });
    &CASES
}

pub(crate) fn state(lexer: &Lexer) -> State {
    State {
        span: lexer.span.clone(),
        mode: lexer.mode,
        depth: lexer.mode_depth(),
        calls: lexer.calls,
    }
}

/// One item of the reference's.
struct Step {
    item: Item,
    state: State,
    location: Option<(usize, usize)>,
}

impl Case {
    pub fn check_lexer(&self, text: &[u8]) {
        self.check_all(text, |subject| Some((subject.lexer)(text, false)));
    }

    /// Reads are of 1 to `max_read` bytes, between `Interrupted` and `WouldBlock` errors.
    pub fn check_stream(&self, text: &[u8], max_read: usize, seed: u64) {
        self.check_all(text, |subject| {
            Some((subject.stream)(Choppy::boxed(text, max_read, seed, true)))
        });
    }

    /// The same with a reader that only blocks.
    pub fn check_blocking_stream(&self, text: &[u8], max_read: usize, seed: u64) {
        self.check_all(text, |subject| {
            Some((subject.stream)(Choppy::boxed(text, max_read, seed, false)))
        });
    }

    pub fn check_feed(&self, text: &[u8], max_push: usize, seed: u64) {
        self.check_all(text, |subject| match subject.more {
            More::Feed(feed) => Some(feed(Choppy::boxed(text, max_push, seed, true))),
            More::List(_) => None,
        });
    }

    /// A partial lexer on the first `len` bytes yields only items of the whole text, and stops only
    /// where more text could change the next one.
    pub fn check_partial(&self, text: &[u8], len: usize) {
        let grammar = &self.model.grammar;
        let callbacks = || grammar.rules.iter().filter_map(|rule| rule.callback);
        if callbacks().any(|callback| matches!(callback, Callback::BumpLetter | Callback::Peek)) {
            // Such a callback is shown the prefix alone, and answers for itself.
            return;
        }
        let prefix = &text[..grammar.floor(text, len)];
        let steps = self.steps(text);
        for subject in self.entry.subjects {
            let mut lexer = (subject.lexer)(prefix, true);
            let count = self.follow(subject, text, &steps, &mut *lexer);
            let State { span, mode, .. } = lexer.state();
            let context =
                || format!("{}\ncut at {}", self.describe(subject, text, &span), prefix.len());
            let pending = steps.get(count).map_or(text.len(), |step| step.state.span.start);
            assert!(span.is_empty() && span.end <= pending, "text was lost\n{}", context());

            let origin = if prefix.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
            // An assertion, or the test for a byte-order mark, may wait for one more character.
            let undecided = prefix.len() - span.end <= 4
                || matches!(grammar.unmatched, Unmatched::Run | Unmatched::Gap)
                || callbacks().any(Callback::reads_on)
                || self.model.reads_to_end(prefix, span.end, mode)
                || self.model.reads_to_end(
                    &prefix[origin..],
                    span.end.saturating_sub(origin),
                    mode,
                );
            assert!(undecided, "a complete token was held back\n{}", context());
        }
    }

    fn check_all<'s>(&self, text: &[u8], start: impl Fn(&Subject) -> Option<Box<dyn Tokens + 's>>) {
        let steps = self.steps(text);
        for subject in self.entry.subjects {
            let Some(mut tokens) = start(subject) else { continue };
            let count = self.follow(subject, text, &steps, &mut *tokens);
            if let Some(Step { item, state, .. }) = steps.get(count) {
                panic!("ended before {item:?}\n{}", self.describe(subject, text, &state.span));
            }
            assert!(
                tokens.next().is_none(),
                "went on after the end\n{}",
                self.describe(subject, text, &(0..0))
            );
        }
    }

    fn steps(&self, text: &[u8]) -> Vec<Step> {
        let mut lexer = Lexer::new(&self.model, text);
        let mut steps = Vec::new();
        while let Some(item) = lexer.next() {
            // The reference counts lines from the start each time, so ask it only now and then.
            let sampled = steps.len() < 10 || steps.len().is_multiple_of(97);
            let location = sampled.then(|| lexer.location()).flatten();
            steps.push(Step { item, state: state(&lexer), location });
        }
        steps
    }

    /// Drains `tokens`, which must yield a prefix of `steps`, and returns the length of that prefix.
    fn follow(
        &self,
        subject: &Subject,
        text: &[u8],
        steps: &[Step],
        tokens: &mut dyn Tokens,
    ) -> usize {
        let mut count = 0;
        while let Some(result) = tokens.next() {
            let context = |span| self.describe(subject, text, span);
            let found = tokens.state();
            let item = match result {
                Ok(item) => item,
                Err(error) if error.kind() == ErrorKind::WouldBlock => continue,
                Err(error) => panic!("{error}\n{}", context(&found.span)),
            };
            let Some(step) = steps.get(count) else {
                panic!("one item too many: {item:?}\n{}", context(&found.span));
            };
            let span = &step.state.span;
            assert_eq!((item, &found), (step.item, &step.state), "{}", context(span));
            assert_eq!(tokens.slice(), &text[span.clone()], "{}", context(span));
            if let Some(expected) = step.location {
                let location = tokens.location();
                assert_eq!(
                    (location.line, location.column),
                    expected,
                    "location\n{}",
                    context(span)
                );
            }
            count += 1;
        }
        count
    }

    /// Enough to reproduce a failure at `span`.
    pub(crate) fn describe(&self, subject: &Subject, text: &[u8], span: &Range<usize>) -> String {
        let grammar = &self.model.grammar;
        let from = grammar.floor(text, span.start.saturating_sub(40));
        let excerpt = &text[from..grammar.floor(text, span.start + 80)];
        let excerpt = match str::from_utf8(excerpt) {
            Ok(excerpt) => format!("{excerpt:?}"),
            Err(_) => format!("b\"{}\"", excerpt.escape_ascii()),
        };
        format!(
            "grammar {} of seed {SEED}, back end {}, at {span:?} of {} bytes; from {from}: {excerpt}\n{}",
            self.index,
            subject.backend,
            text.len(),
            self.entry.source,
        )
    }
}

/// A reader that splits its text at random, and often fails in the ways that lose nothing.
struct Choppy {
    text: io::Cursor<Vec<u8>>,
    max_read: usize,
    rng: Rng,
    would_block: bool,
}

impl Choppy {
    fn boxed(text: &[u8], max_read: usize, seed: u64, would_block: bool) -> Box<dyn Read> {
        let text = io::Cursor::new(text.to_vec());
        Box::new(Self { text, max_read, rng: Rng::with_seed(seed), would_block })
    }
}

impl Read for Choppy {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.rng.usize(1..=self.max_read).min(buffer.len());
        match self.rng.usize(..8) {
            0 => Err(ErrorKind::Interrupted.into()),
            1 if self.would_block => Err(ErrorKind::WouldBlock.into()),
            _ => self.text.read(&mut buffer[..len]),
        }
    }
}
