//! The options that are sprinkled over a grammar's rules.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

use super::{one_in, pick, sample, shuffle, soup, within};
use crate::grammar::{
    Callback, Case, Change, Context, Ending, Grammar, ModeOptions, Pattern, Rule, Unfinished,
    Unmatched, is_lazy, parse,
};

const CONTEXTS: &[&str] =
    &["a", r"\.", r" *\(", "[a-c]*;", "[a-z0-9 ]*=", "(?:ab)+c", ";|$", r"[ \n]+[a-z]"];

/// A lazy part that takes most characters would read on to the end of every text while its
/// look-ahead fails, which takes the reference too long.
fn quick(hir: &Hir) -> bool {
    fn is_narrow(hir: &Hir) -> bool {
        match hir.kind() {
            HirKind::Class(Class::Bytes(class)) => {
                class.iter().map(|range| range.len()).sum::<usize>() < 9
            }
            HirKind::Class(Class::Unicode(class)) => {
                class.iter().map(|range| range.len()).sum::<usize>() < 9
            }
            kind => kind.subs().iter().all(is_narrow),
        }
    }
    !is_lazy(hir) || is_narrow(hir)
}

/// Applies `edit` to two or three rules that have no case folding, and are [`quick`].
fn edit_some(rng: &mut Rng, grammar: &mut Grammar, mut edit: impl FnMut(&mut Rng, &mut Rule)) {
    let plain = |rule: &&mut Rule| rule.case == Case::Exact && quick(&rule.hir());
    let mut rules: Vec<_> = grammar.rules.iter_mut().filter(plain).collect();
    shuffle(rng, &mut rules);
    for rule in rules.into_iter().take(within(rng, 2..4)) {
        edit(rng, rule);
    }
}

