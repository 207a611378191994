//! What generated code uses. Not public: the derive is pinned to this exact version.

pub use core::convert::Into;
pub use core::default::Default;
pub use core::fmt;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8, u16, usize};
pub use core::result::Result::{Err, Ok};

pub use crate::grammar::automaton::{Automaton, Candidate, LookAhead, Reverse, Verdict};
pub use crate::grammar::classifier::{Classifier, Trie, Units};
pub use crate::grammar::ints::Ints;
pub use crate::grammar::keywords::{Case, Keywords};
pub use crate::grammar::masks::{Masks, Strings, Wide};
pub use crate::grammar::memo_table::MemoWord;
pub use crate::grammar::modes::{ModeChange, SingleMode, Stack};
pub use crate::grammar::operations::{optimised, unoptimised};
pub use crate::grammar::program::Program;
pub use crate::grammar::questions::Questions;
pub use crate::grammar::situations::{Situation, Situations};
pub use crate::grammar::table::Table;
pub use crate::grammar::{Action, Grammar, Match, ModeId, Unmatched};
pub use crate::lexer::callback::{Outcome, call, holds, unit, value};
pub use crate::lexer::convert::{Cause, FieldOf, FromSlice, conversions, maker};
pub use crate::lexer::emit::{Emits, HasQueue, Queue};
pub use crate::lexer::error::{AsDefault, AsKind, ErrorOf};
pub use crate::lexer::fields::{group, optional_group, run_machine, unparsed, walk};
pub use crate::lexer::lex::RestoreNeed;
pub use crate::lexer::modes::is_in_mode;
pub use crate::lexer::ownership::{Both, ByEq, ByVariant, OwnsItsData};
pub use crate::lexer::plain::{slice, unit_token};
pub use crate::lexer::unfinished::{as_error, as_unmatched};
pub use crate::lexer::{Lex, LexError, Lexer, Modal};
#[cfg(feature = "__steps")]
pub use crate::support::{
    paths::{PATHS, Paths},
    steps::steps,
};
pub use crate::text::Bom;
pub use crate::vector::ByteSet;
pub use crate::vector::run::Length;
