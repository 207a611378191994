//! The loose spellings that logos' attribute parser lets through, rewritten as the usual ones.

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenTree};

use super::tokens::{is_punct, is_word, stream, trees};
use crate::diagnostics::{Diagnostics, Warning};

/// `arguments` with parentheses around them and around each option's own, and every comma in place.
pub fn normalise(arguments: &Group, diagnostics: &mut Diagnostics) -> Group {
    let (mut code, mut start) = (trees(arguments.stream()), 0);
    let mut has_changed = arguments.delimiter() != Delimiter::Parenthesis;
    let comma_from = |code: &[TokenTree], start: usize| {
        (start..code.len()).find(|&index| is_punct(code.get(index), ',')).unwrap_or(code.len())
    };
    while let [name, value, rest @ ..] = code.get(start..).unwrap_or_default() {
        let is = |word| is_word(Some(name), word);
        let (after, lacks_comma) = (start + 2, !rest.is_empty() && !is_punct(rest.first(), ','));
        let mut is_loose = true;
        match value {
            TokenTree::Group(group)
                if group.delimiter() != Delimiter::None
                    && (is("error") || is("ignore") || is("skip")) =>
            {
                code[start + 1] = normalise(group, diagnostics).into();
                if lacks_comma {
                    code.insert(after, Punct::new(',', Spacing::Alone).into());
                }
            }
            TokenTree::Literal(_) if is("skip") && lacks_comma => {
                ignored(
                    rest[0].span(),
                    "all up to the next comma",
                    "put a comma before it",
                    diagnostics,
                );
                code.drain(after..comma_from(&code, after));
            }
            TokenTree::Ident(_)
                if (is("subpattern") || is("type")) && is_punct(rest.first(), ',') =>
            {
                code[after] = Punct::new('=', Spacing::Alone).into();
            }
            TokenTree::Punct(_) if is("priority") && is_punct(rest.first(), '+') => {
                drop(code.remove(after))
            }
            _ => is_loose = false,
        }
        has_changed |= is_loose;
        start = comma_from(&code, start) + 1;
    }
    if !has_changed {
        // A new group would lose the span of its closing bracket.
        return arguments.clone();
    }
    let mut group = Group::new(Delimiter::Parenthesis, stream(&code));
    group.set_span(arguments.span());
    group
}

/// Warns of what logos passes over in silence.
pub fn ignored(span: Span, what: &str, advice: &str, diagnostics: &mut Diagnostics) {
    diagnostics.warning(
        Warning::Ignored,
        span,
        format!("{what} is ignored, as in logos; {advice}"),
    );
}
