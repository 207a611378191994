//! Seeded random grammars, and texts that reach their transitions.
//!
//! Half of the grammars are a [`soup`] of regexes over a few letters, which overlap and roll back
//! in every way. The others are shaped like a programming [`language`], which is what the fast
//! paths look for. [`options`] are then sprinkled over both.

mod language;
mod options;
mod soup;
mod text;

use fastrand::Rng;

use crate::grammar::{Bom, Grammar, Pattern, Rule, Unmatched};
use crate::matcher::Matcher;
pub use text::Texts;

/// Grammar number `index` of the series that `seed` names. The derive must accept it.
///
/// The features go by `index`, so that every series covers them all, and leaves many grammars plain.
pub fn grammar(seed: u64, index: usize) -> Grammar {
    let rng = &mut Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) ^ index as u64);
    let bytes = index % 5 == 4;
    let rules = match index % 24 {
        8 | 12 | 20 => language::data_rules,
        _ if index.is_multiple_of(2) => language::rules,
        _ => soup::rules,
    };
    let mut grammar = Grammar {
        bytes,
        bom: match within(rng, 0..6) {
            0 => Bom::Keep,
            1 | 2 => Bom::Strip,
            _ => Bom::Skip,
        },
        unmatched: pick(
            rng,
            &[
                Unmatched::Prefix,
                Unmatched::Prefix,
                Unmatched::Char,
                Unmatched::Run,
                Unmatched::Gap,
            ],
        ),
        fallback: one_in(rng, 8),
        end: one_in(rng, 8),
        rules: rules(rng, bytes),
        ..Grammar::default()
    };
    let options = [
        (index % 6 == 1, options::add_lazy_branches as fn(&mut Rng, &mut Grammar)),
        (matches!(index % 7, 1 | 2), options::add_anchors),
        (matches!(index % 7, 2 | 3), options::add_contexts),
        (index % 7 == 3, options::add_lazy_contexts),
        (matches!(index % 9, 4 | 5), options::add_modes),
        (index % 18 == 6 || index % 18 == 10, options::add_switches),
        (index.is_multiple_of(3), options::add_callbacks),
        (index % 11 < 3, options::add_groups),
        (index % 13 < 3 || index % 18 == 5, options::add_endings),
        (index % 4 < 2, options::add_fields),
        (matches!(index % 12, 2 | 3 | 4 | 7), options::add_look_behinds),
        (matches!(index % 18, 5 | 13 | 14) || index % 36 == 10, options::add_mode_options),
        (index % 14 == 9 || index % 28 == 16, options::add_long_look_aheads),
        (matches!(index % 17, 1 | 4 | 5 | 10 | 14), options::add_unfinished),
        (matches!(index % 12, 0 | 9), options::add_emits),
    ];
    options.iter().filter(|(is_due, _)| *is_due).for_each(|(_, add)| add(rng, &mut grammar));
    grammar.rules.sort_by_key(|rule| !rule.skip);
    break_ties(&mut grammar.rules);
    grammar
}

/// A build script draws the grammars too, and fastrand's `usize`, with all that is built on it, differs
/// on a target of another width.
fn within(rng: &mut Rng, range: std::ops::Range<usize>) -> usize {
    rng.u64(range.start as u64..range.end as u64) as usize
}

fn shuffle<T>(rng: &mut Rng, items: &mut [T]) {
    (1..items.len()).for_each(|index| items.swap(index, within(rng, 0..index + 1)));
}

/// Reservoir sampling.
fn sample<T>(rng: &mut Rng, items: impl IntoIterator<Item = T>, count: usize) -> Vec<T> {
    let mut items = items.into_iter();
    let mut kept: Vec<T> = items.by_ref().take(count).collect();
    for (seen, item) in (count + 1..).zip(items) {
        if let Some(slot) = kept.get_mut(within(rng, 0..seen)) {
            *slot = item;
        }
    }
    kept
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[within(rng, 0..choices.len())]
}

fn one_in(rng: &mut Rng, n: usize) -> bool {
    within(rng, 0..n) == 0
}

/// Raises priorities until no two rules that might overlap tie in a way that the derive refuses.
fn break_ties(rules: &mut [Rule]) {
    let mut ranks: Vec<_> = rules.iter().map(Rule::rank).collect();
    let openings: Vec<Vec<u8>> = rules.iter().map(first_bytes).collect();
    for later in 0..rules.len() {
        let might_overlap = |earlier: usize| match (&rules[earlier].pattern, &rules[later].pattern)
        {
            (Pattern::Token(a), Pattern::Token(b)) => a.eq_ignore_ascii_case(b),
            _ => openings[earlier].iter().any(|byte| openings[later].contains(byte)),
        };
        let overlapping: Vec<_> =
            (0..later).filter(|&i| might_overlap(i)).map(|i| ranks[i]).collect();
        while !ranks[later].looks_around && overlapping.contains(&ranks[later]) {
            ranks[later].priority += 1;
            rules[later].priority = Some(ranks[later].priority);
        }
    }
}

/// A superset of the bytes that a match can start with.
fn first_bytes(rule: &Rule) -> Vec<u8> {
    let hir = rule.hir();
    let anchored = !hir.properties().look_set().is_empty();
    let matcher = Matcher::new(&hir);
    (0..=u8::MAX).filter(|&byte| anchored || matcher.walk(&[byte], 0).reach == 1).collect()
}
