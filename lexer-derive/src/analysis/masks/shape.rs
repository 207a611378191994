//! The classes of bytes that cut a mode's text into pieces, most of which are likely to be tokens.

use super::Automaton;
use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::analysis::scanner::runs::{byte_ranges, widest};
use crate::automaton::{ClassId, StateId};

/// Each range costs a few instructions for every 16 bytes.
const MOST_WORD_RANGES: usize = 8;
const MOST_RANGES: usize = 4;

/// A class from which fewer bytes start a token is not that of names or of numbers.
const FEWEST_FIRST_BYTES: usize = 8;

/// A class of so many ASCII bytes makes long runs, unless blanks end them.
const MANY_BYTES: usize = 80;

/// With this many kinds of token a grammar is that of a program, in which strings are not common.
const MANY_STARTS: usize = 16;

const QUOTE: u8 = b'"';

/// Its classes are sorted, and have no byte in common.
#[derive(Clone, PartialEq)]
pub struct Shape {
    pub words: Vec<u8>,
    /// The state that loops on them.
    pub(super) word_state: StateId,
    /// A class beyond ASCII with which a word can start.
    pub(super) wide_letter: Option<ClassId>,
    pub blanks: Vec<u8>,
    pub skips_blanks: bool,
    /// Whether the text is likely to be data, which is rich in strings and numbers, and not a program.
    pub(super) is_data: bool,
    pub strings: Option<Strings>,
}

#[derive(Clone, PartialEq)]
pub struct Strings {
    pub quote: u8,
    /// The other bytes on which the inside of a string does not simply go on.
    pub stops: Vec<u8>,
}

/// `None` where masks would not pay. `start` serves every situation, and `usual` is that of most words.
pub(super) fn find(automaton: &Automaton, start: StateId, usual: StateId) -> Option<Shape> {
    let dfa = automaton.dfa;
    let mut blanks = skipped_bytes(automaton, start);
    let (skips_blanks, space) = (!blanks.is_empty(), automaton.next(start, b' '));
    let after_space = dfa.label(space).action();
    if !blanks.contains(&b' ') && matches!(after_space, Some(ActionId::SKIP | ActionId::GAP)) {
        // The back end would have to take every token that comes after a space.
        return None;
    } else if !skips_blanks && is_token(automaton, space) {
        blanks = loop_bytes(automaton, space);
    }
    if blanks.len() >= MANY_BYTES {
        return None;
    }
    let blanks = trim(&blanks, MOST_RANGES);

    let (mut words, mut word_state, mut best) = (Vec::new(), StateId::DEAD, FEWEST_FIRST_BYTES - 1);
    let targets = dfa.successors(usual);
    for &state in targets.iter().filter(|&&state| is_token(automaton, state)) {
        let bytes = loop_bytes(automaton, state);
        let firsts = bytes.iter().filter(|&&byte| automaton.next(usual, byte) == state).count();
        let is_bounded = !blanks.is_empty() || bytes.partition_point(u8::is_ascii) < MANY_BYTES;
        if firsts > best && is_bounded && !bytes.iter().any(|byte| blanks.contains(byte)) {
            (words, word_state, best) = (trim(&bytes, MOST_WORD_RANGES), state, firsts);
        }
    }

    let is_data = targets.len() < MANY_STARTS || !words.iter().any(u8::is_ascii_alphabetic);
    let is_free = !words.contains(&QUOTE) && !blanks.contains(&QUOTE);
    let strings = if is_data && is_free { strings(automaton, start) } else { None };
    let pays = !words.is_empty() || strings.is_some();
    let starts_word = |class: &ClassId| !words.is_empty() && dfa.next(usual, *class) == word_state;
    let wide_letter = automaton.wide.iter().copied().find(starts_word);
    pays.then_some(Shape { words, word_state, wide_letter, blanks, skips_blanks, is_data, strings })
}

fn is_token(automaton: &Automaton, state: StateId) -> bool {
    let action =
        automaton.dfa.label(state).action().filter(|&it| !automaton.actions.is_unfinished(it));
    action.is_some_and(|action| ActionId::UNMATCHED < action && action < ActionId::GAP)
}

fn loop_bytes(automaton: &Automaton, state: StateId) -> Vec<u8> {
    (0..=u8::MAX).filter(|&byte| automaton.next(state, byte) == state).collect()
}

/// The bytes that fit so many ranges.
fn trim(bytes: &[u8], ranges: usize) -> Vec<u8> {
    let ranges = widest(byte_ranges(bytes), ranges);
    let mut kept = bytes.to_vec();
    kept.retain(|&byte| ranges.iter().any(|&(low, high)| low <= byte && byte <= high));
    kept
}

/// The bytes that can be dropped one at a time without changing the tokens after them.
///
/// They lead to *pure* states. A pure state skips, and goes on only to pure states, on classes that
/// lead to a pure state from the start too. So it makes no difference where such a skip is cut.
fn skipped_bytes(automaton: &Automaton, start: StateId) -> Vec<u8> {
    let dfa = automaton.dfa;
    let mut pure: Vec<StateId> = dfa.live_states().collect();
    pure.retain(|&state| *dfa.label(state) == Accept::Always(ActionId::SKIP));
    loop {
        let before = pure.clone();
        pure.retain(|&state| {
            dfa.row(state).iter().zip(dfa.row(start)).all(|(next, fresh)| {
                *next == StateId::DEAD
                    || before.binary_search(next).is_ok() && before.binary_search(fresh).is_ok()
            })
        });
        if pure.len() == before.len() {
            return (0..=u8::MAX)
                .filter(|&byte| pure.contains(&automaton.next(start, byte)))
                .collect();
        }
    }
}

fn strings(automaton: &Automaton, start: StateId) -> Option<Strings> {
    let (dfa, inside) = (automaton.dfa, automaton.next(start, QUOTE));
    let mut stops: Vec<u8> = (0..=u8::MAX).take(automaton.bytes.len()).collect();
    stops.retain(|&byte| byte != QUOTE && automaton.next(inside, byte) != inside);
    let is_string = is_token(automaton, automaton.next(inside, QUOTE))
        && automaton.wide.iter().all(|&class| dfa.next(inside, class) == inside)
        && stops.len() < MANY_BYTES
        && byte_ranges(&stops).len() <= MOST_RANGES;
    is_string.then_some(Strings { quote: QUOTE, stops })
}
