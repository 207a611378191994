//! Facts about a pattern.

use std::str;

use regex_syntax::hir::{Hir, HirKind, LookSet};

/// 2 for each character or class on the shortest path through the pattern.
pub fn default_priority(hir: &Hir) -> usize {
    let parts = || hir.kind().subs().iter().map(default_priority);
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => {
            2 * str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Class(_) => 2,
        HirKind::Repetition(repetition) => {
            default_priority(&repetition.sub).saturating_mul(repetition.min as usize)
        }
        HirKind::Capture(_) | HirKind::Concat(_) => parts().fold(0, usize::saturating_add),
        HirKind::Alternation(_) => parts().min().unwrap_or(0),
    }
}

/// The most characters and classes on a path through the pattern; `usize::MAX` if there is no end.
pub fn most_characters(hir: &Hir) -> usize {
    let parts = || hir.kind().subs().iter().map(most_characters);
    match hir.kind() {
        HirKind::Repetition(repetition) => most_characters(&repetition.sub)
            .saturating_mul(repetition.max.map_or(usize::MAX, |max| max as usize)),
        HirKind::Capture(_) | HirKind::Concat(_) => parts().fold(0, usize::saturating_add),
        HirKind::Alternation(_) => parts().max().unwrap_or(0),
        _ => default_priority(hir) / 2,
    }
}

/// Whether some path through the pattern consumes nothing.
pub fn is_nullable(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => true,
        HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(repetition) => repetition.min == 0 || is_nullable(&repetition.sub),
        HirKind::Capture(_) | HirKind::Concat(_) => hir.kind().subs().iter().all(is_nullable),
        HirKind::Alternation(branches) => branches.iter().any(is_nullable),
    }
}

pub fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}

/// Whether a match can end with an assertion, which then looks at the text after it.
pub fn ends_with_assertion(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Look(_) => true,
        HirKind::Concat(parts) => {
            let last_consuming = parts.iter().rposition(|part| !is_nullable(part)).unwrap_or(0);
            parts[last_consuming..].iter().any(ends_with_assertion)
        }
        kind => kind.subs().iter().any(ends_with_assertion),
    }
}

/// Whether a Unicode word boundary can decide how a match goes on after its first byte. An
/// automaton over bytes cannot see the whole characters around that place.
pub fn has_inner_unicode_boundary(hir: &Hir) -> bool {
    // A lazy rule stops at its first match, so for it the end is inside too.
    is_between(hir, false, is_lazy(hir))
}

fn is_between(hir: &Hir, text_before: bool, text_after: bool) -> bool {
    let consumes = |hir: &Hir| hir.properties().maximum_len() != Some(0);
    if !hir.properties().look_set().contains_word_unicode() {
        return false;
    }
    match hir.kind() {
        HirKind::Look(look) => {
            text_before && text_after && LookSet::singleton(*look).contains_word_unicode()
        }
        HirKind::Repetition(repetition) if repetition.max != Some(1) && consumes(hir) => true,
        HirKind::Concat(parts) => {
            let (first, last) = (parts.iter().position(consumes), parts.iter().rposition(consumes));
            parts.iter().enumerate().any(|(i, part)| {
                is_between(
                    part,
                    text_before || first.is_some_and(|first| first < i),
                    text_after || last.is_some_and(|last| last > i),
                )
            })
        }
        kind => kind.subs().iter().any(|sub| is_between(sub, text_before, text_after)),
    }
}
