//! The matching rules, restated as plainly as possible on `regex-automata`.
//!
//! Nothing here is shared with the derive or the runtime. A [`Grammar`] is plain data; a [`Model`]
//! tries each of its rules in turn at an offset; a [`Lexer`] strings those verdicts together.
//! [`generate`] makes random grammars, and texts for them.

pub mod generate;
mod grammar;
mod lexer;
mod matcher;
mod model;

pub use grammar::{Callback, Case, Change, Context, Grammar, Pattern, Rule, Unmatched};
pub use lexer::{Calls, Item, Lexer};
pub use model::Model;
