//! From the HIR of `regex-syntax` to the tree that the later stages read.

use std::sync::LazyLock;

use regex_syntax::hir::{self, Hir, HirKind, Look, LookSet};

use crate::automaton::{
    Boundaries, Boundary, Class, Looks, Regex, RegexKind, Repetition, Set, Side, Unit,
};
use crate::collections::Collect;

static WORD_CHARACTERS: LazyLock<Set> =
    LazyLock::new(|| match regex_syntax::parse(r"\w").map(|hir| lower(&hir).kind) {
        Ok(RegexKind::Class(class)) => class.ranges,
        _ => unreachable!("`\\w` is a class"),
    });

pub fn lower(hir: &Hir) -> Regex {
    let all = |subs: &[Hir]| subs.iter().map(lower).collect_vec();
    let kind = match hir.kind() {
        HirKind::Empty => RegexKind::Empty,
        HirKind::Look(look) => RegexKind::Look(boundaries(*look)),
        HirKind::Literal(literal) => RegexKind::Literal(literal.0.clone()),
        HirKind::Class(members) => RegexKind::Class(class(members)),
        &HirKind::Repetition(hir::Repetition { min, max, greedy, ref sub }) => {
            RegexKind::Repetition(Repetition { min, max, greedy, sub: Box::new(lower(sub)) })
        }
        HirKind::Capture(group) => {
            RegexKind::Group(group.name.clone(), Box::new(lower(&group.sub)))
        }
        HirKind::Concat(parts) => RegexKind::Concat(all(parts)),
        HirKind::Alternation(branches) => RegexKind::Alternation(all(branches)),
    };
    let properties = hir.properties();
    let looks = match properties.look_set() {
        looks if looks.is_empty() => Looks::Nothing,
        looks if looks.contains_word_unicode() => Looks::UnicodeWords(&WORD_CHARACTERS),
        _ => Looks::Ascii,
    };
    let fixed_len = properties.minimum_len().filter(|&len| properties.maximum_len() == Some(len));
    Regex { kind, looks, fixed_len, is_utf8: properties.is_utf8() }
}

fn class(members: &hir::Class) -> Class {
    match members {
        hir::Class::Unicode(members) => Class {
            unit: Unit::Char,
            ranges: members
                .iter()
                .map(|range| (range.start().into(), range.end().into()))
                .collect_vec(),
        },
        hir::Class::Bytes(members) => Class {
            unit: Unit::Byte,
            ranges: members
                .iter()
                .map(|range| (range.start().into(), range.end().into()))
                .collect_vec(),
        },
    }
}

fn boundaries(look: Look) -> Boundaries {
    let mut bits = 0;
    for (bit, boundary) in Boundary::all().enumerate() {
        bits |= u64::from(holds(look, boundary)) << bit;
    }
    Boundaries(bits)
}

/// As in the `regex` crate, where a Unicode assertion that wants "no word" refuses invalid UTF-8.
fn holds(look: Look, Boundary { behind, ahead }: Boundary) -> bool {
    use Side::{AsciiWord, Edge, Invalid, LineFeed, Return, UnicodeWord};
    let inside_crlf = behind == Return && ahead == LineFeed;
    let unicode = LookSet::singleton(look).contains_word_unicode();
    let is_word = |side| side == AsciiWord || unicode && side == UnicodeWord;
    let (after_word, before_word) = (is_word(behind), is_word(ahead));
    let (valid_behind, valid_ahead) = (!unicode || behind != Invalid, !unicode || ahead != Invalid);
    match look {
        Look::Start => behind == Edge,
        Look::End => ahead == Edge,
        Look::StartLF => matches!(behind, Edge | LineFeed),
        Look::EndLF => matches!(ahead, Edge | LineFeed),
        Look::StartCRLF => matches!(behind, Edge | LineFeed | Return) && !inside_crlf,
        Look::EndCRLF => matches!(ahead, Edge | LineFeed | Return) && !inside_crlf,
        Look::WordAscii | Look::WordUnicode => after_word != before_word,
        Look::WordAsciiNegate | Look::WordUnicodeNegate => {
            after_word == before_word && valid_behind && valid_ahead
        }
        Look::WordStartAscii | Look::WordStartUnicode => !after_word && before_word,
        Look::WordEndAscii | Look::WordEndUnicode => after_word && !before_word,
        Look::WordStartHalfAscii | Look::WordStartHalfUnicode => !after_word && valid_behind,
        Look::WordEndHalfAscii | Look::WordEndHalfUnicode => !before_word && valid_ahead,
    }
}
