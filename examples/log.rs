//! Fields from groups: reads a server's log into typed values, and names its slowest request.
//!
//! `cargo run --example log -- FILE`

mod input;

use std::fmt;
use std::net::Ipv4Addr;
use std::process::ExitCode;
use std::time::Duration;

use lexer_runtime::{Error, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", error(Problem, |lex| Problem::from(lex.error_kind())), field_errors)]
enum Token<'s> {
    /// Each field is made from the group of its name, by `From` or else by `FromStr`.
    #[regex(r"(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})T(?<hour>[0-9]{2}):(?<minute>[0-9]{2}):[0-9.]+Z")]
    Time { date: &'s str, hour: u8, minute: u8 },
    #[regex("[A-Z]+")]
    Level(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+){3}")]
    Client(Ipv4Addr),
    /// A callback takes groups as parameters. A `bool` tells whether its group took part.
    #[regex("took=(?<count>[0-9]+)(?<milli>m)?s", |_, count: u64, milli: bool| {
        if milli { Duration::from_millis(count) } else { Duration::from_secs(count) }
    })]
    Took(Duration),
    #[regex(r#"(?<key>[a-z_]+)=(?<value>[^\s"]+)"#)]
    #[regex(r#"(?<key>[a-z_]+)="(?<value>[^"\r\n]*)""#)]
    Pair { key: &'s str, value: &'s str },
}

/// Why a text is no token. With `field_errors`, that is the error of the value's own `FromStr`.
#[derive(Clone, Debug, Default, PartialEq)]
struct Problem(String);

impl<E: std::error::Error> From<E> for Problem {
    fn from(error: E) -> Self {
        Problem(error.to_string())
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[derive(Clone, Default)]
struct Request<'s> {
    time: (&'s str, u8, u8),
    client: Option<Ipv4Addr>,
    path: &'s str,
    took: Duration,
}

fn summary(log: &str) -> Result<String, Error<Problem>> {
    let (mut requests, mut problems) = (Vec::<Request>::new(), 0);
    let mut lexer = Token::lexer(log);
    while let Some(token) = lexer.next() {
        // `error_span` is the group that did not parse, or else the whole item.
        let token = token.map_err(|error| lexer.locate_span(lexer.error_span(), error))?;
        match (token, requests.last_mut()) {
            (Token::Time { date, hour, minute }, _) => {
                requests.push(Request { time: (date, hour, minute), ..Request::default() });
            }
            (Token::Level("WARN" | "ERROR"), _) => problems += 1,
            (Token::Client(client), Some(request)) => request.client = Some(client),
            (Token::Took(took), Some(request)) => request.took = took,
            (Token::Pair { key: "path", value }, Some(request)) => request.path = value,
            _ => {}
        }
    }
    let mut text = format!("{} requests, {problems} with a warning or an error\n", requests.len());
    if let Some(slowest) = requests.iter().max_by_key(|request| request.took) {
        let Request { time: (date, hour, minute), client, path, took } = slowest;
        let client = client.map_or(String::new(), |client| format!(" from {client}"));
        text += &format!("slowest: {path}{client} on {date} at {hour}:{minute:02}, {took:?}\n");
    }
    Ok(text)
}

fn main() -> ExitCode {
    input::run(include_str!("samples/sample.log"), |log, out| Ok(write!(out, "{}", summary(log)?)?))
}

#[test]
fn the_sample_is_summed_up() {
    assert_eq!(
        summary(include_str!("samples/sample.log")).unwrap(),
        "4 requests, 2 with a warning or an error\nslowest: /report from 10.0.0.12 on 2026-03-01 at 9:16, 30s\n"
    );
}

#[test]
fn a_value_that_its_type_refuses_is_reported_with_its_cause_and_place() {
    let message = |log| summary(log).unwrap_err().to_string();
    assert_eq!(
        message("INFO\nINFO 10.0.0.256"),
        "2:6: invalid IPv4 address syntax at `10.0.0.256`"
    );
    assert_eq!(
        message("took=99999999999999999999ms"),
        "1:6: number too large to fit in target type at `99999999999999999999`"
    );
    assert_eq!(message("INFO ?"), "1:6: unexpected input at `?`");
}
