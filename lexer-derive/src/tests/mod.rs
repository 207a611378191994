//! Tests of the later stages whose input is patterns, so that they need the earlier stages too.

mod analysis;
mod automaton;
mod masks;
mod spans;
