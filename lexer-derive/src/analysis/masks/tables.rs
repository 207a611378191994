//! Which pieces are sure to be tokens, by their first byte and the byte after them.

use super::wide::{self, Role, Wide};
use super::{Automaton, Shape};
use crate::analysis::actions::ActionId;
use crate::automaton::{ClassId, StateId};
use crate::collections::{Collect, Interner, List, insert};

/// The runtime hashes two bytes to one of so many slots.
pub const PAIR_SLOTS: usize = 128;

/// A piece that can end in more states is left to the back end, which bounds the work here.
const MOST_STATES: usize = 64;

/// The bytes that do not fit share this column. Column 0 is the end of the input.
const LAST_COLUMN: usize = 31;

pub struct Tables {
    pub has_numbers: bool,
    pub wide: Wide,
    /// By first byte.
    pub firsts: Vec<Entry>,
    /// By the byte that follows a piece.
    pub columns: Vec<u8>,
    /// Each with its slot.
    pub pairs: Vec<(usize, [u8; 2], Entry)>,
    pub pair_multiplier: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub action: ActionId,
    /// A bit for each column whose bytes could make the token longer.
    pub doubts: u32,
}

impl Entry {
    pub const IN_DOUBT: Entry = Entry { action: ActionId::DEFER, doubts: u32::MAX };
}

/// A kind of piece that is a token unless it goes on.
#[derive(PartialEq, Eq, Hash)]
struct Token {
    action: ActionId,
    /// By class.
    goes_on: Vec<bool>,
}

pub(super) fn find(
    automaton: &Automaton,
    starts: &[StateId],
    shape: &Shape,
    hosts: &[ActionId],
) -> Tables {
    let classes = wide::classes_by_byte(automaton);
    let wide = wide::find(automaton, starts, shape.word_state, &classes);
    let mut finder = Finder { automaton, starts, tokens: Interner::default(), known: Vec::new() };
    let (firsts, has_numbers) = finder.firsts(shape, &wide, &classes);
    let pairs = finder.pairs(shape, hosts);

    // Bytes share a column if they put the same tokens in doubt.
    let tokens = finder.tokens.values;
    let (mut distinct, mut columns, mut doubts) =
        (Interner::default(), vec![], vec![0; tokens.len()]);
    for classes in &classes {
        // A byte with no class is inside a character, where no token ends.
        let is_doubt = |token: &Token| {
            classes.is_empty() || classes.iter().any(|class| token.goes_on[class.0])
        };
        let column: Vec<bool> = tokens.iter().map(is_doubt).collect_vec();
        let number = LAST_COLUMN.min(1 + distinct.intern(column.clone()));
        for (bits, is_doubt) in doubts.iter_mut().zip(column) {
            *bits |= u32::from(is_doubt) << number;
        }
        columns.push(number as u8);
    }
    let entry = |token: Option<usize>| match token {
        Some(token) => Entry { action: tokens[token].action, doubts: doubts[token] },
        None => Entry::IN_DOUBT,
    };
    let pairs: Vec<_> =
        pairs.into_iter().map(|(bytes, token)| (bytes, entry(Some(token)))).collect_vec();
    let (pairs, pair_multiplier) = hash(&pairs);
    let firsts = firsts.into_iter().map(entry).collect_vec();
    Tables { has_numbers, wide, firsts, columns, pairs, pair_multiplier }
}

/// For each byte, its action if it is a whole token whatever follows and that fits a byte, or 0.
pub(super) fn singles(automaton: &Automaton, starts: &[StateId], hosts: &[ActionId]) -> Vec<u8> {
    let dfa = automaton.dfa;
    let single = |byte| {
        let state = automaton.next(starts[0], byte);
        let action = dfa.label(state).action().filter(|&action| action != ActionId::SKIP)?;
        let is_agreed = starts.iter().all(|&start| automaton.next(start, byte) == state);
        let is_whole = is_agreed && !hosts.contains(&action) && dfa.is_final(state);
        u8::try_from(action.0).ok().filter(|_| is_whole)
    };
    (0..=u8::MAX).map(|byte| single(byte).unwrap_or(0)).collect_vec()
}

type Arguments = (Vec<StateId>, [Vec<ClassId>; 2]);

struct Finder<'a> {
    automaton: &'a Automaton<'a>,
    starts: &'a [StateId],
    tokens: Interner<Token>,
    /// The arguments and results of [`token`](Self::token), since most letters are alike.
    known: Vec<(Arguments, Option<usize>)>,
}

