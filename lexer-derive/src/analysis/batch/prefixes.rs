//! The keyword filter: the batch automaton follows a name's first two letters, and then watches for
//! one that no keyword has. So the names that look like no keyword, which are most, are never looked up.

use crate::analysis::accept::Accept;
use crate::analysis::keywords::KeywordTable;
use crate::analysis::keywords::perfect_hash::Spelling;
use crate::automaton::{Alphabet, ClassId, Dfa, StateId, Unit};
use crate::collections::{Interner, make_set};

/// What the start of a token says about its being a keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hint {
    No,
    /// One letter has been read, of the kind with this number.
    First(usize),
    Maybe,
}

/// Whether each class can follow a first letter in a keyword, and last whether its end can.
type Seconds = Vec<bool>;

pub struct Prefixes {
    /// By class.
    firsts: Vec<Hint>,
    /// By kind of first letter.
    seconds: Vec<Seconds>,
    /// By class: whether a keyword has it after its second letter.
    laters: Vec<bool>,
    /// By state: whether a keyword passes through it.
    on_path: Vec<bool>,
}

impl Prefixes {
    pub fn new(
        dfa: &Dfa<Accept>,
        alphabet: &Alphabet,
        keywords: Option<&KeywordTable>,
    ) -> Prefixes {
        let mut on_path = vec![false; dfa.len()];
        let mut laters = vec![false; alphabet.len];
        let mut seconds: Vec<Option<Seconds>> = vec![None; alphabet.len];
        for (spelling, _) in keywords.iter().flat_map(|table| &table.entries) {
            let letters = letters(spelling, alphabet);
            let mut states = vec![dfa.starts[0][0]];
            for classes in &letters {
                states = states
                    .iter()
                    .flat_map(|&state| classes.map(|class| dfa.next(state, class)))
                    .collect();
                make_set(&mut states, StateId::index);
                states.iter().for_each(|state| on_path[state.index()] = true);
            }
            letters.iter().skip(2).flatten().for_each(|class| laters[class.0] = true);
            for first in letters[0] {
                let seconds = seconds[first.0].get_or_insert_with(|| vec![false; alphabet.len + 1]);
                for second in letters.get(1).unwrap_or(&[ClassId(alphabet.len); 2]) {
                    seconds[second.0] = true;
                }
            }
        }
        let mut kinds = Interner::default();
        let hint = |seconds: Option<Seconds>| {
            seconds.map_or(Hint::No, |seconds| Hint::First(kinds.intern(seconds)))
        };
        let firsts = seconds.into_iter().map(hint).collect();
        Prefixes { firsts, seconds: kinds.values, laters, on_path }
    }

    pub fn first(&self, class: ClassId) -> Hint {
        self.firsts[class.0]
    }

    /// The hint once `class` has led to `target`.
    pub fn next(&self, hint: Hint, class: ClassId, target: StateId) -> Hint {
        match hint {
            _ if !self.on_path[target.index()] => Hint::No,
            Hint::First(kind) if self.seconds[kind][class.0] => Hint::Maybe,
            Hint::Maybe if self.laters[class.0] => Hint::Maybe,
            _ => Hint::No,
        }
    }

    /// Whether a token that ends with this hint can be a keyword.
    pub fn admits(&self, hint: Hint) -> bool {
        match hint {
            Hint::No => false,
            Hint::First(kind) => self.seconds[kind][self.firsts.len()],
            Hint::Maybe => true,
        }
    }
}

/// The class of each letter, in both its cases.
fn letters(spelling: &Spelling, alphabet: &Alphabet) -> Vec<[ClassId; 2]> {
    let units: Vec<(usize, u32)> = match alphabet.unit {
        Unit::Char => String::from_utf8_lossy(&spelling.text)
            .char_indices()
            .map(|(at, c)| (at, c.into()))
            .collect(),
        Unit::Byte => spelling.text.iter().map(|&byte| byte.into()).enumerate().collect(),
    };
    let cases = |(at, unit): (usize, u32)| {
        [unit, unit ^ u32::from(spelling.ignored[at])].map(|unit| alphabet.class_of(unit))
    };
    units.into_iter().map(cases).collect()
}
