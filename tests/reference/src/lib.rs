//! The matching rules, restated as plainly as possible on `regex-automata`.
//!
//! Nothing here is shared with the derive or the runtime. A [`Grammar`] is plain data; a [`Model`]
//! tries each of its rules in turn at an offset; a [`Lexer`] strings those verdicts together.
//! [`generate`] makes random grammars, and texts for them.

mod calls;
pub mod generate;
mod grammar;
mod groups;
mod lexer;
mod matcher;
mod model;

pub use calls::Calls;
pub use grammar::{
    Bom, Callback, Case, Change, Context, Ending, Grammar, ModeOptions, Pattern, Rule, Unfinished,
    Unmatched,
};
pub use lexer::{Item, Lexer, parts};
pub use model::Model;
