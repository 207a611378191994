//! Patterns as written: a string, a byte string, `stringify!`, or `concat!` of those.

use std::fmt;

use proc_macro2::{Span, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Lit, Result, Token};

use super::tokens::{expression_len, flatten, is_punct, path_name, split, stream, take, trees};

#[derive(Clone, PartialEq, Eq)]
pub enum Text {
    Str(String),
    Bytes(Vec<u8>),
}

#[derive(Clone)]
pub struct Literal {
    pub text: Text,
    pub span: Span,
}

impl Text {
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Text::Str(text) => text.as_bytes(),
            Text::Bytes(bytes) => bytes,
        }
    }
}

impl Parse for Literal {
    fn parse(input: ParseStream) -> Result<Literal> {
        let (text, span) = if input.peek(Lit) {
            let literal: Lit = input.parse()?;
            (string(&literal)?, literal.span())
        } else if input.is_empty() || input.peek(Token![,]) {
            return Err(input.error("expected a pattern, such as \"[a-z]+\""));
        } else {
            let code = take(input, expression_len)?;
            let span = flatten(&code).first().map_or(input.span(), TokenTree::span);
            (evaluate(&code, string)?, span)
        };
        Ok(Literal { text, span })
    }
}

fn string(literal: &Lit) -> Result<Text> {
    match literal {
        Lit::Str(text) => Ok(Text::Str(text.value())),
        Lit::ByteStr(bytes) => Ok(Text::Bytes(bytes.value())),
        Lit::Char(c) => Err(Error::new(
            c.span(),
            format!("expected a string: write {:?}", c.value().to_string()),
        )),
        other => Err(Error::new(other.span(), "expected a string or a byte string")),
    }
}

/// A literal as `concat!` spells it.
fn piece(literal: &Lit) -> Result<Text> {
    match literal {
        Lit::Char(c) => Ok(Text::Str(c.value().to_string())),
        Lit::Int(number) => Ok(Text::Str(number.base10_digits().to_owned())),
        Lit::Float(number) => Ok(Text::Str(number.base10_digits().to_owned())),
        Lit::Bool(truth) => Ok(Text::Str(truth.value.to_string())),
        other => string(other),
    }
}

fn evaluate(code: &[TokenTree], literal: fn(&Lit) -> Result<Text>) -> Result<Text> {
    let flat = flatten(code);
    if let Ok(only) = syn::parse2(stream(&flat)) {
        return literal(&only);
    }
    if let [path @ .., bang, TokenTree::Group(body)] = &flat[..] {
        match path_name(path).filter(|_| is_punct(Some(bang), '!')) {
            Some(name) if name == "concat" => return concat(&trees(body.stream())),
            Some(name) if name == "stringify" => return Ok(Text::Str(body.stream().to_string())),
            _ => {}
        }
    }
    let message = if path_name(&flat).is_some() {
        "a pattern must be a literal, because a derive cannot read the value of a `const`\n\
         help: to share it, declare `subpattern name = \"…\"` on the enum and write \"(?&name)\""
    } else {
        "expected a pattern: a string, a byte string, or `concat!` of literals"
    };
    Err(Error::new_spanned(stream(&flat), message))
}

fn concat(arguments: &[TokenTree]) -> Result<Text> {
    let mut joined = Text::Str(String::new());
    for part in split(arguments, expression_len) {
        joined = match (joined, evaluate(part, piece)?) {
            (Text::Str(head), Text::Str(tail)) => Text::Str(head + &tail),
            (head, tail) => Text::Bytes([head.as_bytes(), tail.as_bytes()].concat()),
        };
    }
    Ok(joined)
}

/// Rust source for the text, cut short if it is long.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LONGEST: usize = 60;
        let source = match self {
            Text::Str(text)
                if text.contains('\\') && !text.contains(|c: char| c == '"' || c.is_control()) =>
            {
                format!("r\"{text}\"")
            }
            Text::Str(text) => format!("{text:?}"),
            Text::Bytes(bytes) => format!("b\"{}\"", bytes.escape_ascii()),
        };
        match source.char_indices().nth(LONGEST) {
            Some((cut, _)) => write!(f, "{}…\"", &source[..cut]),
            None => f.write_str(&source),
        }
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}
