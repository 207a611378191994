//! The loose spellings that logos' attribute parser lets through, rewritten as the usual ones.

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenTree};

use super::tokens::{is_punct, is_word, stream, trees};
use crate::diagnostics::{Diagnostics, Warning};

/// `arguments` with parentheses around them and around each option's own, and every comma in place.
pub fn normalise(arguments: &Group, diagnostics: &mut Diagnostics) -> Group {
    let (mut code, mut start) = (trees(arguments.stream()), 0);
    let mut has_changed = arguments.delimiter() != Delimiter::Parenthesis;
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
                ignore_to_comma(&mut code, after, diagnostics);
            }
            TokenTree::Ident(_)
                if (is("subpattern") || is("type")) && is_punct(rest.first(), ',') =>
            {
                code[after] = Punct::new('=', Spacing::Alone).into();
            }
            TokenTree::Punct(_) if is("priority") && is_punct(rest.first(), '+') => {
                drop(code.remove(after))
            }
            _ => {
                let closure = if is("callback") { after } else { start };
                is_loose = drop_after_block(&mut code, closure, diagnostics);
            }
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

/// logos ends a closure with the brackets that its body starts with: `|lex| { … };`. Whether
/// anything was dropped after one at `start`.
fn drop_after_block(
    code: &mut Vec<TokenTree>,
    start: usize,
    diagnostics: &mut Diagnostics,
) -> bool {
    let [open, TokenTree::Ident(_), close, TokenTree::Group(_), next, ..] = &code[start..] else {
        return false;
    };
    let ends_body = match next {
        TokenTree::Ident(word) => word != "as",
        TokenTree::Punct(punct) => punct.as_char() == ';',
        TokenTree::Literal(_) => true,
        TokenTree::Group(_) => false,
    };
    if !ends_body || !is_punct(Some(open), '|') || !is_punct(Some(close), '|') {
        return false;
    }
    if !is_punct(Some(next), ';') || comma_from(code, start) > start + 5 {
        ignore_to_comma(code, start + 4, diagnostics);
    } else {
        code.remove(start + 4);
    }
    true
}

fn ignore_to_comma(code: &mut Vec<TokenTree>, start: usize, diagnostics: &mut Diagnostics) {
    ignored(code[start].span(), "all up to the next comma", "put a comma before it", diagnostics);
    for _ in start..comma_from(code, start) {
        code.remove(start);
    }
}

fn comma_from(code: &[TokenTree], mut index: usize) -> usize {
    while index < code.len() && !is_punct(code.get(index), ',') {
        index += 1;
    }
    index
}

/// Warns of what logos passes over in silence.
pub fn ignored(span: Span, what: &str, advice: &str, diagnostics: &mut Diagnostics) {
    diagnostics.warning(
        Warning::Ignored,
        span,
        format!("{what} is ignored, as in logos; {advice}"),
    );
}
