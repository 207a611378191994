//! Parses settings such as `port = 80; hosts = ["a", "b"];` with winnow, from a slice of tokens.
//!
//! `cargo run -p lexer-parsers --example winnow -- FILE`

#[path = "../input/mod.rs"]
mod input;

use std::error::Error;
use std::process::ExitCode;

use lexer_runtime::{Lexer, Location};
use winnow::combinator::{cut_err, delimited, dispatch, fail, repeat_till};
use winnow::combinator::{peek, separated, seq};
use winnow::error::{ContextError, ErrMode, StrContext, StrContextValue};
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::{any, literal};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\s+", skip r"#[^\r\n]*")]
enum Token<'s> {
    #[regex("[a-z_]+")]
    Key(&'s str),
    #[regex("[0-9]+")]
    Number(u32),
    #[regex(r#""[^"\r\n]*""#, |lex| lex.slice().trim_matches('"'))]
    Text(&'s str),
    #[regex(r"[=;,\[\]]")]
    Mark(char),
    /// Gives an error at the end of the input a token to point at.
    #[lexer(end)]
    End,
}

#[derive(Clone, Debug, PartialEq)]
enum Value<'s> {
    Number(u32),
    Text(&'s str),
    List(Vec<Self>),
}

type Setting<'s> = (&'s str, Value<'s>);
type Tokens<'t, 's> = TokenSlice<'t, Token<'s>>;

fn expected(what: &'static str) -> StrContext {
    StrContext::Expected(StrContextValue::Description(what))
}

fn mark<'t, 's: 't>(mark: char) -> impl Parser<Tokens<'t, 's>, (), ErrMode<ContextError>> {
    let context = StrContext::Expected(mark.into());
    literal(Token::Mark(mark)).void().context(context)
}

fn key<'s>(tokens: &mut Tokens<'_, 's>) -> ModalResult<&'s str> {
    let key = any.verify_map(|token: &Token<'s>| match *token {
        Token::Key(key) => Some(key),
        _ => None,
    });
    key.context(expected("a key")).parse_next(tokens)
}

fn value<'s>(tokens: &mut Tokens<'_, 's>) -> ModalResult<Value<'s>> {
    dispatch! { peek(any);
        &Token::Number(number) => any.value(Value::Number(number)),
        &Token::Text(text) => any.value(Value::Text(text)),
        &Token::Mark('[') => {
            let items = separated(0.., value, mark(','));
            delimited(mark('['), items, cut_err(mark(']'))).map(Value::List)
        },
        _ => fail.context(expected("a value")),
    }
    .parse_next(tokens)
}

fn settings<'s>(tokens: &mut Tokens<'_, 's>) -> ModalResult<Vec<Setting<'s>>> {
    let setting = seq!(key, _: mark('='), value, _: mark(';'));
    let (settings, _) = repeat_till(0.., setting, literal(Token::End)).parse_next(tokens)?;
    Ok(settings)
}

fn parse(source: &str) -> Result<Vec<Setting<'_>>, Box<dyn Error>> {
    let mut lex = Token::lexer(source);
    let (mut tokens, mut locations) = (Vec::new(), Vec::<Location>::new());
    let mut depth = 0;
    while let Some(token) = lex.next() {
        let token = token.map_err(|error| lex.locate(error))?;
        depth += i32::from(token == Token::Mark('[')) - i32::from(token == Token::Mark(']'));
        // `value` recurses, so deep nesting would overflow the stack.
        if depth > 100 {
            return Err(lex.locate("the lists nest too deeply").into());
        }
        tokens.push(token);
        locations.push(lex.location());
    }
    // The offset in winnow's error counts tokens.
    let settings = settings.parse(TokenSlice::new(&tokens));
    settings.map_err(|error| format!("{}: {}", locations[error.offset()], error.inner()).into())
}

fn main() -> ExitCode {
    input::run(r#"port = 80; hosts = ["a", "b"];"#, |source, out| {
        Ok(parse(source)?.iter().try_for_each(|(key, value)| writeln!(out, "{key}: {value:?}"))?)
    })
}

#[test]
fn settings_hold_nested_values() {
    let list = Value::List(vec![Value::Text("é"), Value::List(vec![])]);
    let settings = parse("a = 1; # one\nb = [\"é\", []];").unwrap();
    assert_eq!(settings, [("a", Value::Number(1)), ("b", list)]);
}

#[test]
fn errors_of_both_stages_name_their_place() {
    let message = |source| parse(source).unwrap_err().to_string();
    assert_eq!(message("a = 4294967296;"), "1:5: invalid token `4294967296`");
    assert_eq!(message("a = 1;\nb = ;"), "2:5: expected a value");
    assert_eq!(message("a = [1 2];"), "1:8: expected `]`");
    assert_eq!(message("a = 1"), "1:6: expected `;`");
}

#[test]
fn deep_nesting_is_refused() {
    let error = parse(&format!("a = {}", "[".repeat(100_000))).unwrap_err();
    assert_eq!(error.to_string(), "1:105: the lists nest too deeply at `[`");
}
