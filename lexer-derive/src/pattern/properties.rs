//! Facts about a pattern that `regex-syntax` does not give.

use regex_syntax::hir::{
    Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition,
};

pub fn group_name(hir: &Hir) -> Option<&str> {
    if let HirKind::Capture(group) = hir.kind() { group.name.as_deref() } else { None }
}

/// What the pattern matches, if that is one character or byte.
pub fn as_class(hir: &Hir) -> Option<Class> {
    let of_char = |c| Class::Unicode(ClassUnicode::new([ClassUnicodeRange::new(c, c)]));
    let of_byte = |byte| Class::Bytes(ClassBytes::new([ClassBytesRange::new(byte, byte)]));
    match hir.kind() {
        HirKind::Class(class) => Some(class.clone()),
        HirKind::Capture(capture) => as_class(&capture.sub),
        HirKind::Literal(literal) => match *literal.0 {
            [byte @ 0x80..=0xFF] => Some(of_byte(byte)),
            _ => std::str::from_utf8(&literal.0).ok()?.parse().ok().map(of_char),
        },
        _ => None,
    }
}

/// The bytes of every match, if all are equally long.
pub fn fixed_len(hir: &Hir) -> Option<usize> {
    hir.properties().minimum_len().filter(|&len| hir.properties().maximum_len() == Some(len))
}

/// Whether some path through the pattern consumes nothing. The library's `minimum_len` cannot
/// tell, because one class with no members makes it unknown.
pub fn is_nullable(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(Repetition { min: 0, .. }) => true,
        HirKind::Alternation(branches) => branches.iter().any(is_nullable),
        kind => kind.subs().iter().all(is_nullable),
    }
}

/// Whether the pattern has a lazy repetition.
pub fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(Repetition { greedy: false, .. }))
        || hir.kind().subs().iter().any(is_lazy)
}

/// What a part of a pattern counts for on a path. `None` leaves that to its own parts.
type Weight<'a> = &'a dyn Fn(&Hir) -> Option<usize>;

/// The weight of the lightest path through the pattern.
pub fn least(hir: &Hir, weight: Weight) -> usize {
    let parts = hir.kind().subs().iter().map(|sub| least(sub, weight));
    weight(hir).unwrap_or_else(|| match hir.kind() {
        HirKind::Repetition(it) => parts.fold(it.min as usize, usize::saturating_mul),
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        _ => parts.fold(0, usize::saturating_add),
    })
}

/// The weight of the heaviest path through the pattern; `usize::MAX` if there is no end.
pub fn most(hir: &Hir, weight: Weight) -> usize {
    let parts = hir.kind().subs().iter().map(|sub| most(sub, weight));
    weight(hir).unwrap_or_else(|| match hir.kind() {
        HirKind::Repetition(Repetition { max, .. }) => {
            parts.fold(max.map_or(usize::MAX, |max| max as usize), usize::saturating_mul)
        }
        HirKind::Alternation(_) => parts.fold(0, usize::max),
        _ => parts.fold(0, usize::saturating_add),
    })
}

/// The weight that counts characters and classes.
pub fn characters(hir: &Hir) -> Option<usize> {
    let count = |bytes| std::str::from_utf8(bytes).map_or(bytes.len(), |text| text.chars().count());
    match hir.kind() {
        HirKind::Literal(literal) => Some(count(&literal.0)),
        HirKind::Class(_) => Some(1),
        _ => None,
    }
}

/// The weight that counts the passes through a group.
pub fn turns(group: &str) -> impl Fn(&Hir) -> Option<usize> {
    move |hir| (group_name(hir) == Some(group)).then_some(1)
}

/// Whether a match can end with an anchor, which then looks at the text after it.
pub fn ends_with_anchor(regex: &Hir) -> bool {
    match regex.kind() {
        HirKind::Look(_) => true,
        HirKind::Concat(parts) => {
            let last_consuming = parts.iter().rposition(|part| !is_nullable(part)).unwrap_or(0);
            parts[last_consuming..].iter().any(ends_with_anchor)
        }
        _ => regex.kind().subs().iter().any(ends_with_anchor),
    }
}

/// Whether a Unicode word boundary can decide how a match goes on after its first byte. An
/// automaton over bytes cannot see the whole characters around that place.
pub fn has_inner_unicode_boundary(regex: &Hir) -> bool {
    // A lazy rule stops at its first match, so for it the end is inside too.
    is_between(regex, false, is_lazy(regex))
}

fn is_between(regex: &Hir, text_before: bool, text_after: bool) -> bool {
    let consumes = |regex: &Hir| fixed_len(regex) != Some(0);
    if !regex.properties().look_set().contains_word_unicode() {
        return false;
    }
    match regex.kind() {
        HirKind::Look(_) => text_before && text_after,
        HirKind::Repetition(repetition) if repetition.max != Some(1) && consumes(regex) => true,
        HirKind::Concat(parts) => {
            let (first, last) = (parts.iter().position(consumes), parts.iter().rposition(consumes));
            parts.iter().enumerate().any(|(i, part)| {
                let text_before = text_before || first.is_some_and(|first| first < i);
                is_between(part, text_before, text_after || last.is_some_and(|last| last > i))
            })
        }
        _ => regex.kind().subs().iter().any(|sub| is_between(sub, text_before, text_after)),
    }
}
