//! A Linux audit log, whose callbacks split a token by hand.

mod audit;

pub use audit::run;
use suite::audit::Stamp;

/// For parts this short, a plain loop is faster than `split_once`.
#[inline]
fn split(text: &str, separator: u8) -> Option<(&str, &str)> {
    let at = text.bytes().position(|byte| byte == separator)?;
    Some((&text[..at], &text[at + 1..]))
}

#[inline]
fn stamp(text: &str) -> Option<Stamp> {
    let (seconds, rest) = split(&text["msg=audit(".len()..text.len() - "):".len()], b'.')?;
    let (millis, serial) = split(rest, b':')?;
    Some(Stamp {
        seconds: seconds.parse().ok()?,
        millis: millis.parse().ok()?,
        serial: serial.parse().ok()?,
    })
}

#[inline]
fn pair(text: &str) -> Option<(&str, &str)> {
    split(text, b'=')
}
