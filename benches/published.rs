//! Two published lexers. This library is built once for each engine, which it knows as `logos`.
//!
//! Each lexer is its crate's own file, unchanged. The modules here stand in for the little that it
//! uses from the rest of its crate.

#![allow(unexpected_cfgs, reason = "the lexers name features of their own crates")]

use std::fmt::Debug;
use std::hint::black_box;

use suite::Published;

#[allow(clippy::all, reason = "it is not our code")]
#[path = "target/inputs/nickel-lang-parser-0.4.0/src/lexer.rs"]
pub mod nickel;
#[allow(clippy::all, reason = "it is not our code")]
#[path = "target/inputs/wgsl-parse-0.4.0/src/lexer.rs"]
pub mod wgsl;

pub const LEXERS: [Published; 2] = [
    Published { run: |text| run(wgsl_items(text)), items: |text| describe(wgsl_items(text)) },
    Published {
        run: |text| run(nickel::Lexer::new(text)),
        items: |text| describe(nickel::Lexer::new(text)),
    },
];

fn wgsl_items(text: &str) -> impl Iterator<Item: Debug> {
    logos::Lexer::<wgsl::Token>::new(text).spanned()
}

fn run(items: impl Iterator) -> u64 {
    let mut count = 0;
    for item in items {
        black_box(&item);
        count += 1;
    }
    count
}

fn describe(items: impl Iterator<Item: Debug>) -> Vec<String> {
    items.map(|item| format!("{item:?}")).collect()
}

pub mod ast {
    pub type Number = malachite::rational::Rational;
}

pub mod error {
    use std::ops::Range;

    /// The real one is as large, and some of its variants own memory too.
    #[derive(Clone, Debug, Default, PartialEq)]
    pub enum ParseError {
        #[default]
        Lexer,
        Other(String, Vec<String>),
    }

    #[derive(Debug)]
    pub enum LexicalError {
        Generic(Range<usize>),
        InvalidAsciiEscapeCode(usize),
        InvalidEscapeSequence(usize),
        InvalidUnicodeEscapeCode(Range<usize>),
        StringDelimiterMismatch { opening_delimiter: Range<usize>, closing_delimiter: Range<usize> },
        UnmatchedCloseBrace(usize),
    }
}

/// Only the wrapper around WGSL's tokens calls this, and the loops do not use the wrapper.
mod parser {
    pub fn recognize_template_list(_: crate::wgsl::Lexer) -> Result<(), ()> {
        Err(())
    }
}

mod utils {
    use malachite::base::num::conversion::traits::{FromSciString, FromStringBase};

    use crate::ast::Number;

    pub fn parse_number_sci(digits: &str) -> Result<Number, ()> {
        Number::from_sci_string(digits).ok_or(())
    }

    pub fn parse_number_base(base: u8, digits: &str) -> Result<Number, ()> {
        malachite::Integer::from_string_base(base, digits).map(Number::from).ok_or(())
    }
}
