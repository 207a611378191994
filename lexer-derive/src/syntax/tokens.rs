//! Rust code as plain tokens: where a type or an expression ends.
//!
//! The derive only passes these on to the compiler. To parse them with `syn` would add seconds to
//! every user's clean build.

use std::fmt;

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};

use crate::template::{ToTokens, push};

/// The keywords after which an operand starts.
const BEFORE_OPERAND: &[&str] = &[
    "as", "async", "break", "const", "dyn", "else", "for", "if", "impl", "in", "let", "match",
    "move", "mut", "ref", "return", "static", "type", "while",
];

/// The other words that cannot be a name.
const OTHER_KEYWORDS: &[&str] = &[
    "Self", "_", "abstract", "await", "become", "box", "continue", "crate", "do", "enum", "extern",
    "false", "final", "fn", "loop", "macro", "mod", "override", "priv", "pub", "self", "struct",
    "super", "trait", "true", "try", "typeof", "unsafe", "unsized", "use", "virtual", "where",
    "yield",
];

/// A lifetime or a label, by the name after its quote.
#[derive(Clone, PartialEq)]
pub struct Lifetime(pub Ident);

impl ToTokens for Lifetime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut quote = Punct::new('\'', Spacing::Joint);
        quote.set_span(self.0.span());
        push(tokens, TokenTree::Punct(quote));
        self.0.to_tokens(tokens);
    }
}

impl fmt::Display for Lifetime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "'{}", self.0)
    }
}

pub fn is_keyword(word: &Ident) -> bool {
    let word = word.to_string();
    BEFORE_OPERAND.contains(&word.as_str()) || OTHER_KEYWORDS.contains(&word.as_str())
}

/// The name without its `r#`.
pub fn unraw(name: &Ident) -> String {
    name.to_string().replace("r#", "")
}

pub fn trees(tokens: TokenStream) -> Vec<TokenTree> {
    let mut trees = Vec::new();
    for tree in tokens {
        trees.push(tree);
    }
    trees
}

