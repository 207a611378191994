//! Fields from groups: reads a server's log into typed values, and names its slowest request.
//!
//! `cargo run --example log -- FILE`

mod input;

use std::net::Ipv4Addr;
use std::process::ExitCode;
use std::time::Duration;

use lexer_runtime::{Error, LexError, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token<'s> {
    /// Each field is made from the group of its name, by `From` or else by `FromStr`.
    #[regex(r"(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})T(?<hour>[0-9]{2}):(?<minute>[0-9]{2}):[0-9.]+Z")]
    Time { date: &'s str, hour: u8, minute: u8 },
    #[regex("[A-Z]+")]
    Level(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+){3}")]
    Client(Ipv4Addr),
    /// A callback takes groups as parameters. One that may be absent is an `Option`.
    #[regex("took=(?<count>[0-9]+)(?<milli>m)?s", |_, count: u64, milli| {
        if milli.is_some() { Duration::from_millis(count) } else { Duration::from_secs(count) }
    })]
    Took(Duration),
    #[regex(r#"(?<key>[a-z_]+)=(?<value>[^\s"]+)"#)]
    #[regex(r#"(?<key>[a-z_]+)="(?<value>[^"\r\n]*)""#)]
    Pair { key: &'s str, value: &'s str },
}

#[derive(Clone, Default)]
struct Request<'s> {
    time: (&'s str, u8, u8),
    client: Option<Ipv4Addr>,
    path: &'s str,
    took: Duration,
}

fn summary(log: &str) -> Result<String, Error<LexError>> {
    let (mut requests, mut problems) = (Vec::<Request>::new(), 0);
    let mut lexer = Token::lexer(log);
    while let Some(token) = lexer.next() {
        match (token.map_err(|error| lexer.locate(error))?, requests.last_mut()) {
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
fn a_value_that_its_type_refuses_is_an_error() {
    let error = summary("INFO\nINFO 10.0.0.256").unwrap_err();
    assert_eq!((error.location().line, error.into_kind()), (2, LexError::Rejected));
}
