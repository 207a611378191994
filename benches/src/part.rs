//! The parts that a run is built from. Each becomes a crate for each engine that can run it.

use suite::Grammar;

/// A way to write a shared grammar as an enum. `suite::Derived` describes each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Unit,
    Value,
    Bump,
    List,
    Switching,
    Idle,
    Stream,
}

impl Form {
    pub const ALL: [Self; 7] = [
        Self::Unit,
        Self::Value,
        Self::Bump,
        Self::List,
        Self::Switching,
        Self::Idle,
        Self::Stream,
    ];

    /// The form on logos that this one is checked against.
    pub fn on_logos(self) -> Self {
        match self {
            Self::Value | Self::Bump => self,
            _ => Self::Unit,
        }
    }

    pub fn suits(self, grammar: Grammar) -> bool {
        self != Self::Bump || !matches!(grammar, Grammar::Json | Grammar::Prose)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Stamped(Form, Grammar),
    /// A file in `rows/by_hand`.
    ByHand(&'static str),
    /// A file in `rows/built_in`.
    BuiltIn(&'static str),
    /// The published lexers, in `benches/published.rs`.
    Published,
}

/// The Rust example.
pub const EXAMPLE: Part = Part::BuiltIn("example");
