//! Wraps the output of re2c, flex and lexgen.

#![allow(
    unused,
    clippy::all,
    reason = "other tools write this code, and only if they are installed"
)]

use suite::consumer::mix;
use suite::{ERROR, Engine, Lexeme, Lexer, Loops};

macro_rules! built {
    ($name:ident) => {
        include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"))
    };
}

/// Keeps the sentinel-checking scanners inside their buffer.
fn assert_terminated(text: &[u8]) {
    assert!(text.ends_with(b"\0\0"), "the text must end with two NULs");
}

type Push = extern "C" fn(&mut Vec<Lexeme>, u32, usize, usize);

extern "C" fn push(tokens: &mut Vec<Lexeme>, kind: u32, start: usize, end: usize) {
    tokens.push((kind, start..end));
}

/// The two functions of `CONSUMERS` in `consumer.h`. flex has global state, so one thread only.
macro_rules! c_lexer {
    ($checksum:ident, $tokens:ident) => {{
        #[allow(improper_ctypes, reason = "C only hands the vector back")]
        unsafe extern "C" {
            fn $checksum(text: *mut u8, size: usize) -> u64;
            fn $tokens(text: *mut u8, size: usize, push: Push, tokens: &mut Vec<Lexeme>);
        }
        Lexer::Terminated {
            checksum: |text| {
                assert_terminated(text);
                // SAFETY: no rule matches NUL, so the scanner stops inside `text`.
                unsafe { $checksum(text.as_mut_ptr(), text.len()) }
            },
            tokens: |text| {
                assert_terminated(text);
                let mut tokens = Vec::new();
                // SAFETY: as above.
                unsafe { $tokens(text.as_mut_ptr(), text.len(), push, &mut tokens) };
                tokens
            },
        }
    }};
}

/// Defines `checksum` and `tokens` over the generated file and `lexemes`, an iterator.
macro_rules! rust_loops {
    ($name:ident, |$text:ident: $type:ty| $lexemes:expr) => {
        mod $name {
            use super::*;

            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));

            #[inline(never)]
            pub fn checksum($text: $type) -> u64 {
                $lexemes.fold(0, |sum, (kind, span)| mix(sum, kind, span))
            }

            pub fn tokens($text: $type) -> Vec<Lexeme> {
                $lexemes.collect()
            }
        }
    };
}

macro_rules! re2c_rust_lexer {
    ($name:ident) => {{
        rust_loops!($name, |text: &mut [u8]| {
            assert_terminated(text);
            let (text, mut span) = (&*text, 0..0);
            std::iter::from_fn(move || Some((next(text, &mut span)?, span.clone())))
        });
        Lexer::Terminated { checksum: $name::checksum, tokens: $name::tokens }
    }};
}

macro_rules! lexgen_lexer {
    ($name:ident) => {{
        rust_loops!($name, |text: &str| Scanner::new(text).map(|item| match item {
            Ok((start, kind, end)) => (kind, start.byte_idx..end.byte_idx),
            Err(error) => (ERROR, error.location.byte_idx..error.location.byte_idx),
        }));
        Lexer::Generated(Loops { checksum: $name::checksum, tokens: $name::tokens })
    }};
}

pub fn engines() -> Vec<Engine> {
    vec![
        Engine { name: "re2c-c", lexers: built!(re2c_c) },
        Engine { name: "re2c-rust", lexers: built!(re2c_rust) },
        Engine { name: "flex", lexers: built!(flex) },
        Engine { name: "lexgen", lexers: built!(lexgen) },
    ]
}
