//! Tests of the stages in `lexer-codegen`. They are here because their input is patterns.

mod analysis;
mod automaton;
mod masks;
