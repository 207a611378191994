//! Seeded random grammars, and texts that reach their transitions.
//!
//! Half of the grammars are a [`soup`] of regexes over a few letters, which overlap and roll back
//! in every way. The others are shaped like a programming [`language`], which is what the fast
//! paths look for. Options are then sprinkled over both.

mod language;
mod soup;
mod text;

use fastrand::Rng;

use crate::grammar::{Callback, Change, Context, Grammar, Rule, Unmatched, is_lazy};
use crate::matcher::Matcher;
use crate::{Case, Pattern};
pub use text::Texts;

/// Grammar number `index` of the series that `seed` names. The derive must accept it.
///
/// The features go by `index`, so that every series covers them all, and leaves many grammars plain.
pub fn grammar(seed: u64, index: usize) -> Grammar {
    let rng = &mut Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) ^ index as u64);
    let bytes = index % 5 == 4;
    let rules = if index.is_multiple_of(2) { language::rules } else { soup::rules };
    let mut grammar = Grammar {
        bytes,
        keep_bom: one_in(rng, 6),
        unmatched: pick(
            rng,
            &[Unmatched::Prefix, Unmatched::Prefix, Unmatched::Char, Unmatched::Run],
        ),
        modes: 0,
        fallback: one_in(rng, 8),
        end: one_in(rng, 8),
        rules: rules(rng, bytes),
    };
    if matches!(index % 7, 1 | 2) {
        add_anchors(rng, &mut grammar);
    }
    if matches!(index % 7, 2 | 3) {
        add_contexts(rng, &mut grammar);
    }
    if matches!(index % 9, 4 | 5) {
        add_modes(rng, &mut grammar);
    }
    if index.is_multiple_of(3) {
        add_callbacks(rng, &mut grammar);
    }
    grammar.rules.sort_by_key(|rule| !rule.skip);
    break_ties(&mut grammar.rules);
    grammar
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn one_in(rng: &mut Rng, n: usize) -> bool {
    rng.usize(..n) == 0
}

/// Applies `edit` to two or three rules that have no lazy quantifier and no case folding.
fn edit_some(rng: &mut Rng, grammar: &mut Grammar, mut edit: impl FnMut(&mut Rng, &mut Rule)) {
    let plain = |rule: &&mut Rule| rule.case == Case::Exact && !is_lazy(&rule.hir());
    let mut rules: Vec<_> = grammar.rules.iter_mut().filter(plain).collect();
    rng.shuffle(&mut rules);
    for rule in rules.into_iter().take(rng.usize(2..4)) {
        edit(rng, rule);
    }
}

fn add_anchors(rng: &mut Rng, grammar: &mut Grammar) {
    let words: &[&str] = if grammar.bytes {
        &[r"(?-u:\b)", r"(?-u:\B)"]
    } else {
        &[r"(?-u:\b)", r"(?-u:\B)", r"\b", r"\b", r"\B"]
    };
    let leading = [words, &["^", r"\A", "(?m:^)", "(?m:^)", "(?mR:^)"]].concat();
    let trailing = [words, &["$", r"\z", "(?m:$)", "(?m:$)", "(?mR:$)"]].concat();
    edit_some(rng, grammar, |rng, rule| {
        let body = rule.hir();
        let body = match &rule.pattern {
            Pattern::Regex(regex) => regex.clone(),
            Pattern::Token(_) => body.to_string(),
        };
        let (before, after) = (pick(rng, &leading), pick(rng, &trailing));
        rule.pattern = Pattern::Regex(match rng.usize(..6) {
            0 | 1 => format!("{before}(?:{body})"),
            2 | 3 => format!("(?:{body}){after}"),
            4 => format!("{before}(?:{body}){after}"),
            // The alternative keeps an inner assertion from being a dead end.
            _ => {
                let inner = pick(rng, &[r"(?-u:\b)", r"(?-u:\B)", "(?m:$)", "(?m:^)"]);
                format!(r"(?:{body})(?:{inner}|c)[ab \n]")
            }
        });
    });
}

fn add_contexts(rng: &mut Rng, grammar: &mut Grammar) {
    const CONTEXTS: &[&str] =
        &["a", r"\.", r" *\(", "[a-c]*;", "[a-z0-9 ]*=", "(?:ab)+c", ";|$", r"[ \n]+[a-z]"];
    let bytes = grammar.bytes;
    edit_some(rng, grammar, |rng, rule| {
        let regex =
            if rng.bool() { pick(rng, CONTEXTS).into() } else { soup::regex(rng, bytes, false) };
        rule.context = Some(Context { regex, negated: rng.bool() });
    });
}

fn add_modes(rng: &mut Rng, grammar: &mut Grammar) {
    let count = rng.usize(2..4);
    grammar.modes = count;
    for rule in &mut grammar.rules {
        let odds = if rule.is_token() { 2 } else { 5 };
        rule.modes = (0..count).filter(|_| !one_in(rng, odds)).collect();
        if one_in(rng, 10) {
            let mode = rng.usize(..count);
            rule.change = Some(pick(rng, &[Change::Push(mode), Change::Pop, Change::Switch(mode)]));
        }
    }
    // Every mode can be entered and left.
    let doors = [("{", Change::Push(1)), ("}", Change::Pop), ("~", Change::Switch(count - 1))];
    grammar.rules.extend(doors.map(|(text, change)| Rule {
        modes: (0..count).collect(),
        change: Some(change),
        ..Rule::token(text)
    }));
}

fn add_callbacks(rng: &mut Rng, grammar: &mut Grammar) {
    use Callback::{Accept, BumpLetter, DropLast, Nested, RejectEven, SkipEven, Until};
    for rule in &mut grammar.rules {
        if one_in(rng, 3) {
            rule.callback =
                Some(pick(rng, &[Accept, Accept, RejectEven, SkipEven, BumpLetter, DropLast]));
        }
    }
    for (opener, callback) in [("@", Until), (r"%\(", Nested)] {
        if one_in(rng, 3) {
            let rule = Rule { callback: Some(callback), skip: rng.bool(), ..Rule::regex(opener) };
            grammar.rules.push(rule);
        }
    }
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
        let rivals: Vec<_> = (0..later).filter(|&i| might_overlap(i)).map(|i| ranks[i]).collect();
        while !ranks[later].looks_ahead && rivals.contains(&ranks[later]) {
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