pub(super) fn add_anchors(rng: &mut Rng, grammar: &mut Grammar) {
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
        rule.pattern = Pattern::Regex(match within(rng, 0..6) {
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

pub(super) fn add_contexts(rng: &mut Rng, grammar: &mut Grammar) {
    let bytes = grammar.bytes;
    edit_some(rng, grammar, |rng, rule| {
        let regex =
            if rng.bool() { pick(rng, CONTEXTS).into() } else { soup::regex(rng, bytes, false) };
        rule.context = Some(Context { regex, negated: rng.bool() });
    });
}

/// Look-aheads that read through any run of `[` and `]`. There are either many, or one whose threads
/// from neighbouring offsets stay in different states. The memo is then too wide to be used at once.
pub(super) fn add_long_look_aheads(rng: &mut Rng, grammar: &mut Grammar) {
    let many = "!#%&?|\"'".chars().take(within(rng, 6..9)).map(|last| format!(r"[\[\]]*[{last}]"));
    let wide = format!(r"(?:[\[\]]{{{}}})*!", within(rng, 5..10));
    for regex in if rng.bool() { many.collect() } else { vec![wide] } {
        let (context, modes) =
            (Some(Context { regex, negated: false }), (0..grammar.modes).collect());
        grammar.rules.push(Rule { context, modes, ..Rule::regex(r"\[") });
    }
    grammar.rules.push(Rule { modes: (0..grammar.modes).collect(), ..Rule::regex(r"[\[\]]") });
}

pub(super) fn add_unfinished(rng: &mut Rng, grammar: &mut Grammar) {
    for rule in &mut grammar.rules {
        if one_in(rng, if rule.is_token() { 6 } else { 2 }) {
            rule.unfinished = Some(pick(rng, &[Unfinished::Unmatched, Unfinished::TooDeep]));
        }
    }
}

pub(super) fn add_modes(rng: &mut Rng, grammar: &mut Grammar) {
    let count = within(rng, 2..4);
    grammar.modes = count;
    for rule in &mut grammar.rules {
        let odds = if rule.is_token() { 2 } else { 5 };
        rule.modes = (0..count).filter(|_| !one_in(rng, odds)).collect();
        if one_in(rng, 10) {
            let mode = within(rng, 0..count);
            let both = Change::SwitchAndPush(within(rng, 0..count), mode);
            rule.change =
                Some(pick(rng, &[Change::Push(mode), Change::Pop, Change::Switch(mode), both]));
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

/// Puts conditions on some rules, and on copies of others, so that one text has two meanings.
pub(super) fn add_look_behinds(rng: &mut Rng, grammar: &mut Grammar) {
    const PATTERNS: &[&str] = &[
        "a",
        " ",
        r"[.;(]",
        "[a-z0-9] ?",
        "ab|b{2,3}",
        "[a-z]{2} {0,9}",
        r"[^\x00-\x7F]",
        "[é-я語🌲].?",
        "(?m:^) {0,2}",
        r"\A.{0,3}",
        r"\b[a-c]{1,2}",
        r"(?-u:\B)|;",
        r"[ \n][^ \n]{0,40}",
    ];
    // The `regex` crate's Unicode `\b` takes a stray continuation byte for the letter before it.
    let boundary = if grammar.bytes { r"(?-u:\b)" } else { r"\b" };
    let condition = |rng: &mut Rng, negated| Context {
        regex: pick(rng, PATTERNS).replace(r"\b", boundary),
        negated,
    };
    edit_some(rng, grammar, |rng, rule| {
        let negated = rng.bool();
        rule.look_behinds.push(condition(rng, negated));
        rule.look_behinds.extend(one_in(rng, 4).then(|| condition(rng, !negated)));
    });
    let plain = grammar.rules.iter().filter(|rule| rule.case == Case::Exact && !rule.skip).cloned();
    for rule in sample(rng, plain, 2) {
        let negated = one_in(rng, 3);
        grammar.rules.push(Rule { look_behinds: vec![condition(rng, negated)], ..rule });
    }
}

/// Modes include only earlier ones and give way only to later ones, so that there is no circle.
pub(super) fn add_mode_options(rng: &mut Rng, grammar: &mut Grammar) {
    use Unmatched::{Char, Gap, Prefix, Run};
    let (count, leaving) = (grammar.modes, within(rng, 0..grammar.modes));
    for mode in 0..count {
        let later = (mode + 1 < count && rng.bool()).then(|| within(rng, mode + 1..count));
        grammar.mode_options.push(ModeOptions {
            includes: (0..mode).filter(|_| !one_in(rng, 3)).collect(),
            otherwise: (mode == leaving || one_in(rng, 3))
                .then(|| later.map_or(Change::Pop, Change::Switch)),
            unmatched: (!one_in(rng, 3)).then(|| pick(rng, &[Prefix, Char, Run, Gap])),
            fallback: one_in(rng, 2),
        });
    }
}

pub(super) fn add_callbacks(rng: &mut Rng, grammar: &mut Grammar) {
    use Callback::*;
    const COMMON: &[Callback] =
        &[Accept, Accept, RejectEven, SkipEven, BumpLetter, DropLast, SkipAfterOdd];
    grammar.forgetful = rng.bool();
    for (index, rule) in grammar.rules.iter_mut().enumerate() {
        if one_in(rng, 3) {
            rule.callback = Some(match pick(rng, COMMON) {
                BumpLetter if index % 2 == 0 => While,
                callback => callback,
            });
        }
    }
    for (opener, callback) in
        [("@", Until), (r"%\(", Nested), ("`", TryBump), (r"\^", Seek), (":+", Peek)]
    {
        // A peek is hardest over unmatched text that merges.
        let merges = matches!(grammar.unmatched, Unmatched::Run | Unmatched::Gap);
        if rng.bool() || callback == Peek && merges {
            let (callback, modes) = (Some(callback), (0..grammar.modes).collect());
            grammar.rules.push(Rule { callback, modes, skip: rng.bool(), ..Rule::regex(opener) });
        }
    }
}

pub(super) fn add_emits(rng: &mut Rng, grammar: &mut Grammar) {
    for rule in &mut grammar.rules {
        rule.emits = !matches!(rule.callback, None | Some(Callback::Peek | Callback::Seek))
            && !one_in(rng, 4);
    }
}

/// A lazy part must grow until the look-ahead holds.
pub(super) fn add_lazy_contexts(rng: &mut Rng, grammar: &mut Grammar) {
    const BODIES: &[&str] =
        &["a.{0,6}?", "[ab]+?", "(?:a|ab)+?c??", "0(?:a+?|b)*", "b[a-c]*?a{1,2}"];
    for _ in 0..2 {
        let random = Some(soup::regex(rng, grammar.bytes, true)).filter(|body| quick(&parse(body)));
        let body = random.unwrap_or_else(|| pick(rng, BODIES).into());
        let context = Context { regex: pick(rng, CONTEXTS).into(), negated: one_in(rng, 3) };
        grammar.rules.push(Rule { context: Some(context), ..Rule::regex(body) });
    }
}

/// Choices in which a lazy branch stands among plain ones that are prefixes of each other.
pub(super) fn add_lazy_branches(rng: &mut Rng, grammar: &mut Grammar) {
    const PLAIN: &[&str] = &["a", "ab", "b", "[ab]+", "[ab]*;", "a;b", ";", "c{1,3}"];
    const LAZY: &[&str] = &["[ab]*?;", "a[a-c;]+?b", "c??b", "(?:a+?|b)*c", "(?:b*?|a)+;"];
    for (opener, has_look_ahead) in [("<", false), (">", true)] {
        let (first, second) = (pick(rng, PLAIN), pick(rng, PLAIN));
        let mut branches = vec![first.to_owned(), format!("{first}{second}")];
        for others in [LAZY, PLAIN] {
            branches.insert(within(rng, 0..branches.len() + 1), pick(rng, others).to_owned());
        }
        let context = has_look_ahead
            .then(|| Context { regex: pick(rng, CONTEXTS).into(), negated: rng.bool() });
        let regex =
            format!("{opener}(?:{}){}", branches.join("|"), pick(rng, &["", "", "c?", "+"]));
        grammar.rules.push(Rule { context, ..Rule::regex(regex) });
    }
}

/// Two modes that share nearly every rule, most of which switch: a regex or a division.
pub(super) fn add_switches(rng: &mut Rng, grammar: &mut Grammar) {
    grammar.modes = 2;
    for rule in &mut grammar.rules {
        rule.modes = vec![0, 1];
        rule.change = (!rule.skip && !one_in(rng, 6)).then(|| Change::Switch(within(rng, 0..2)));
    }
    grammar.rules.extend([
        Rule { modes: vec![0], change: Some(Change::Switch(1)), ..Rule::regex("%[a-z ]+%") },
        Rule { modes: vec![1], change: Some(Change::Switch(0)), ..Rule::token("%") },
    ]);
}

pub(super) fn add_endings(rng: &mut Rng, grammar: &mut Grammar) {
    for _ in 0..within(rng, 1..4) {
        let modes = (0..grammar.modes).filter(|_| rng.bool()).collect();
        grammar.endings.push(Ending { modes, repeats: rng.bool() });
    }
}

pub(super) fn add_fields(rng: &mut Rng, grammar: &mut Grammar) {
    for rule in grammar.rules.iter_mut().filter(|rule| !rule.skip && rule.callback.is_none()) {
        rule.has_field = !rule.is_token() && !one_in(rng, 3);
    }
}

/// Names some of the brackets in every regex, and adds rules whose splits are ambiguous.
pub(super) fn add_groups(rng: &mut Rng, grammar: &mut Grammar) {
    const AMBIGUOUS: &[&str] = &[
        "=(?:a*)(?:a*?)(?:[ab]*)",
        "<(?:(?:a)|(?:ab)|(?:b))*(?:b?)>",
        "&(?:[a-c]+)=(?:[0-9]+)(?:[km])?",
        "!(?:(?:a*)(?:b)?)+(?:a|;)",
        r"\$(?:[^$\n]*)(?:a+)(?:.?);",
    ];
    // The token is known before the next character is, but its groups are not.
    const ANCHORED: &str = r"~(?:(?:a(?m:$))|(?:b(?-u:\b))|(?:c\z)|[abc])";
    for &regex in sample(rng, AMBIGUOUS, 2).into_iter().chain([&ANCHORED]) {
        grammar.rules.push(Rule { modes: (0..grammar.modes).collect(), ..Rule::regex(regex) });
    }
    for rule in &mut grammar.rules {
        let Pattern::Regex(regex) = &mut rule.pattern else { continue };
        let mut parts = regex.split("(?:");
        let mut named = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            if one_in(rng, 3) {
                named += &format!("(?:{part}");
            } else {
                named += &format!("(?<g{}>{part}", rule.groups);
                rule.groups += 1;
            }
        }
        *regex = named;
        if rule.groups > 0 {
            rule.callback.get_or_insert(Callback::Accept);
        }
    }
}
