//! The tables in which the runtime looks a piece up, by its first byte and the byte after it.
//!
//! The bytes that can follow a piece are sorted into 32 *columns*, so that one word of an [`Entry`]
//! says which of them put it in doubt. To share a column can only add doubts.

use super::pieces::{DIGITS, Finder, Firsts, Token};
use super::wide::{self, Role, Wide};
use super::{Automaton, Shape};
use crate::analysis::actions::ActionId;
use crate::automaton::{Interner, StateId};

/// The runtime hashes two bytes to one of so many slots.
pub const PAIR_SLOTS: usize = 128;

/// The bytes that do not fit share this column. Column 0 is the end of the input.
const LAST_COLUMN: usize = 31;

pub struct Tables {
    pub has_numbers: bool,
    pub has_fractions: bool,
    pub has_signs: bool,
    pub wide: Wide,
    /// By situation and first byte. The numbers that have a fraction count as a second situation.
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

/// `starts` is by situation.
pub(super) fn find(
    automaton: &Automaton,
    starts: &[Vec<StateId>],
    shape: &Shape,
    hosts: &[ActionId],
) -> Tables {
    let classes = wide::classes_by_byte(automaton);
    let wide = wide::find(automaton, &starts[0], shape, &classes);
    let mut finder = Finder::new(automaton, &starts[0]);
    let pairs = finder.pairs(shape, hosts, PAIR_SLOTS);
    let mut firsts = Vec::new();
    for starts in starts {
        finder.starts = starts;
        firsts.push(finder.firsts(shape, &wide, &classes));
    }
    let has_numbers = firsts.iter().any(|firsts| firsts.prefers_numbers);
    for Firsts { tokens, numbers, .. } in firsts.iter_mut().filter(|_| has_numbers) {
        tokens[usize::from(b'0')..][..10].copy_from_slice(numbers);
    }
    finder.starts = &starts[0];
    // To look the situation up costs time at every token, which punctuation alone does not repay.
    let is_unknown = |&byte: &u8| {
        firsts[0].tokens[usize::from(byte)].is_none()
            && firsts.iter().any(|of| of.tokens[usize::from(byte)].is_some())
    };
    if !shape.words.iter().chain(DIGITS).chain(b"\"").any(is_unknown) {
        firsts.truncate(1);
    }
    let mut firsts: Vec<_> = firsts.into_iter().flat_map(|firsts| firsts.tokens).collect();

    let is_free = |byte| !shape.words.contains(&byte) && !shape.blanks.contains(&byte);
    let has_wide_words =
        matches!(&wide, Wide::Words { roles, .. } if roles.iter().any(|&role| role >= Role::Inner));
    let has_digit_runs = has_numbers || shape.words == DIGITS && !has_wide_words;
    let may_join = shape.is_data && has_digit_runs && firsts.len() == 256 && is_free(b'.');
    // It costs time in every block, and so must serve every number.
    let has_fractions =
        may_join && DIGITS.iter().all(|&first| finder.number(first, true).is_some());
    let has_signs = has_fractions
        && is_free(b'-')
        && firsts[usize::from(b'-')].is_none()
        && finder.number(b'-', true).is_some();
    if has_fractions {
        firsts.resize(2 * 256, None);
        for &first in DIGITS.iter().chain(has_signs.then_some(&b'-')) {
            firsts[usize::from(first)] = finder.number(first, false);
            firsts[256 + usize::from(first)] = finder.number(first, true);
        }
    }

    // Bytes share a column if they put the same tokens in doubt.
    let tokens = finder.tokens.values;
    let (mut distinct, mut columns, mut doubts) =
        (Interner::default(), vec![], vec![0; tokens.len()]);
    for classes in &classes {
        // A byte with no class is inside a character, where no token ends.
        let is_doubt = |token: &Token| {
            classes.is_empty() || classes.iter().any(|class| token.goes_on[class.0])
        };
        let column: Vec<bool> = tokens.iter().map(is_doubt).collect();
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
        pairs.into_iter().map(|(bytes, token)| (bytes, entry(Some(token)))).collect();
    let (pairs, pair_multiplier) = hash(&pairs);
    let firsts: Vec<_> = firsts.into_iter().map(entry).collect();
    Tables { has_numbers, has_fractions, has_signs, wide, firsts, columns, pairs, pair_multiplier }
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
