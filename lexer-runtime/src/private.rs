//! What generated code uses. Not public: the derive is pinned to this exact version.

pub use core::convert::Into;
pub use core::default::Default;
pub use core::fmt;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8, usize};

pub use crate::callback::{FromSlice, Outcome, call, unit, value};
pub use crate::error::{AsDefault, AsKind, ErrorOf};
pub use crate::grammar::{Action, Bom, Grammar, Match, ModeId, Unmatched};
pub use crate::modes::{ModeChange, ModeStack, SingleMode};
pub use crate::scan::automaton::{Automaton, Candidate, Context};
pub use crate::scan::batch::{BatchTable, StandIns};
pub use crate::scan::classifier::{Classifier, Trie, Units, char_len};
pub use crate::scan::ints::Ints;
pub use crate::scan::keywords::{Case, Keywords};
pub use crate::scan::memo::Marks;
pub use crate::scan::run::{Length, after, byte_at, run};
pub use crate::scan::table::Table;
#[cfg(feature = "__steps")]
pub use crate::steps::steps;
pub use crate::vector::ByteSet;
pub use crate::{Lex, LexError, Lexer, Modal};
