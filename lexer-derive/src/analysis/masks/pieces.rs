//! Which pieces are tokens.
//!
//! A piece is known only by its first byte and its class of bytes. It has a [`Token`] if every text
//! that it could be leads, from the start of each mode of the mask set, to the same action.

use super::wide::{self, Role, Wide};
use super::{Automaton, Shape};
use crate::analysis::actions::ActionId;
use crate::automaton::{ClassId, Interner, StateId, distinct};

/// A piece that can end in more states is left to the back end, which bounds the work here.
const MOST_STATES: usize = 64;

/// A kind of piece that is a token unless it goes on.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Token {
    pub action: ActionId,
    /// By class, whether it could make the token longer.
    pub goes_on: Vec<bool>,
}

/// For each byte, its action if it is a whole token whatever follows and that fits a byte. Otherwise
/// it is the action to skip if the byte starts no rule and is no error by itself, and else that to defer.
pub(super) fn singles(automaton: &Automaton, start: StateId, hosts: &[ActionId]) -> Vec<u8> {
    let dfa = automaton.dfa;
    let is_unused = |class: &ClassId| {
        let state = dfa.next(start, *class);
        let action = dfa.label(state).action();
        action == Some(ActionId::GAP) || action == Some(ActionId::FAILED) && dfa.is_final(state)
    };
    let takes_wide = automaton.wide.iter().all(is_unused);
    let single = |byte| {
        if automaton.bytes.get(usize::from(byte)).map_or(takes_wide, is_unused) {
            return Some(ActionId::SKIP.0 as u8);
        }
        let state = automaton.next(start, byte);
        let action = dfa.label(state).action().filter(|&action| action != ActionId::SKIP)?;
        u8::try_from(action.0).ok().filter(|_| !hosts.contains(&action) && dfa.is_final(state))
    };
    (0..=u8::MAX).map(|byte| single(byte).unwrap_or(0)).collect()
}

/// The tokens of pieces, as their numbers in [`Finder::tokens`].
pub(super) struct Firsts {
    /// By first byte.
    pub tokens: Vec<Option<usize>>,
    /// By first digit, if a run of digits is a piece of its own.
    pub numbers: Vec<Option<usize>>,
    /// Whether more pieces are tokens that way.
    pub prefers_numbers: bool,
}

pub(super) const DIGITS: &[u8] = b"0123456789";

type Arguments = (Vec<StateId>, [Vec<ClassId>; 2]);

pub(super) struct Finder<'a> {
    automaton: &'a Automaton<'a>,
    pub starts: &'a [StateId],
    pub tokens: Interner<Token>,
    /// The arguments and results of [`token`](Self::token), since most letters are alike.
    known: Vec<(Arguments, Option<usize>)>,
}

impl<'a> Finder<'a> {
    pub fn new(automaton: &'a Automaton, starts: &'a [StateId]) -> Self {
        Finder { automaton, starts, tokens: Interner::default(), known: Vec::new() }
    }

    /// The token of the piece that starts with each byte.
    pub fn firsts(&mut self, shape: &Shape, wide: &Wide, classes: &[Vec<ClassId>]) -> Firsts {
        let automaton = self.automaton;
        let of_bytes =
            |bytes: &[u8]| distinct(bytes.iter().map(|&byte| automaton.bytes[usize::from(byte)]));
        let (mut words, blanks) = (of_bytes(&shape.words), of_bytes(&shape.blanks));
        let mut taken: Vec<ClassId> = Vec::new();
        if let Wide::Words { roles, .. } = wide {
            taken.extend(
                automaton.wide.iter().copied().filter(|class| roles[class.0] >= Role::Inner),
            );
            words.extend_from_slice(&taken);
        }
        // A word takes all of such a class, unless that also has a byte that the shape left out.
        for (byte, class) in (0..=u8::MAX).zip(&automaton.bytes) {
            taken.retain(|taken| taken != class || shape.words.contains(&byte));
        }
        let mut firsts = Vec::new();
        for (byte, classes) in (0..=u8::MAX).zip(classes) {
            let is_wide = usize::from(byte) >= automaton.bytes.len();
            firsts.push(if let (true, Wide::Words { roles, .. }) = (is_wide, wide) {
                let with = |role| classes.iter().find(|class| roles[class.0] == role);
                match with(Role::Error) {
                    Some(&error)
                        if wide::SYMBOL_LEADS.contains(&byte) || with(Role::First).is_none() =>
                    {
                        self.token(self.after(&[error]), &[], &[])
                    }
                    _ => self.token(self.after(shape.wide_letter.as_slice()), &words, &taken),
                }
            } else if shape.words.contains(&byte) {
                self.token(self.after(classes), &words, &taken)
            } else if shape.blanks.contains(&byte) {
                self.token(self.after(classes), &blanks, &[])
            } else if shape.strings.as_ref().is_some_and(|strings| strings.quote == byte) {
                let insides = self.after(classes);
                let closed = automaton.next(insides[0], byte);
                if insides.len() == 1 { self.token(vec![closed], &[], &[]) } else { None }
            } else {
                self.token(self.after(classes), &[], &[])
            });
        }

        let (digits, zero) = (of_bytes(DIGITS), usize::from(b'0'));
        let numbers: Vec<_> = classes[zero..][..10]
            .iter()
            .map(|of| self.token(self.after(of), &digits, &[]))
            .collect();
        let is_word = |digit: &&u8| shape.words.contains(digit);
        let as_words =
            DIGITS.iter().filter(is_word).filter(|&&at| firsts[usize::from(at)].is_some());
        // The runtime tells numbers from words only if all the digits are word bytes, or none.
        let prefers_numbers = numbers.iter().flatten().count() > as_words.count()
            && DIGITS.iter().filter(is_word).count() % DIGITS.len() == 0
            && !DIGITS.iter().any(|digit| shape.blanks.contains(digit));
        Firsts { tokens: firsts, numbers, prefers_numbers }
    }