impl Finder<'_> {
    /// The token of the piece that starts with each byte, and whether digits are better apart.
    fn firsts(
        &mut self,
        shape: &Shape,
        wide: &Wide,
        classes: &[Vec<ClassId>],
    ) -> (Vec<Option<usize>>, bool) {
        let automaton = self.automaton;
        let of_bytes = |bytes: &[u8]| {
            let mut distinct = Vec::new();
            bytes
                .iter()
                .for_each(|&byte| insert(&mut distinct, automaton.bytes[usize::from(byte)]));
            distinct
        };
        let (mut words, blanks) = (of_bytes(&shape.words), of_bytes(&shape.blanks));
        let mut taken: Vec<ClassId> = Vec::new();
        if let Wide::Words { roles, .. } = wide {
            taken.push_all(
                automaton.wide.iter().copied().filter(|class| roles[class.0] >= Role::Inner),
            );
            words.extend_from_slice(&taken);
        }
        // A word takes all of such a class, unless that also has a byte that the shape left out.
        for (byte, class) in (0..=u8::MAX).zip(&automaton.bytes) {
            taken.keep(|taken| taken != class || shape.words.contains(&byte));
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
                    _ => self.token(vec![shape.word_state], &words, &taken),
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

        const DIGITS: &[u8] = b"0123456789";
        let (digits, zero) = (of_bytes(DIGITS), usize::from(b'0'));
        let numbers: Vec<_> = classes[zero..][..10]
            .iter()
            .map(|of| self.token(self.after(of), &digits, &[]))
            .collect_vec();
        let is_word = |digit: &&u8| shape.words.contains(digit);
        let as_words =
            DIGITS.iter().filter(is_word).filter(|&&at| firsts[usize::from(at)].is_some());
        // The runtime tells numbers from words only if all the digits are word bytes, or none.
        let has_numbers = numbers.iter().flatten().count() > as_words.count()
            && DIGITS.iter().filter(is_word).count() % DIGITS.len() == 0
            && !DIGITS.iter().any(|digit| shape.blanks.contains(digit));
        if has_numbers {
            firsts[zero..][..10].copy_from_slice(&numbers);
        }
        (firsts, has_numbers)
    }

    /// The two-byte tokens of punctuation.
    fn pairs(&mut self, shape: &Shape, hosts: &[ActionId]) -> Vec<([u8; 2], usize)> {
        let (automaton, mut pairs) = (self.automaton, Vec::new());
        let mut marks: Vec<u8> = (b'!'..=b'~').filter(u8::is_ascii_punctuation).collect_vec();
        marks.keep(|byte| !shape.words.contains(byte));
        for &first in &marks {
            let states = self.after(&[automaton.bytes[usize::from(first)]]);
            for &second in &marks {
                // A run is better left to the back end.
                let next = automaton.next(states[0], second);
                if next != StateId::DEAD && next != states[0] && pairs.len() < PAIR_SLOTS {
                    let ends =
                        states.iter().map(|&state| automaton.next(state, second)).collect_vec();
                    let token = self.token(ends, &[], &[]);
                    let is_plain =
                        |&token: &usize| !hosts.contains(&self.tokens.values[token].action);
                    pairs.push_all(token.filter(is_plain).map(|token| ([first, second], token)));
                }
            }
        }
        pairs
    }

    /// Where one of these classes leads from one of the starts.
    fn after(&self, classes: &[ClassId]) -> Vec<StateId> {
        let mut states = Vec::new();
        for &start in self.starts {
            for &class in classes {
                insert(&mut states, self.automaton.dfa.next(start, class));
            }
        }
        states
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
    fn token(&self, mut states: Vec<StateId>, repeated: &[ClassId]) -> Option<Token> {
        let action = self.dfa.label(*states.first()?).action()?;
        let (mut goes_on, mut done) = (vec![false; self.dfa.classes], 0);
        while let Some(&state) = states.get(done) {
            if self.dfa.label(state).action() != Some(action) || done == MOST_STATES {
                return None;
            }
            repeated.iter().for_each(|&class| insert(&mut states, self.dfa.next(state, class)));
            for (goes_on, &next) in goes_on.iter_mut().zip(self.dfa.row(state)) {
                *goes_on |= next != StateId::DEAD;
            }
            done += 1;
        }
        // An error that could go on is of another kind at the end of the input.
        let is_open_error = action == ActionId::UNMATCHED && goes_on.contains(&true);
        (action != ActionId::SKIP && !is_open_error).then_some(Token { action, goes_on })
    }
}

/// Gives the pairs slots under the multiplier that leaves out the fewest.
fn hash(pairs: &[([u8; 2], Entry)]) -> (Vec<(usize, [u8; 2], Entry)>, u32) {
    let (mut best, mut multiplier) = ((Vec::new(), 0), 1_u32);
    for _ in 0..64 {
        multiplier = multiplier.wrapping_mul(0x9E37_79B9).wrapping_add(2);
        let (mut taken, mut placed) = ([false; PAIR_SLOTS], Vec::new());
        for &(bytes, entry) in pairs {
            let product = u32::from(u16::from_le_bytes(bytes)).wrapping_mul(multiplier);
            let slot = (product >> (32 - PAIR_SLOTS.ilog2())) as usize;
            if !std::mem::replace(&mut taken[slot], true) {
                placed.push((slot, bytes, entry));
            }
        }
        if placed.len() > best.0.len() {
            best = (placed, multiplier);
        }
        if best.0.len() == pairs.len() {
            break;
        }
    }
    best
}
