//! A Linux audit log, whose callbacks match a token again with `regex`.

mod audit;

use std::sync::LazyLock;

pub use audit::run;
use regex::Regex;
use suite::audit::Stamp;

fn stamp(text: &str) -> Option<Stamp> {
    static STAMP: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^msg=audit\(([0-9]+)\.([0-9]+):([0-9]+)\):$").unwrap());
    let (_, [seconds, millis, serial]) = STAMP.captures(text)?.extract();
    Some(Stamp {
        seconds: seconds.parse().ok()?,
        millis: millis.parse().ok()?,
        serial: serial.parse().ok()?,
    })
}

fn pair(text: &str) -> Option<(&str, &str)> {
    static PAIR: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"(?s)^([^=]+)=(.+)$").unwrap());
    let (_, [key, value]) = PAIR.captures(text)?.extract();
    Some((key, value))
}