pub fn stream(trees: &[TokenTree]) -> TokenStream {
    code!(#trees)
}

pub fn respan(tokens: TokenStream, span: Span) -> TokenStream {
    let mut moved = TokenStream::new();
    for mut tree in tokens {
        if let TokenTree::Group(group) = &tree {
            tree = Group::new(group.delimiter(), respan(group.stream(), span)).into();
        }
        tree.set_span(span);
        push(&mut moved, tree);
    }
    moved
}

/// Without the invisible groups that `macro_rules!` puts around its fragments.
pub fn flatten(code: &[TokenTree]) -> Vec<TokenTree> {
    let mut flat = Vec::new();
    for tree in code {
        match inside(tree, Delimiter::None) {
            Some(inner) => flat.append(&mut flatten(&inner)),
            None => flat.push(tree.clone()),
        }
    }
    flat
}

pub fn inside(tree: &TokenTree, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match tree {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(trees(group.stream())),
        _ => None,
    }
}

pub fn is_punct(tree: Option<&TokenTree>, wanted: char) -> bool {
    matches!(tree, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

pub fn is_word(tree: Option<&TokenTree>, wanted: &str) -> bool {
    matches!(tree, Some(TokenTree::Ident(word)) if word == wanted)
}

/// Whether `code` starts with this operator of two characters.
pub fn starts_with(code: &[TokenTree], first: char, second: char) -> bool {
    matches!(code.first(), Some(TokenTree::Punct(punct)) if punct.as_char() == first && punct.spacing() == Spacing::Joint)
        && is_punct(code.get(1), second)
}

/// The last name of a path without generic arguments.
pub fn path_name(code: &[TokenTree]) -> Option<&Ident> {
    let Some((TokenTree::Ident(name), before)) = code.split_last() else { return None };
    let mut is_after_name = false;
    for tree in code {
        let is_name = matches!(tree, TokenTree::Ident(_));
        if is_name && is_after_name || !is_name && !is_punct(Some(tree), ':') {
            return None;
        }
        is_after_name = is_name;
    }
    (before.is_empty() || is_punct(before.last(), ':')).then_some(name)
}

/// The index of the first `wanted` that is not between `<` and `>`, or else the length.
pub fn find(code: &[TokenTree], wanted: char) -> usize {
    let mut index = 0;
    while index < code.len() && !is_punct(code.get(index), wanted) {
        index += angles_len(&code[index..]).unwrap_or(1);
    }
    index
}

/// The length of the `<…>` that `code` starts with.
pub fn angles_len(code: &[TokenTree]) -> Option<usize> {
    let mut depth = 0;
    for index in 0..code.len() {
        if is_punct(code.get(index), '<') {
            depth += 1;
        } else if depth == 0 {
            break;
        } else if is_punct(code.get(index), '>') && !starts_with(&code[index - 1..], '-', '>') {
            depth -= 1;
            if depth == 0 {
                return Some(index + 1);
            }
        }
    }
    None
}

pub fn type_len(code: &[TokenTree]) -> usize {
    find(code, ',')
}

/// An expression ends at a comma, but for those in generic arguments and a closure's parameters.
/// `<` and `|` open these where an operand is due, and are operators after one.
pub fn expression_len(code: &[TokenTree]) -> usize {
    let (mut index, mut is_after_operand, mut is_in_type) = (0, false, false);
    while let [tree, after @ ..] = &code[index..] {
        let (rest, mut len) = (&code[index..], 1);
        match tree {
            TokenTree::Punct(punct) => {
                let opens_angles =
                    (is_in_type || !is_after_operand) && !starts_with(rest, '<', '=');
                let stays_in_type = is_in_type && (!is_after_operand || punct.as_char() == ':');
                let was_after_operand = std::mem::replace(&mut is_after_operand, false);
                is_in_type = stays_in_type;
                match (punct.as_char(), angles_len(if opens_angles { rest } else { &[] })) {
                    (',', _) => break,
                    (_, Some(angles)) => {
                        let is_binder = index > 0 && is_word(code.get(index - 1), "for");
                        (len, is_after_operand, is_in_type) = (angles, !is_binder, false);
                    }
                    ('|', _) if !was_after_operand => len = rest.len().min(find(after, '|') + 2),
                    (operator @ ('|' | '<'), _) if starts_with(rest, operator, operator) => len = 2,
                    ('-', _) if starts_with(rest, '-', '>') => (len, is_in_type) = (2, true),
                    ('\'', _) => len = rest.len().min(2),
                    ('?', _) => is_after_operand = true,
                    _ => {}
                }
            }
            // An option whose comma is missing.
            TokenTree::Ident(_) if is_after_operand && is_assigned(code, index) => break,
            TokenTree::Ident(word) => {
                let word = word.to_string();
                is_in_type |= word == "as";
                is_after_operand = !BEFORE_OPERAND.contains(&word.as_str());
            }
            TokenTree::Group(_) | TokenTree::Literal(_) => {
                (is_after_operand, is_in_type) = (true, false);
            }
        }
        index += len;
    }
    index
}

/// Whether `name =` is at `index`, and not as a statement after a block.
fn is_assigned(code: &[TokenTree], index: usize) -> bool {
    is_punct(code.get(index + 1), '=')
        && !starts_with(&code[index + 1..], '=', '=')
        && inside(&code[index - 1], Delimiter::Brace).is_none()
}

/// The items of a comma-separated list, each of which is as long as `len` says.
pub fn split(mut code: &[TokenTree], len: fn(&[TokenTree]) -> usize) -> Vec<&[TokenTree]> {
    let mut items = Vec::new();
    while !code.is_empty() {
        let (item, rest) = code.split_at(len(code));
        items.push(item);
        code = &rest[usize::from(is_punct(rest.first(), ','))..];
    }
    items
}

impl quote::ToTokens for Lifetime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        ToTokens::to_tokens(self, tokens);
    }
}
