//! The loose spellings that logos' attribute parser lets through, rewritten as the usual ones.

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};

use super::tokens::{is_punct, is_word};
use crate::diagnostics::{Diagnostics, Warning};

/// `arguments` with parentheses around each option's own, and with every comma in place.
pub fn normalise(arguments: TokenStream, diagnostics: &mut Diagnostics) -> TokenStream {
    let (mut code, mut start) = (Vec::from_iter(arguments), 0);
    while let [name, value, rest @ ..] = code.get(start..).unwrap_or_default() {
        let is = |word| is_word(Some(name), word);
        let (after, lacks_comma) = (start + 2, !rest.is_empty() && !is_punct(rest.first(), ","));
        match value {
            TokenTree::Group(old) if is("error") || is("ignore") || is("skip") => {
                let mut list =
                    Group::new(Delimiter::Parenthesis, normalise(old.stream(), diagnostics));
                list.set_span(old.span());
                code[start + 1] = list.into();
                if lacks_comma {
                    code.insert(after, Punct::new(',', Spacing::Alone).into());
                }
            }
            TokenTree::Literal(_) if is("skip") && lacks_comma => {
                ignore_to_comma(&mut code, after, diagnostics);
            }
            TokenTree::Ident(_)
                if (is("subpattern") || is("type")) && is_punct(rest.first(), ",") =>
            {
                code[after] = Punct::new('=', Spacing::Alone).into();
            }
            TokenTree::Punct(_) if is("priority") && is_punct(rest.first(), "+") => {
                drop(code.remove(after))
            }
            _ => {
                let closure = if is("callback") { after } else { start };
                drop_after_block(&mut code, closure, diagnostics);
            }
        }
        start = comma_from(&code, start) + 1;
    }
    code.into_iter().collect()
}

/// logos ends a closure with the brackets that its body starts with: `|lex| { … };`. This drops
/// what follows one at `start`.
fn drop_after_block(code: &mut Vec<TokenTree>, start: usize, diagnostics: &mut Diagnostics) {
    let [open, TokenTree::Ident(_), close, TokenTree::Group(_), next, ..] = &code[start..] else {
        return;
    };
    let ends_body = match next {
        TokenTree::Ident(word) => word != "as",
        TokenTree::Punct(punct) => punct.as_char() == ';',
        TokenTree::Literal(_) => true,
        TokenTree::Group(_) => false,
    };
    if !ends_body || !is_punct(Some(open), "|") || !is_punct(Some(close), "|") {
        return;
    }
    if !is_punct(Some(next), ";") || comma_from(code, start) > start + 5 {
        ignore_to_comma(code, start + 4, diagnostics);
    } else {
        code.remove(start + 4);
    }
}

fn ignore_to_comma(code: &mut Vec<TokenTree>, start: usize, diagnostics: &mut Diagnostics) {
    ignored(code[start].span(), "all up to the next comma", "put a comma before it", diagnostics);
    code.drain(start..comma_from(code, start));
}

fn comma_from(code: &[TokenTree], start: usize) -> usize {
    (start..code.len()).find(|&index| is_punct(code.get(index), ",")).unwrap_or(code.len())
}

/// Warns of what logos passes over in silence.
pub fn ignored(span: Span, what: &str, advice: &str, diagnostics: &mut Diagnostics) {
    let message = format!("{what} is ignored, as in logos; {advice}");
    diagnostics.warning(Warning::IGNORED, span, message);
}
