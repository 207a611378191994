//! Grammars like real ones: names with keywords, numbers, strings, comments and operators, or the
//! few tokens of a data format.

use fastrand::Rng;

use super::{one_in, pick, sample, shuffle, within};
use crate::grammar::{Case, Rule};

/// `s` and `k` fold to U+017F and U+212A, and the lengths straddle 8, 16 and 32 bytes.
const KEYWORDS: &[&str] = &[
    "a",
    "as",
    "ask",
    "if",
    "in",
    "int",
    "is",
    "k",
    "key",
    "kiss",
    "else",
    "self",
    "Self",
    "select",
    "struct",
    "u8",
    "end if",
    "continue",
    "interface",
    "break_out",
    "fifteenletterss",
    "sixteenletterssk",
    "seventeenletterss",
    "seventeenlettersk",
    "prefixedxxsuffixed",
    "prefixedyysuffixed",
    "akeywordthatislongerthanthirtytwobytes",
    "größe",
    "если",
    "λ",
];
const OPERATORS: &[&str] = &[
    "+", "++", "+=", "-", "->", "*", "/", "=", "==", "<", "<<=", ".", "...", "(", ")", ";", ",",
    "→",
];
const ASCII_NAMES: &[&str] = &[
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z]+",
    "[a-z][a-z0-9]*",
    "[a-z]+(?:-[a-z]+)*",
    "[a-zA-Z_$][a-zA-Z0-9_$-]*",
];
const UNICODE_NAMES: &[&str] = &[
    r"[\p{XID_Start}_]\p{XID_Continue}*",
    r"\p{L}+",
    r"[a-zA-Z_\u{80}-\u{10FFFF}][a-zA-Z0-9_\u{80}-\u{10FFFF}]*",
];
const SPACES: &[&str] = &[r"[ \t\r\n]+", r"[ \n]+", r"\s+", r"[ \t\n]", r"[ \t]+"];
const NUMBERS: &[&str] =
    &["[0-9]+", r"[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?", "0x[0-9a-f]+|[0-9][0-9_]*"];
const STRINGS: &[&str] = &[r#""(?:[^"\\]|\\.)*""#, r#""[^"]*""#, r#""(?:[^"\\\n]|\\[nt"\\])*""#];
const COMMENTS: [&[&str]; 2] = [
    &[r"//[^\n]*", r"#[^\r\n]*", r"--.*\n"],
    &[r"/\*(?:[^*]|\*+[^*/])*\*+/", r"/\*(?s:.)*?\*/", "<!--(?s:.*?)-->"],
];

pub(super) fn rules(rng: &mut Rng, bytes: bool) -> Vec<Rule> {
    let flags = if bytes { "(?-u)" } else { "" };
    let regex =
        |rng: &mut Rng, choices| Rule::regex(format!("{flags}{}", pick::<&str>(rng, choices)));
    let names = if bytes || rng.bool() { ASCII_NAMES } else { UNICODE_NAMES };
    let mut rules = vec![regex(rng, names), regex(rng, NUMBERS), regex(rng, STRINGS)];
    for trivia in [SPACES, COMMENTS[0], COMMENTS[1]] {
        if trivia == SPACES || !one_in(rng, 4) {
            rules.push(Rule { skip: !one_in(rng, 4), ..regex(rng, trivia) });
        }
    }

    let cases = [Case::Exact, Case::Exact, Case::Ignore, Case::Ignore, Case::IgnoreAscii];
    let (usual, mixed) = (pick(rng, &cases), one_in(rng, 4));
    let count = within(rng, 3..20);
    for keyword in sample(rng, KEYWORDS, count) {
        let case = if mixed { pick(rng, &cases) } else { usual };
        // A priority of one hides the keyword behind the name.
        let priority = one_in(rng, 25).then_some(1);
        rules.push(Rule { case, priority, ..Rule::token(*keyword) });
    }
    let count = within(rng, 3..12);
    rules.extend(sample(rng, OPERATORS, count).into_iter().map(|text| Rule::token(*text)));
    if one_in(rng, 3) {
        // A regex that takes some of the names, and some of the keywords, from their rules.
        rules.push(regex(rng, &["[A-Z][a-z]*", "[iu][0-9]+", "s[a-z]*:", "'[a-z]+'?"]));
    }
    shuffle(rng, &mut rules);
    rules
}

pub(super) fn data_rules(rng: &mut Rng, bytes: bool) -> Vec<Rule> {
    const FRACTIONS: &[&str] = &[
        r"[0-9]+\.[0-9]+",
        r"[0-9]+\.[0-9]*",
        r"[0-9]+(?:\.[0-9]+)+",
        r"[0-9]*\.[0-9]+(?:e-?[0-9]+)?",
    ];
    let (flags, sign) = (if bytes { "(?-u)" } else { "" }, pick(rng, &["-?", "-?", "[+-]?", ""]));
    let mut rules = vec![
        Rule::skip(format!("{flags}{}", pick(rng, SPACES))),
        Rule::regex(format!("{sign}[0-9]+")),
        Rule::regex(format!("{sign}{}", pick(rng, FRACTIONS))),
    ];
    for choices in [STRINGS, ASCII_NAMES] {
        rules.extend(rng.bool().then(|| Rule::regex(format!("{flags}{}", pick(rng, choices)))));
    }
    let marks = sample(rng, [",", ":", "{", "}", "-", ".", ".."], 3);
    rules.extend(marks.into_iter().map(Rule::token));
    rules
}
