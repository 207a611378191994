//! What the masks make of characters of several bytes. Such a character's first byte is its *lead*.

use super::{Automaton, Shape};
use crate::analysis::actions::ActionId;
use crate::analysis::scanner::runs::{byte_ranges, widest};
use crate::automaton::{ClassId, StateId, Unit, distinct};

/// The runtime tests a block against the ranges between these.
const MOST_PLAIN_RANGES: usize = 3;

/// In real text, what starts with one of these is far more often a symbol than a letter.
pub(super) const SYMBOL_LEADS: [u8; 3] = [0xC2, 0xE2, 0xF0];

pub enum Wide {
    /// There are none.
    Bytes,
    /// Each is a piece.
    Chars,
    /// They are looked up. `roles` is by class, and every character is a [`Role::First`] unless it
    /// has one of the `leads`.
    Words { leads: Vec<u8>, roles: Vec<Role> },
}

/// Where in a word a character can stand.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Role {
    Outside,
    /// Outside too, and an error by itself.
    Error,
    Inner,
    First,
}

/// `classes` is from [`classes_by_byte`].
pub(super) fn find(
    automaton: &Automaton,
    starts: &[StateId],
    &Shape { word_state, wide_letter, .. }: &Shape,
    classes: &[Vec<ClassId>],
) -> Wide {
    let (dfa, mut roles) = (automaton.dfa, vec![Role::Outside; automaton.dfa.classes]);
    let is_error =
        |state| dfa.label(state).action() == Some(ActionId::UNMATCHED) && dfa.is_final(state);
    for &class in &automaton.wide {
        if word_state != StateId::DEAD && dfa.next(word_state, class) == word_state {
            let is_first = wide_letter.is_some_and(|letter| {
                starts.iter().all(|&start| dfa.next(start, class) == dfa.next(start, letter))
            });
            roles[class.0] = if is_first { Role::First } else { Role::Inner };
        } else if starts.iter().map(|&start| dfa.next(start, class)).all(is_error) {
            roles[class.0] = Role::Error;
        }
    }
    // Errors would be in doubt beside the few characters that share their lead and start a token.
    let is_mixed = |&lead: &u8| {
        let classes = &classes[usize::from(lead)];
        (1..classes.len()).contains(&classes.iter().filter(|of| roles[of.0] == Role::Error).count())
    };
    if !roles.contains(&Role::First) && !SYMBOL_LEADS.iter().any(is_mixed) {
        return if automaton.alphabet.unit == Unit::Byte { Wide::Bytes } else { Wide::Chars };
    }
    let mut leads: Vec<u8> = (0xC2..=0xF4).collect();
    let mut plain = leads.clone();
    plain.retain(|&lead| {
        classes[usize::from(lead)].iter().all(|class| roles[class.0] == Role::First)
    });
    // Of equal ranges the earlier stay, so Cyrillic does beside Han and Hangul.
    let plain = widest(byte_ranges(&plain), MOST_PLAIN_RANGES);
    leads.retain(|&lead| !plain.iter().any(|&(low, high)| low <= lead && lead <= high));
    Wide::Words { leads, roles }
}

/// For each byte, the classes of the units that start with it.
pub(super) fn classes_by_byte(automaton: &Automaton) -> Vec<Vec<ClassId>> {
    let mut classes: Vec<_> = automaton.bytes.iter().map(|&class| vec![class]).collect();
    let runs = &automaton.alphabet.runs;
    for lead in classes.len() as u32..0x100 {
        let (first, len, least) = match lead {
            0xC2..=0xDF => ((lead & 0x1F) << 6, 1 << 6, 0),
            0xE0..=0xEF => ((lead & 0x0F) << 12, 1 << 12, 0x800),
            0xF0..=0xF4 => ((lead & 0x07) << 18, 1 << 18, 0x1_0000),
            _ => (0, 0, 0),
        };
        let from = runs.partition_point(|run| run.0 <= first.max(least)) - 1;
        let within = runs[from..].iter().take_while(|run| run.0 < first + len);
        classes.push(distinct(within.map(|run| run.1)));
    }
    classes
}
