//! Compares a whole text's tokens with the reference's: in memory, and from a prefix.

use std::ops::Range;
use std::sync::LazyLock;

use lexer_reference::{Callback, Item, Lexer, Model, Unmatched, generate};
use lexer_runtime::__private::Masks;

use crate::compiled::{ENTRIES, SEED};
use crate::reader::UNREPORTED;
use crate::subject::{Entry, FastPaths, State, Subject, Tokens};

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
pub(crate) struct Step {
    pub item: Item,
    pub state: State,
    /// That of the latest error.
    error_span: Option<Range<usize>>,
    location: Option<(usize, usize)>,
}

impl Case {
    pub fn fast_paths(&self) -> FastPaths {
        (self.entry.subjects[0].fast)()
    }

    pub fn masks(&self) -> &'static [Masks] {
        self.fast_paths().masks
    }

    pub fn check_lexer(&self, text: &[u8]) {
        let steps = self.steps(text);
        for subject in self.entry.subjects {
            self.check_tokens(subject, text, &steps, &mut *(subject.lexer)(text, false));
        }
    }

    /// A partial lexer on the first `len` bytes yields only items of the whole text, and stops only
    /// where more text could change the next one.
    pub fn check_partial(&self, text: &[u8], len: usize) {
        let grammar = &self.model.grammar;
        if self.callbacks().any(|callback| callback == Callback::BumpLetter) {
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
                || matches!(grammar.unmatched_in(mode), Unmatched::Run | Unmatched::Gap)
                || self.callbacks().any(Callback::reads_on)
                || self.model.reads_to_end(prefix, span.end, mode)
                || self.model.reads_to_end(
                    &prefix[origin..],
                    span.end.saturating_sub(origin),
                    mode,
                );
            assert!(undecided, "a complete token was held back\n{}", context());
        }
    }

    pub(crate) fn callbacks(&self) -> impl Iterator<Item = Callback> {
        self.model.grammar.rules.iter().filter_map(|rule| rule.callback)
    }

    /// `tokens` must yield all of `steps`, and nothing more.
    pub(crate) fn check_tokens(
        &self,
        subject: &Subject,
        text: &[u8],
        steps: &[Step],
        tokens: &mut dyn Tokens,
    ) {
        let count = self.follow(subject, text, steps, tokens);
        if let Some(Step { item, state, .. }) = steps.get(count) {
            panic!("ended before {item:?}\n{}", self.describe(subject, text, &state.span));
        }
        assert!(
            tokens.next().is_none(),
            "went on after the end\n{}",
            self.describe(subject, text, &(0..0))
        );
    }

    pub(crate) fn steps(&self, text: &[u8]) -> Vec<Step> {
        let mut lexer = Lexer::new(&self.model, text);
        let mut steps = Vec::new();
        while let Some(item) = lexer.next() {
            // The reference counts lines from the start each time, so ask it only now and then.
            let sampled = steps.len() < 10 || steps.len().is_multiple_of(97);
            let location = sampled.then(|| lexer.location()).flatten();
            steps.push(Step {
                item,
                state: state(&lexer),
                error_span: lexer.error_span.clone(),
                location,
            });
        }
        steps
    }

    /// Drains `tokens`, which must yield a prefix of `steps`, and returns the length of that prefix.
    pub(crate) fn follow(
        &self,
        subject: &Subject,
        text: &[u8],
        steps: &[Step],
        tokens: &mut dyn Tokens,
    ) -> usize {
        let mut count = 0;
        let context = |span: &_| self.describe(subject, text, span);
        let check_error_span = |tokens: &dyn Tokens, taken: &[Step]| {
            let span = tokens.state().span;
            let latest = taken.last().and_then(|step| step.error_span.as_ref()).unwrap_or(&span);
            assert_eq!(tokens.error_span(), *latest, "error span\n{}", context(&span));
        };
        while let Some(result) = tokens.next() {
            let found = tokens.state();
            let yielded = result.as_ref().err().map(|error| error.kind());
            assert_eq!(yielded, UNREPORTED.take(), "{result:?}\n{}", context(&found.span));
            let Ok(item) = result else { continue };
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
            check_error_span(tokens, &steps[..count]);
        }
        check_error_span(tokens, &steps[..count]);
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
            "grammar {} of seed {SEED}, back end {}, restore_extras {:?}, at {span:?} of {} bytes; from {from}: {excerpt}\n{}",
            self.index,
            subject.backend,
            subject.restore,
            text.len(),
            self.entry.source,
        )
    }
}
