//! Arbitrary regexes over so few characters that they keep running into each other.

use fastrand::Rng;

use super::{one_in, pick, within};
use crate::grammar::{Case, Rule, parse};

const ASCII: &[&str] =
    &["a", "a", "b", "b", "c", "ab", "0", " ", r"\n", ";", "[ab]", "[a-c]", "[b0 ]"];
const UNICODE: &[&str] = &[
    "é",
    "я",
    "語",
    "🌲",
    ".",
    "[^a]",
    r"[^b\n]",
    "[é-я]",
    r"\s",
    r"\d",
    r"\p{Greek}",
    r"\p{Lu}",
    r"[^\x00-\x7F]",
    "(?i:k)",
    r"[\u{7FF}-\u{800}]",
    r"[\u{FFFF}-\u{10000}]",
];
const BYTES: &[&str] = &[
    r"(?-u:\xFF)",
    r"\x00",
    r"(?-u:[\x80-\xBF])",
    "(?-u:[^a])",
    "(?-u:.)",
    r"(?-u:\w)",
    "é",
    "[α-ω]",
];

pub(super) fn rules(rng: &mut Rng, bytes: bool) -> Vec<Rule> {
    let mut rules = Vec::new();
    for index in 0..within(rng, 3..8) {
        let mut rule = if one_in(rng, 4) {
            let last: &[u8] = if bytes { b"\xFF" } else { "é".as_bytes() };
            let letters =
                (0..within(rng, 1..5)).map(|_| pick(rng, &[b"a", b"b", b"c", b" ", last]));
            Rule::token(letters.collect::<Vec<_>>().concat())
        } else {
            let lazy = one_in(rng, 5);
            Rule {
                // The first rule is never a skip, so the enum has a variant.
                skip: index > 0 && one_in(rng, 5),
                case: if !bytes && one_in(rng, 10) { Case::Ignore } else { Case::Exact },
                ..Rule::regex(regex(rng, bytes, lazy))
            }
        };
        rule.priority = one_in(rng, 5).then(|| within(rng, 1..9));
        rules.push(rule);
    }
    // A short rule under a long one: the shape that makes plain rollback quadratic.
    if rng.bool() {
        rules.push(Rule::token("a"));
        rules.push(Rule::regex(pick(
            rng,
            &["a+;", "(?:a[ab])+c", "a[^;]*;;", "(?:aaa)+b|(?:aa)+c"],
        )));
    }
    rules
}

/// A regex that cannot match the empty string.
pub(super) fn regex(rng: &mut Rng, bytes: bool, lazy: bool) -> String {
    loop {
        let regex = sequence(rng, if bytes { BYTES } else { UNICODE }, lazy, 2);
        if regex.len() < 70 && parse(&regex).properties().minimum_len() > Some(0) {
            return regex;
        }
    }
}

fn sequence(rng: &mut Rng, exotic: &[&str], lazy: bool, depth: usize) -> String {
    let mut regex = String::new();
    for _ in 0..within(rng, 1..depth + 3) {
        let unit = if depth > 0 && one_in(rng, 4) {
            let branches = (0..within(rng, 1..4)).map(|_| sequence(rng, exotic, lazy, depth - 1));
            branches.collect::<Vec<_>>().join("|")
        } else {
            let atoms = if one_in(rng, 4) { exotic } else { ASCII };
            pick(rng, atoms).into()
        };
        let quantifier = pick(rng, &["", "", "", "", "", "*", "+", "+", "?", "{2,}", "{1,3}"]);
        let reluctance = if lazy && !quantifier.is_empty() && rng.bool() { "?" } else { "" };
        regex += &if quantifier.is_empty() && !unit.contains('|') {
            unit
        } else {
            format!("(?:{unit}){quantifier}{reluctance}")
        };
    }
    regex
}
