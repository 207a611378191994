//! The stages of `lexer-derive` that do not need `regex-syntax`. None of this is a public interface.
//!
//! They are a crate of their own so that a clean build compiles them at the same time as
//! `regex-syntax`.

#![forbid(unsafe_code)]
#![allow(clippy::len_without_is_empty, reason = "no automaton or list of actions is empty")]

#[macro_use]
pub mod template;

pub mod analysis;
pub mod automaton;
pub mod collections;
pub mod diagnostics;
pub mod emit;
pub mod export;
pub mod grammar;
pub mod syntax;
