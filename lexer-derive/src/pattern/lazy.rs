//! Lazy parts after which a rule can end at once, like that of `//[^\n]*?`. They never repeat.

use crate::automaton::{Regex, RegexKind, Repetition};

/// The pattern with those parts made greedy, if it has any.
pub fn made_greedy(regex: &Regex) -> Option<Regex> {
    let mut rewritten = regex.clone();
    rewrite(&mut rewritten);
    (rewritten != *regex).then_some(rewritten)
}

/// The rule can end right after `regex`.
fn rewrite(regex: &mut Regex) {
    match &mut regex.kind {
        RegexKind::Repetition(Repetition { min, max, greedy, sub }) => {
            *greedy |= Some(*min) != *max;
            if *min <= 1 || can_be_empty(sub) {
                rewrite(sub);
            }
        }
        RegexKind::Group(_, sub) => rewrite(sub),
        RegexKind::Alternation(branches) => branches.iter_mut().for_each(rewrite),
        RegexKind::Concat(parts) => {
            let last = parts.iter().rposition(|part| !can_be_empty(part)).unwrap_or(0);
            parts[last..].iter_mut().for_each(rewrite);
        }
        _ => {}
    }
}

/// Whatever the text around it, so an assertion cannot.
fn can_be_empty(regex: &Regex) -> bool {
    match &regex.kind {
        RegexKind::Empty => true,
        RegexKind::Look(_) | RegexKind::Literal(_) | RegexKind::Class(_) => false,
        RegexKind::Repetition(repetition) => repetition.min == 0 || can_be_empty(&repetition.sub),
        RegexKind::Group(..) | RegexKind::Concat(_) => regex.subs().iter().all(can_be_empty),
        RegexKind::Alternation(branches) => branches.iter().any(can_be_empty),
    }
}
