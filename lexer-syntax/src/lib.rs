//! The parts of `lexer-derive` that do not need `regex-syntax`. None of this is a public interface.
//!
//! They are a crate of their own so that a clean build compiles them while it is still waiting for
//! `regex-syntax`.

#![forbid(unsafe_code)]

#[macro_use]
pub mod template;

pub mod collections;
pub mod diagnostics;
pub mod syntax;
