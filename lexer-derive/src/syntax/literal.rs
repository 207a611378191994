//! Patterns as written: a string, a byte string, `stringify!`, or `concat!` of those.

use std::fmt;

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Expr, ExprMacro, Lit, Macro, Token};

use super::arguments::is_item_over;
use super::fragments::{Place, write_out};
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

impl Parse for Literal {
    fn parse(input: ParseStream) -> Result<Literal> {
        if is_item_over(input) {
            return Err(input.error("expected a pattern, such as \"[a-z]+\""));
        }
        Ok(Literal { span: input.span(), text: evaluate(input, string)? })
    }
}

fn string(literal: Lit) -> Result<Text> {
    let problem = match &literal {
        Lit::Str(text) => return Ok(Text::Str(text.value())),
        Lit::ByteStr(bytes) => return Ok(Text::Bytes(bytes.value())),
        Lit::Char(c) => format!("expected a string: write {:?}", c.value().to_string()),
        _ => "expected a string or a byte string".to_owned(),
    };
    Err(Error::new(literal.span(), problem))
}

/// A literal as `concat!` spells it.
fn piece(literal: Lit) -> Result<Text> {
    Ok(Text::Str(match literal {
        Lit::Char(c) => c.value().to_string(),
        Lit::Int(number) => number.base10_digits().to_owned(),
        Lit::Float(number) => number.base10_digits().to_owned(),
        Lit::Bool(truth) => truth.value.to_string(),
        other => return string(other),
    }))
}

fn evaluate(input: ParseStream, literal: fn(Lit) -> Result<Text>) -> Result<Text> {
    if let Ok(value) = input.parse() {
        return literal(value);
    }
    let is = |call: &Macro, name| call.path.segments.last().is_some_and(|last| last.ident == name);
    let code = input.parse()?;
    let problem = match &code {
        Expr::Macro(ExprMacro { mac, .. }) if is(mac, "concat") => return concat(mac),
        Expr::Macro(ExprMacro { mac, .. }) if is(mac, "stringify") => {
            return Ok(Text::Str(mac.tokens.to_string()));
        }
        Expr::Path(_) => {
            "a pattern must be a literal, because a derive cannot read the value of a `const`\n\
             help: to share it, declare `subpattern name = \"…\"` on the enum and write \"(?&name)\""
        }
        _ => "expected a pattern: a string, a byte string, or `concat!` of literals",
    };
    Err(Error::new_spanned(code, problem))
}

fn concat(call: &Macro) -> Result<Text> {
    let call = Macro { tokens: write_out(call.tokens.clone(), Place::Elsewhere), ..call.clone() };
    let parts: Punctuated<Text, Token![,]> = call.parse_body_with(|input: ParseStream| {
        Punctuated::parse_terminated_with(input, |input| evaluate(input, piece))
    })?;
    Ok(parts.into_iter().fold(Text::Str(String::new()), |head, tail| match (head, tail) {
        (Text::Str(head), Text::Str(tail)) => Text::Str(head + &tail),
        (head, tail) => Text::Bytes([head.as_bytes(), tail.as_bytes()].concat()),
    }))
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
