//! Patterns as written: a string, a byte string, `stringify!`, or `concat!` of those.

use std::fmt;

use proc_macro2::{Span, TokenTree};

use super::input::Input;
use super::tokens::{expression_len, flatten, is_punct, path_name, split, trees};
use super::value::Value;
use crate::diagnostics::{Error, Result};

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

impl Literal {
    pub(super) fn parse(input: &mut Input) -> Result<Literal> {
        let span = input.span();
        let code = match input.peek(0) {
            _ if input.is_item_over() => {
                return Err(input.error("expected a pattern, such as \"[a-z]+\""));
            }
            Some(tree) if Value::of(&tree).is_some() => {
                input.advance();
                vec![tree]
            }
            _ => input.take(expression_len),
        };
        Ok(Literal { text: evaluate(&code, string)?, span })
    }
}

fn string(value: Value, span: Span) -> Result<Text> {
    match value {
        Value::Str(text) => Ok(Text::Str(text)),
        Value::Bytes(bytes) => Ok(Text::Bytes(bytes)),
        Value::Char(c) => {
            Err(Error::new(span, format!("expected a string: write {:?}", c.to_string())))
        }
        _ => Err(Error::new(span, "expected a string or a byte string")),
    }
}

/// A literal as `concat!` spells it.
fn piece(value: Value, span: Span) -> Result<Text> {
    match value {
        Value::Char(c) => Ok(Text::Str(c.to_string())),
        Value::Integer(text) | Value::Spelt(text) => Ok(Text::Str(text)),
        other => string(other, span),
    }
}

fn evaluate(code: &[TokenTree], literal: fn(Value, Span) -> Result<Text>) -> Result<Text> {
    let flat = flatten(code);
    match (&flat[..], flat.last().and_then(Value::of)) {
        ([only], Some(value)) => return literal(value, only.span()),
        ([sign, _], Some(Value::Integer(digits) | Value::Spelt(digits)))
            if is_punct(Some(sign), '-') =>
        {
            return literal(Value::Spelt(format!("-{digits}")), sign.span());
        }
        _ => {}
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
    Err(Error::new_spanned(
        crate::template::fill(
            proc_macro2::Span::call_site(),
            "#x",
            &crate::template::Variables::More(&crate::template::Variables::End, &flat),
        ),
        message,
    ))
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