    /// The token of a run of digits that starts with `first`, or comes after it if that is a sign.
    /// With `has_fraction`, a point and another run follow.
    pub fn number(&mut self, first: u8, has_fraction: bool) -> Option<usize> {
        let (automaton, class) =
            (self.automaton, |byte: u8| self.automaton.bytes[usize::from(byte)]);
        let digits = distinct(DIGITS.iter().map(|&digit| class(digit)));
        let mut states = self.after(&[class(first)]);
        if !first.is_ascii_digit() {
            states = automaton.step(&states, &digits);
        }
        if has_fraction {
            let whole = automaton.repeat(states, &digits)?;
            states = automaton.step(&automaton.step(&whole, &[class(b'.')]), &digits);
        }
        self.token(states, &digits, &[])
    }

    /// The two-byte tokens of punctuation, up to `most` of them.
    pub fn pairs(
        &mut self,
        shape: &Shape,
        hosts: &[ActionId],
        most: usize,
    ) -> Vec<([u8; 2], usize)> {
        let (automaton, mut pairs) = (self.automaton, Vec::new());
        let is_punctuation = |byte: &u8| byte.is_ascii_punctuation() && !shape.words.contains(byte);
        let punctuation: Vec<u8> = (b'!'..=b'~').filter(is_punctuation).collect();
        for &first in &punctuation {
            let states = self.after(&[automaton.bytes[usize::from(first)]]);
            for &second in &punctuation {
                // A run is better left to the back end.
                let next = automaton.next(states[0], second);
                if next != StateId::DEAD && next != states[0] && pairs.len() < most {
                    let ends: Vec<_> =
                        states.iter().map(|&state| automaton.next(state, second)).collect();
                    let token = self.token(ends, &[], &[]);
                    let is_plain =
                        |&token: &usize| !hosts.contains(&self.tokens.values[token].action);
                    pairs.extend(token.filter(is_plain).map(|token| ([first, second], token)));
                }
            }
        }
        pairs
    }

    /// Where one of these classes leads from one of the starts.
    fn after(&self, classes: &[ClassId]) -> Vec<StateId> {
        self.automaton.step(self.starts, classes)
    }

    /// The token of a piece that leads to one of `states` and then has any number of the `repeated`
    /// classes, if it is always the same. No class that is `absent` can come after the piece.
    fn token(
        &mut self,
        states: Vec<StateId>,
        repeated: &[ClassId],
        absent: &[ClassId],
    ) -> Option<usize> {
        let arguments = (states, [repeated.to_vec(), absent.to_vec()]);
        if let Some(known) = self.known.iter().find(|known| known.0 == arguments) {
            return known.1;
        }
        let token = self.automaton.token(arguments.0.clone(), repeated).map(|mut token| {
            absent.iter().for_each(|class| token.goes_on[class.0] = false);
            self.tokens.intern(token)
        });
        self.known.push((arguments, token));
        token
    }
}

impl Automaton<'_> {
    /// Where one of the `classes` leads from one of the `states`.
    fn step(&self, states: &[StateId], classes: &[ClassId]) -> Vec<StateId> {
        let targets = |&state| classes.iter().map(move |&class| self.dfa.next(state, class));
        distinct(states.iter().flat_map(targets))
    }

    /// The same for any number of the `classes`, unless that gives too many states.
    fn repeat(&self, mut states: Vec<StateId>, classes: &[ClassId]) -> Option<Vec<StateId>> {
        let mut done = 0;
        while let Some(&state) = states.get(done).filter(|_| done < MOST_STATES) {
            for &class in classes {
                let next = self.dfa.next(state, class);
                if !states.contains(&next) {
                    states.push(next);
                }
            }
            done += 1;
        }
        (done == states.len()).then_some(states)
    }

    fn token(&self, states: Vec<StateId>, repeated: &[ClassId]) -> Option<Token> {
        let action = self.dfa.label(*states.first()?).action()?;
        let mut goes_on = vec![false; self.dfa.classes];
        for state in self.repeat(states, repeated)? {
            self.dfa.label(state).action().filter(|&other| other == action)?;
            for (goes_on, &next) in goes_on.iter_mut().zip(self.dfa.row(state)) {
                *goes_on |= next != StateId::DEAD;
            }
        }
        // An error that could go on is of another kind at the end of the input.
        let is_open_error = action == ActionId::UNMATCHED && goes_on.contains(&true);
        let is_token = action != ActionId::SKIP && action < ActionId::GAP && !is_open_error;
        is_token.then_some(Token { action, goes_on })
    }
}
