//! The shortest text that reaches a state, as evidence in a message.

use crate::automaton::{Alphabet, Dfa, StateId, Unit};
use crate::syntax::Text;

/// The text, and the entry that it starts from.
pub fn shortest<L>(dfa: &Dfa<L>, alphabet: &Alphabet, state: StateId) -> (Text, usize) {
    let plainest = |set: &Vec<(u32, u32)>| {
        let some = set.iter().flat_map(|&(first, last)| (first..=last).take(128));
        some.min_by_key(|&member| awkwardness(member)).unwrap_or(0)
    };
    let members: Vec<u32> = alphabet.sets().iter().map(plainest).collect();
    let ranks: Vec<usize> = members.iter().copied().map(awkwardness).collect();
    let (entry, path) = dfa.shortest_path(state, &ranks);
    let members = path.iter().map(|class| members[class.0]);
    let text = match alphabet.unit {
        Unit::Char => Text::Str(members.filter_map(char::from_u32).collect()),
        Unit::Byte => Text::Bytes(members.map(|byte| byte as u8).collect()),
    };
    (text, entry)
}

fn awkwardness(member: u32) -> usize {
    match char::from_u32(member) {
        Some('a'..='z') => 0,
        Some('0'..='9' | 'A'..='Z') => 1,
        Some(' '..='~') => 2,
        Some(c) if c.is_alphanumeric() => 3,
        _ => 4,
    }
}
