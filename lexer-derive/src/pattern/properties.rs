//! Facts about a pattern.

use crate::automaton::{Regex, RegexKind};

/// 2 for each character or class on the shortest path through the pattern.
pub fn default_priority(regex: &Regex) -> usize {
    let parts = || regex.subs().iter().map(default_priority);
    match &regex.kind {
        RegexKind::Repetition(repetition) => {
            default_priority(&repetition.sub).saturating_mul(repetition.min as usize)
        }
        RegexKind::Group(..) | RegexKind::Concat(_) => parts().fold(0, usize::saturating_add),
        RegexKind::Alternation(_) => parts().min().unwrap_or(0),
        _ => 2 * regex.most_characters(),
    }
}

/// Whether a match can end with an assertion, which then looks at the text after it.
pub fn ends_with_assertion(regex: &Regex) -> bool {
    match &regex.kind {
        RegexKind::Look(_) => true,
        RegexKind::Concat(parts) => {
            let last_consuming = parts.iter().rposition(|part| !part.is_nullable()).unwrap_or(0);
            parts[last_consuming..].iter().any(ends_with_assertion)
        }
        _ => regex.subs().iter().any(ends_with_assertion),
    }
}

/// Whether a Unicode word boundary can decide how a match goes on after its first byte. An
/// automaton over bytes cannot see the whole characters around that place.
pub fn has_inner_unicode_boundary(regex: &Regex) -> bool {
    // A lazy rule stops at its first match, so for it the end is inside too.
    is_between(regex, false, regex.is_lazy())
}

fn is_between(regex: &Regex, text_before: bool, text_after: bool) -> bool {
    let consumes = |regex: &Regex| regex.fixed_len != Some(0);
    if regex.looks.unicode_words().is_none() {
        return false;
    }
    match &regex.kind {
        RegexKind::Look(_) => text_before && text_after,
        RegexKind::Repetition(repetition) if repetition.max != Some(1) && consumes(regex) => true,
        RegexKind::Concat(parts) => {
            let (first, last) = (parts.iter().position(consumes), parts.iter().rposition(consumes));
            parts.iter().enumerate().any(|(i, part)| {
                is_between(
                    part,
                    text_before || first.is_some_and(|first| first < i),
                    text_after || last.is_some_and(|last| last > i),
                )
            })
        }
        _ => regex.subs().iter().any(|sub| is_between(sub, text_before, text_after)),
    }
}
