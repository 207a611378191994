//! How the batch automaton, which reads bytes, tells characters beyond ASCII apart.
//!
//! It goes by their first byte, the *lead*. Where all the characters with one lead behave alike, as
//! Cyrillic or Han letters do in a name, that is enough. The engine replaces any other lead with a
//! *stand-in*: one of those leads, picked to mean a kind of character.

use crate::automaton::Alphabet;

use crate::analysis::scanner::runs::{byte_ranges, widest};

const FIRST_LEAD: u8 = 0xC0;

/// The engine tests every byte against the ranges between these.
const MOST_PLAIN_RANGES: usize = 4;

pub struct Leads {
    /// The kind that each lead means.
    pub kinds: Vec<usize>,
    pub stand_ins: Option<StandIns>,
}

#[derive(Clone)]
pub struct StandIns {
    /// The ranges of the leads to replace.
    pub replaced: Vec<(u8, u8)>,
    pub by_class: Vec<u8>,
}

/// `kinds` numbers the wide classes, from 0, alike if they behave alike. `None` if there are too
/// few leads to stand in for them all.
pub fn assign(alphabet: &Alphabet, kinds: &[Option<usize>]) -> Option<Leads> {
    let leads = FIRST_LEAD..=u8::MAX;
    let count = kinds.iter().flatten().max().map_or(0, |last| last + 1);
    if count == 1 {
        return Some(Leads { kinds: vec![0; leads.len()], stand_ins: None });
    }
    let only_kind = |lead: u8| {
        let (first, len) = match u32::from(lead) {
            lead @ 0xC2..=0xDF => ((lead & 0x1F) << 6, 1 << 6),
            lead @ 0xE1..=0xEF => ((lead & 0x0F) << 12, 1 << 12),
            _ => return None,
        };
        let kind = kinds[alphabet.class_of(first).0];
        let mut within = alphabet.runs[alphabet.runs.partition_point(|run| run.0 < first)..]
            .iter()
            .take_while(|run| run.0 < first + len);
        kind.filter(|_| within.all(|run| kinds[run.1.0] == kind))
    };
    let plain =
        byte_ranges(&Vec::from_iter(leads.clone().filter(|&lead| only_kind(lead).is_some())));
    let plain = widest(plain, MOST_PLAIN_RANGES);
    let replaced: Vec<u8> = leads
        .clone()
        .filter(|lead| !plain.iter().any(|&(low, high)| (low..=high).contains(lead)))
        .collect();

    let kind = |lead| {
        replaced.binary_search(&lead).map(|index| index % count).ok().or_else(|| only_kind(lead))
    };
    let by_class =
        kinds.iter().map(|kind| replaced.get(kind.unwrap_or(0)).copied()).collect::<Option<_>>()?;
    Some(Leads {
        kinds: leads.map(kind).collect::<Option<_>>()?,
        stand_ins: Some(StandIns { replaced: byte_ranges(&replaced), by_class }),
    })
}
