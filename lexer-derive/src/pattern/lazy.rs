//! Lazy parts after which a rule can end at once, like that of `//[^\n]*?`. They never repeat.

use regex_syntax::hir::{Capture, Hir, HirKind, Repetition};

use super::properties::{characters, least};

/// The pattern with those parts made greedy. The rule can end right after `hir`.
pub fn made_greedy(hir: &Hir) -> Hir {
    match hir.kind() {
        HirKind::Repetition(repetition @ Repetition { min, max, greedy, sub }) => {
            let is_idle = !greedy && Some(*min) != *max;
            let sub = if *min <= 1 || can_be_empty(sub) { made_greedy(sub) } else { *sub.clone() };
            Hir::repetition(Repetition { greedy: *greedy || is_idle, ..repetition.with(sub) })
        }
        HirKind::Capture(Capture { index, name, sub }) => {
            let sub = Box::new(made_greedy(sub));
            Hir::capture(Capture { index: *index, name: name.clone(), sub })
        }
        HirKind::Alternation(parts) => Hir::alternation(parts.iter().map(made_greedy).collect()),
        HirKind::Concat(parts) => {
            let last = parts.iter().rposition(|part| !can_be_empty(part)).unwrap_or(0);
            let ends = parts[last..].iter().map(made_greedy);
            Hir::concat(parts[..last].iter().cloned().chain(ends).collect())
        }
        _ => hir.clone(),
    }
}

/// Whatever the text around it, so an anchor cannot.
fn can_be_empty(regex: &Hir) -> bool {
    let is_anchor = |part: &Hir| matches!(part.kind(), HirKind::Look(_));
    least(regex, &|part| characters(part).or(is_anchor(part).then_some(1))) == 0
}
