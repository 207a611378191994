//! What all engines share: the grammars, the consumer loops and the interface to the harness.
//!
//! Nothing here depends on a lexer generator.

pub mod audit;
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

impl Grammar {
    pub const ALL: [Self; 6] =
        [Self::C, Self::Rust, Self::JavaScript, Self::Sql, Self::Json, Self::Prose];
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

/// The forms of a derived lexer. Only those that the chosen scenarios need are built.
#[derive(Clone, Copy, Default)]
pub struct Derived {
    /// Variants with no fields.
    pub units: Option<Loops>,
    /// `size_of` the lexer of `units`.
    pub size: usize,
    pub values: Option<Consumers>,
    /// Names carry their text and callbacks close comments. Only for languages with comments.
    pub bump: Option<Loops>,
    /// Stores every token with its span, and gives their number.
    pub store: Option<Checksum>,
    pub list: Option<ListMaker>,
    /// Two modes, with a `switch` on every rule, and one more kind: a regex literal.
    pub switching: Option<Loops>,
    /// With modes, extras, look-ahead and a callback that the input never reaches.
    pub idle: Option<Loops>,
    pub streams: Option<Streams>,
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
    /// Not timed.
    pub spans: fn(&str) -> Vec<Range<usize>>,
}

/// The loops over a `Stream`.
#[derive(Clone, Copy)]
pub struct Streams {
    pub units: StreamLoop,
    /// Tokens with values that borrow nothing, in memory and streamed.
    pub owned_in_memory: Checksum,
    pub owned: StreamLoop,
}

/// The loops over a published lexer.
#[derive(Clone, Copy)]
pub struct Published {
    /// Gives the number of items.
    pub run: fn(&str) -> u64,
    /// Gives each item with its span, for checking.
    pub items: fn(&str) -> Vec<String>,
}

/// A `TokenList` of any grammar.
pub trait List {
    /// Gives how many items have changed.
    fn edit(&mut self, text: &str, replaced: Range<usize>, inserted: usize) -> usize;
    fn spans(&self) -> Vec<Range<usize>>;
}

pub type ListMaker = fn(&str) -> Box<dyn List>;
