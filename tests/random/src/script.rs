//! Sequences of calls on a lexer, made on the reference and on every back end in lockstep.

use fastrand::Rng;
use lexer_reference::{Item, Lexer};

use crate::check::{Case, cases, state};

/// One call. An argument is rounded to the nearest that is valid.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    /// Calls `next` this many times.
    Next(usize),
    Bump(usize),
    Truncate(usize),
    Seek(usize),
    /// Seeks this far from the end of the current token, often within the same block of the masks.
    SeekBy(isize),
    /// Goes on with a clone, after advancing the original.
    Clone,
    Morph,
    SetMode(usize),
    PushMode(usize),
    PopMode,
    Location,
}

impl Op {
    /// Decodes a call from a fuzzer's or a generator's two numbers.
    pub fn new(kind: u8, argument: u16) -> Self {
        let n = usize::from(argument);
        match kind % 16 {
            0 => Self::Bump(n % 40),
            1 => Self::Truncate(n % 6),
            2 => Self::Seek(n),
            3 => Self::SeekBy((n % 400) as isize - 200),
            4 => Self::Clone,
            5 => Self::Morph,
            6 => Self::SetMode(n),
            7 => Self::PushMode(n),
            8 => Self::PopMode,
            9 => Self::Location,
            10..13 => Self::Next(n % 4),
            _ => Self::Next(n % 900),
        }
    }

    pub fn random(rng: &mut Rng) -> Self {
        Self::new(rng.u8(..), rng.u16(..))
    }

    /// A call that moves a little way, so that most come while the masks still hold pieces.
    pub fn nearby(rng: &mut Rng) -> Self {
        match Self::random(rng) {
            Self::Next(_) => Self::Next(rng.usize(1..4)),
            Self::Bump(len) => Self::Bump(len % 8),
            Self::Seek(_) => Self::SeekBy(rng.isize(-8..8)),
            Self::SeekBy(_) => Self::SeekBy(rng.isize(-70..70)),
            // The other grammar seldom has masks.
            Self::Morph if rng.usize(..8) > 0 => Self::Next(1),
            op => op,
        }
    }
}

impl Case {
    /// Checks that every back end follows the reference through `ops`.
    pub fn check_script(&self, text: &[u8], ops: &[Op]) {
        let mut case = self;
        let mut reference = Lexer::new(&self.model, text);
        let subjects = self.entry.subjects;
        let mut lexers: Vec<_> =
            subjects.iter().map(|subject| (subject.lexer)(text, false)).collect();
        // Whether a leading mark is skipped depends on the grammar and mode that it is met in.
        let marked = text.starts_with("\u{FEFF}".as_bytes());

        for (done, &op) in ops.iter().enumerate() {
            let grammar = &case.model.grammar;
            let span = reference.span.clone();
            // Makes a call on each lexer, and compares its result and the state that it leaves.
            macro_rules! expect {
                ($expected:expr, |$lexer:ident| $call:expr) => {{
                    let expected = ($expected, state(&reference));
                    for (subject, $lexer) in subjects.iter().zip(&mut lexers) {
                        let found = ($call, $lexer.state());
                        assert_eq!(
                            found,
                            expected,
                            "{}\nafter {:?}",
                            self.describe(subject, text, &expected.1.span),
                            &ops[..=done]
                        );
                    }
                }};
            }
            match op {
                Op::Next(count) => {
                    for _ in 0..count {
                        let item = reference.next();
                        expect!(item, |lexer| lexer.next().and_then(Result::ok));
                        match item {
                            // Nothing says whether a lexer that is moved back ends a second time.
                            Some(Item::End | Item::Ending(_)) => return,
                            None if !grammar.endings.is_empty() => return,
                            Some(_) => {}
                            None => break,
                        }
                    }
                }
                Op::Bump(len) => {
                    reference.set_end(grammar.floor(text, span.end + len));
                    expect!((), |lexer| lexer.bump(reference.span.end - span.end));
                }
                Op::Truncate(len) => {
                    reference.set_end(grammar.floor(text, span.end.min(span.start + len)));
                    expect!((), |lexer| lexer.truncate(reference.span.len()));
                }
                Op::Seek(offset) => {
                    let offset = grammar.floor(text, offset % (text.len() + 1));
                    reference.seek(offset);
                    expect!((), |lexer| lexer.seek(offset));
                }
                Op::SeekBy(distance) => {
                    let offset = grammar.floor(text, span.end.saturating_add_signed(distance));
                    reference.seek(offset);
                    expect!((), |lexer| lexer.seek(offset));
                }
                Op::Clone => {
                    let next = reference.clone().next();
                    expect!(next, |lexer| {
                        let clone = lexer.fork();
                        std::mem::replace(lexer, clone).next().and_then(Result::ok)
                    });
                }
                Op::Location => {
                    if let Some(location) = reference.location() {
                        expect!(location, |lexer| (lexer.location().line, lexer.location().column));
                    }
                }
                _ if marked => {}
                Op::Morph => {
                    case = &cases()[case.entry.partner];
                    reference = reference.morph(&case.model);
                    lexers = lexers.into_iter().map(|lexer| lexer.morph()).collect();
                    expect!(&text[span], |lexer| lexer.slice());
                }
                _ if grammar.modes == 0 => {}
                Op::SetMode(mode) => {
                    reference.mode = mode % grammar.modes;
                    expect!((), |lexer| lexer.set_mode(reference.mode));
                }
                Op::PushMode(mode) => {
                    let mode = mode % grammar.modes;
                    expect!(reference.push_mode(mode), |lexer| lexer.push_mode(mode));
                }
                Op::PopMode => expect!(reference.pop_mode(), |lexer| lexer.pop_mode()),
            }
        }
    }
}
