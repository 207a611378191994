//! Lazy parts after which a rule can end at once, like that of `//[^\n]*?`. They never repeat.

use crate::collections::Collect;
use regex_syntax::hir::{Capture, Hir, HirKind, Repetition};

/// The pattern with those parts made greedy, if it has any.
pub fn made_greedy(hir: &Hir) -> Option<Hir> {
    let rewritten = rewrite(hir);
    (rewritten != *hir).then_some(rewritten)
}

/// The rule can end right after `hir`.
fn rewrite(hir: &Hir) -> Hir {
    match hir.kind() {
        HirKind::Repetition(repetition) => {
            let Repetition { min, max, greedy, sub } = repetition;
            let sub = if *min <= 1 || can_be_empty(sub) { rewrite(sub) } else { (**sub).clone() };
            Hir::repetition(Repetition {
                greedy: *greedy || Some(*min) != *max,
                ..repetition.with(sub)
            })
        }
        HirKind::Capture(capture) => Hir::capture(Capture {
            index: capture.index,
            name: capture.name.clone(),
            sub: Box::new(rewrite(&capture.sub)),
        }),
        HirKind::Alternation(branches) => {
            Hir::alternation(branches.iter().map(rewrite).collect_vec())
        }
        HirKind::Concat(parts) => {
            let (early, last) =
                parts.split_at(parts.iter().rposition(|part| !can_be_empty(part)).unwrap_or(0));
            Hir::concat(early.iter().cloned().chain(last.iter().map(rewrite)).collect_vec())
        }
        _ => hir.clone(),
    }
}

/// Whatever the text around it, so an assertion cannot.
fn can_be_empty(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Empty => true,
        HirKind::Look(_) | HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(repetition) => repetition.min == 0 || can_be_empty(&repetition.sub),
        HirKind::Capture(_) | HirKind::Concat(_) => hir.kind().subs().iter().all(can_be_empty),
        HirKind::Alternation(branches) => branches.iter().any(can_be_empty),
    }
}
