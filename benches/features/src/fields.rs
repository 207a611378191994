//! A Linux audit log, as timestamps and `key=value` pairs with typed fields.

use std::sync::LazyLock;

use regex::Regex;

#[derive(Clone, Copy)]
struct Stamp {
    seconds: u64,
    millis: u16,
    serial: u32,
}

fn mix_stamp(sum: u64, Stamp { seconds, millis, serial }: Stamp) -> u64 {
    sum.rotate_left(5) ^ (seconds + u64::from(millis) + u64::from(serial))
}

fn mix_pair(sum: u64, key: &str, value: &str) -> u64 {
    sum.rotate_left(5) ^ (key.len() + (value.len() << 16)) as u64
}

#[inline(never)]
pub fn from_groups(text: &str) -> u64 {
    #[derive(lexer_runtime::Lexer)]
    #[lexer(skip r"[\x00-\x20]+")]
    enum Token<'s> {
        #[regex(r"msg=audit\((?<seconds>[0-9]+)\.(?<millis>[0-9]+):(?<serial>[0-9]+)\):")]
        Stamp { seconds: u64, millis: u16, serial: u32 },
        #[regex(r#"(?<key>[A-Za-z0-9_\[\]]+)=(?<value>"[^"]*"|[^\x00-\x20"]+)"#)]
        Pair { key: &'s str, value: &'s str },
        #[regex(r"[^\x00-\x20=]+")]
        Word,
    }

    Token::lexer(text).fold(0, |sum, item| match item {
        Ok(Token::Stamp { seconds, millis, serial }) => {
            mix_stamp(sum, Stamp { seconds, millis, serial })
        }
        Ok(Token::Pair { key, value }) => mix_pair(sum, key, value),
        _ => sum,
    })
}

/// Defines a loop over logos' tokens, whose values two functions make of their text.
macro_rules! on_logos {
    ($name:ident, $stamp:ident, $pair:ident) => {
        #[inline(never)]
        pub fn $name(text: &str) -> u64 {
            use logos::Logos;

            #[derive(Logos)]
            #[logos(skip r"[\x00-\x20]+")]
            enum Token<'s> {
                #[regex(r"msg=audit\([0-9]+\.[0-9]+:[0-9]+\):", |lex| $stamp(lex.slice()))]
                Stamp(Stamp),
                #[regex(r#"[A-Za-z0-9_\[\]]+=("[^"]*"|[^\x00-\x20"]+)"#, |lex| $pair(lex.slice()))]
                Pair((&'s str, &'s str)),
                #[regex(r"[^\x00-\x20=]+")]
                Word,
            }

            Token::lexer(text).fold(0, |sum, item| match item {
                Ok(Token::Stamp(stamp)) => mix_stamp(sum, stamp),
                Ok(Token::Pair((key, value))) => mix_pair(sum, key, value),
                _ => sum,
            })
        }
    };
}

on_logos!(split_by_hand, split_stamp, split_pair);
on_logos!(with_captures, capture_stamp, capture_pair);

/// For parts this short, a plain loop is faster than `split_once`.
fn split(text: &str, separator: u8) -> Option<(&str, &str)> {
    let at = text.bytes().position(|byte| byte == separator)?;
    Some((&text[..at], &text[at + 1..]))
}

fn split_stamp(text: &str) -> Option<Stamp> {
    let (seconds, rest) = split(&text["msg=audit(".len()..text.len() - "):".len()], b'.')?;
    let (millis, serial) = split(rest, b':')?;
    Some(Stamp {
        seconds: seconds.parse().ok()?,
        millis: millis.parse().ok()?,
        serial: serial.parse().ok()?,
    })
}

fn split_pair(text: &str) -> Option<(&str, &str)> {
    split(text, b'=')
}

fn capture_stamp(text: &str) -> Option<Stamp> {
    static STAMP: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^msg=audit\(([0-9]+)\.([0-9]+):([0-9]+)\):$").unwrap());
    let (_, [seconds, millis, serial]) = STAMP.captures(text)?.extract();
    Some(Stamp {
        seconds: seconds.parse().ok()?,
        millis: millis.parse().ok()?,
        serial: serial.parse().ok()?,
    })
}

fn capture_pair(text: &str) -> Option<(&str, &str)> {
    static PAIR: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"(?s)^([^=]+)=(.+)$").unwrap());
    let (_, [key, value]) = PAIR.captures(text)?.extract();
    Some((key, value))
}
