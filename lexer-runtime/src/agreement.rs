//! Has the compiler check that the derive numbers and lays out its tables as this crate reads them.

use crate::__private as __lexer;
use crate::grammar::automaton::Candidate;
use crate::grammar::masks::{Entry, Masks, Role};
use crate::grammar::program::Instruction;
use crate::grammar::{Action, MOST_MASK_SETS, ROLLBACK};
use crate::scan::groups::room::STACK_ROOM;
use crate::scan::input::Side;

const _: () = {
    lexer_derive::__assert_agreement!();
};
