//! What all engines share: the grammars, the consumer loops and the interface to the harness.
//!
//! Nothing here depends on a lexer generator.

pub mod consumer;
mod forms;
mod grammars;
pub mod rules;

use std::io::{self, Read};
use std::ops::Range;

/// The language of a lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grammar {
    C,
    Rust,
    JavaScript,
    Sql,
    Json,
    Prose,
}

/// A token's kind (its index in [`rules::Rules::tokens`], or [`ERROR`]) and its span.
pub type Lexeme = (u32, Range<usize>);

/// The kind of text that no rule matches.
pub const ERROR: u32 = 0xFFFF;

/// A lexer generator at one setting, or a hand-written lexer.
#[derive(Clone)]
pub struct Engine {
    pub name: &'static str,
    /// The grammars that it suits; none if it is not installed.
    pub lexers: Vec<(Grammar, Lexer)>,
}

/// The ways to run one engine on one grammar.
#[derive(Clone, Copy)]
pub enum Lexer {
    /// Derived from an enum, and run in every scenario.
    Derived(Derived),
    /// Generated from the same rules by another tool.
    Generated(Loops),
    /// The same, on text followed by two NUL bytes. flex writes to its buffer, then restores it.
    Terminated { checksum: fn(&mut [u8]) -> u64, tokens: fn(&mut [u8]) -> Vec<Lexeme> },
    /// Has kinds of its own, and a token for each character of an operator.
    HandWritten(Loops),
    /// Not a lexer: it only reads the text.
    Limit(fn(&str) -> u64),
}

/// The timed loop of a lexer, and the one that lists its tokens for checking.
#[derive(Clone, Copy)]
pub struct Loops {
    pub checksum: fn(&str) -> u64,
    pub tokens: fn(&str) -> Vec<Lexeme>,
}

/// Gives the checksum of the tokens of a reader.
pub type StreamLoop = fn(&mut dyn Read) -> io::Result<u64>;

/// The loops over a derived lexer.
#[derive(Clone, Copy)]
pub struct Derived {
    pub plain: Loops,
    pub values: Consumers,
    /// Names carry their text and callbacks close comments. Only for languages with comments.
    pub bump: Option<Loops>,
    /// Stores every token with its span, and gives their number.
    pub list: Checksum,
    pub extended: Option<Extended>,
    /// `size_of` the lexer.
    pub size: usize,
}

/// Gives a checksum of the tokens of a text.
pub type Checksum = fn(&str) -> u64;

/// The ways in which users take tokens that hold values.
#[derive(Clone, Copy)]
pub struct Consumers {
    pub for_and_match: Checksum,
    /// A parser's function, not inlined, that stores the current token.
    pub advance: Checksum,
    pub peekable: Checksum,
    pub collect: Checksum,
    /// Not timed: the number of tokens.
    pub count: fn(&str) -> usize,
}

/// The loops that only our derive has.
#[derive(Clone, Copy)]
pub struct Extended {
    /// Two modes, with a `switch` on every rule, and one more kind: a regex literal.
    pub switching: Loops,
    /// With modes, extras, look-ahead and a callback that the input never reaches.
    pub idle: Loops,
    pub stream: StreamLoop,
    /// Tokens with values that borrow nothing, in memory and streamed.
    pub owned: Checksum,
    pub owned_stream: StreamLoop,
}
