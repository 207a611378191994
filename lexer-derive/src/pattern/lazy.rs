//! Lazy parts after which a rule can end at once, like that of `//[^\n]*?`. They never repeat.

use regex_syntax::hir::{Capture, Hir, HirKind, Repetition};

use super::properties::{characters, least};

/// The pattern with those parts made greedy, if it has any. The rule can end right after `hir`.
pub fn made_greedy(hir: &Hir) -> Option<Hir> {
    match hir.kind() {
        HirKind::Repetition(repetition @ Repetition { min, max, greedy, sub }) => {
            let is_idle = !greedy && Some(*min) != *max;
            let inner = if *min <= 1 || can_be_empty(sub) { made_greedy(sub) } else { None };
            let sub = inner.or_else(|| is_idle.then(|| Hir::clone(sub)))?;
            Some(Hir::repetition(Repetition { greedy: *greedy || is_idle, ..repetition.with(sub) }))
        }
        HirKind::Capture(Capture { index, name, sub }) => {
            let sub = Box::new(made_greedy(sub)?);
            Some(Hir::capture(Capture { index: *index, name: name.clone(), sub }))
        }
        HirKind::Alternation(branches) => made_greedy_from(branches, 0).map(Hir::alternation),
        HirKind::Concat(parts) => {
            let last = parts.iter().rposition(|part| !can_be_empty(part)).unwrap_or(0);
            made_greedy_from(parts, last).map(Hir::concat)
        }
        _ => None,
    }
}

fn made_greedy_from(parts: &[Hir], first: usize) -> Option<Vec<Hir>> {
    let mut rewritten = None;
    for (index, part) in parts.iter().enumerate().skip(first) {
        if let Some(greedy) = made_greedy(part) {
            rewritten.get_or_insert_with(|| parts.to_vec())[index] = greedy;
        }
    }
    rewritten
}

/// Whatever the text around it, so an anchor cannot.
fn can_be_empty(regex: &Hir) -> bool {
    let is_anchor = |part: &Hir| matches!(part.kind(), HirKind::Look(_));
    least(regex, &|part| characters(part).or(is_anchor(part).then_some(1))) == 0
}
