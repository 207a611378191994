//! Parses nested lists with chumsky, and reports every mistake with ariadne.
//!
//! `cargo run -p lexer-parsers --example chumsky -- FILE`

#[path = "../input/mod.rs"]
mod input;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use ariadne::{Config, IndexType, Label, Report, ReportKind, Source};
use chumsky::input::{Stream, ValueInput};
use chumsky::prelude::*;
use lexer_runtime::Lexer;

// `display` gives the names in chumsky's "found … expected …".
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(display, skip r"\s+")]
enum Token<'s> {
    #[token("[")]
    Open,
    #[token("]")]
    Close,
    #[token(",")]
    Comma,
    #[regex("-?[0-9]+")]
    #[lexer(name = "number")]
    Number(i64),
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    #[lexer(name = "name")]
    Name(&'s str),
    /// Stands for any error of the lexer, so that the parser reports it and recovers.
    #[lexer(name = "invalid text")]
    Invalid,
}

#[derive(Clone, Debug, PartialEq)]
enum Value<'s> {
    Number(i64),
    Name(&'s str),
    List(Vec<Self>),
    /// A list with a mistake in it.
    Broken,
}

type Error<'s> = Rich<'s, Token<'s>>;

fn value<'s, I>() -> impl Parser<'s, I, Value<'s>, extra::Err<Error<'s>>>
where
    I: ValueInput<'s, Token = Token<'s>, Span = SimpleSpan>,
{
    recursive(|value| {
        let atom = select! {
            Token::Number(number) => Value::Number(number),
            Token::Name(name) => Value::Name(name),
        };
        let skip_list = nested_delimiters(Token::Open, Token::Close, [], |_| Value::Broken);
        let list = value
            .separated_by(just(Token::Comma))
            .collect()
            .map(Value::List)
            .delimited_by(just(Token::Open), just(Token::Close))
            .recover_with(via_parser(skip_list));
        atom.or(list).labelled("a value")
    })
}

fn parse(source: &str) -> (Option<Value<'_>>, Vec<Error<'_>>) {
    let tokens = Token::lexer(source)
        .spanned()
        .map(|(token, span)| (token.unwrap_or(Token::Invalid), SimpleSpan::from(span)));
    let end = SimpleSpan::from(source.len()..source.len());
    let input = Stream::from_iter(tokens).map(end, |(token, span)| (token, span));
    value().parse(input).into_output_errors()
}

/// Parsing, printing and dropping a value all recurse, so deep nesting would overflow the stack.
fn check_depth(source: &str) -> Result<(), lexer_runtime::Error<&'static str>> {
    let (mut lex, mut depth) = (Token::lexer(source), 0_usize);
    while let Some(token) = lex.next() {
        match token {
            Ok(Token::Open) if depth == 200 => return Err(lex.locate("the lists nest too deeply")),
            Ok(Token::Open) => depth += 1,
            Ok(Token::Close) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

fn report(source: &str, error: &Error, color: bool, out: impl Write) -> io::Result<()> {
    let span = ("input", error.span().into_range());
    // Spans count bytes, and ariadne counts characters unless it is told so.
    let config = Config::new().with_index_type(IndexType::Byte);
    Report::build(ReportKind::Error, span.clone())
        .with_config(config.with_color(color))
        .with_message("syntax error")
        .with_label(Label::new(span).with_message(error.reason()))
        .finish()
        .write(("input", Source::from(source)), out)
}

fn main() -> ExitCode {
    input::run("[1, [größe, -2], []]", |source, out| {
        check_depth(source)?;
        let (value, errors) = parse(source);
        if let Some(value) = value {
            writeln!(out, "{value:?}")?;
        }
        for error in &errors {
            report(source, error, io::stderr().is_terminal(), io::stderr())?;
        }
        if errors.is_empty() {
            Ok(())
        } else {
            Err(format!("syntax errors: {}", errors.len()).into())
        }
    })
}

#[cfg(test)]
mod tests {
    use super::Value::*;
    use super::{parse, report};

    #[test]
    fn lists_nest() {
        let expected = List(vec![Number(-1), List(vec![Name("é")]), List(vec![])]);
        assert_eq!(parse("[-1, [é], []]"), (Some(expected), vec![]));
    }

    #[test]
    fn parsing_goes_on_after_errors_of_both_stages() {
        let (value, errors) = parse("[[?], [1 2], [99999999999999999999], 3]");
        assert_eq!(value, Some(List(vec![Broken, Broken, Broken, Number(3)])));
        let spans: Vec<_> = errors.iter().map(|error| error.span().into_range()).collect();
        assert_eq!(spans, [2..3, 9..10, 14..34]);
    }

    #[test]
    fn deep_nesting_is_refused() {
        assert_eq!(super::check_depth(&"[]".repeat(1000)), Ok(()));
        let error = super::check_depth(&"[".repeat(100_000)).unwrap_err();
        assert_eq!(error.to_string(), "1:201: the lists nest too deeply at `[`");
    }

    #[test]
    fn a_report_points_at_the_token() {
        let source = "[größe 2]";
        let mut text = Vec::new();
        report(source, &parse(source).1[0], false, &mut text).unwrap();
        let text = String::from_utf8(text).unwrap();
        assert!(text.contains("input:1:8"), "{text}");
        assert!(text.contains("found 'number' expected ',', or ']'"), "{text}");
    }
}
