//! A type as written, and the little that its spelling tells.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::input::Input;
use super::tokens::{self, find, flatten, inside, is_punct, is_word, path_name};
use crate::diagnostics::{Error, Result};
use crate::template::ToTokens;

/// The names that are surely no alias of `Option` or `bool`.
const PLAIN: &[&str] = &[
    "String", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32",
    "u64", "u128", "usize",
];

#[derive(Clone)]
pub struct Type(pub(super) Vec<TokenTree>);

impl Type {
    pub fn span(&self) -> Span {
        self.0.first().map_or(Span::call_site(), TokenTree::span)
    }

    pub fn is_named(&self, name: &str) -> bool {
        matches!(&flatten(&self.0)[..], [TokenTree::Ident(word)] if word == name)
    }

    /// The `T` of `[T]`.
    pub fn element(&self) -> Option<Type> {
        let [only] = &flatten(&self.0)[..] else { return None };
        inside(only, Delimiter::Bracket).filter(|code| find(code, ';') == code.len()).map(Type)
    }

    /// Whether it is `&str` or `&[u8]`.
    pub fn is_slice(&self) -> bool {
        let code = flatten(&self.0);
        let start = if is_punct(code.get(1), '\'') { 3 } else { 1 };
        let target = Type(code.get(start..).unwrap_or_default().to_vec());
        is_punct(code.first(), '&')
            && (target.is_named("str") || target.element().is_some_and(|ty| ty.is_named("u8")))
    }

    pub fn is_option(&self) -> bool {
        let code = flatten(&self.0);
        let path = code.split(|tree| is_punct(Some(tree), '<')).next().unwrap_or_default();
        path.len() < code.len() && path_name(path).is_some_and(|name| name == "Option")
    }

    /// Whether it could be `Option` or `bool`, under any name.
    pub fn may_be_optional(&self) -> bool {
        match &flatten(&self.0)[..] {
            [TokenTree::Ident(name)] => !PLAIN.contains(&name.to_string().as_str()),
            code => !is_punct(code.first(), '&'),
        }
    }
}

/// A type in an option ends before the next option, even if the comma is missing.
fn option_len(code: &[TokenTree]) -> usize {
    let code = &code[..find(code, ',')];
    let assignment = find(code, '=');
    if assignment < code.len() {
        return assignment.saturating_sub(1);
    }
    let is_pattern = |index: &usize| {
        matches!(code[*index], TokenTree::Literal(_)) && is_word(code.get(index - 1), "skip")
    };
    (1..code.len()).find(is_pattern).map_or(code.len(), |index| index - 1)
}

impl Type {
    pub(super) fn parse(input: &mut Input) -> Result<Type> {
        let span = input.span();
        let code = input.take(option_len);
        if matches!(code.first(), None | Some(TokenTree::Literal(_))) {
            return Err(Error::new(span, "expected a type"));
        }
        for index in 0..code.len() {
            if is_punct(code.get(index), '<') && tokens::angles_len(&code[index..]).is_none() {
                return Err(Error::new(code[index].span(), "this `<` has no `>`"));
            }
        }
        Ok(Type(code))
    }
}

impl ToTokens for Type {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

impl quote::ToTokens for Type {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        ToTokens::to_tokens(self, tokens);
    }
}
