//! The operations that generated code is made of, for an optimised build and for an unoptimised one.
//!
//! Optimised, each is inlined, so that its tables fold into constants. Unoptimised, each is a call.
//! Its variables would otherwise take slots in the one stack frame that all the states share.

use super::Action;
use super::classifier::{self, Trie};
use super::keywords::Keywords;
use crate::support::paths;
use crate::vector::ByteSet;
use crate::vector::run::{self as runs, Length};

/// Writes each function into both modules. `else` gives a body that is faster unoptimised.
macro_rules! operations {
    ($(
        $(#[$doc:meta])*
        fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block $(else $plain:block)?
    )*) => {
        pub mod optimised {
            use super::*;
            $(
                $(#[$doc])*
                #[inline(always)]
                pub fn $name($($argument: $type),*) -> $result $body
            )*
        }

        pub mod unoptimised {
            use super::*;
            $(
                pub fn $name($($argument: $type),*) -> $result {
                    $(if !paths::are_forced() {
                        return $plain;
                    })?
                    $body
                }
            )*
        }
    };
}

operations! {
    fn byte_at(text: &[u8], offset: usize) -> u8 { text[offset] }

    /// The offset after a byte.
    fn after(offset: usize) -> usize { offset.wrapping_add(1) }

    /// The offset after a character that is not ASCII.
    fn after_wide(offset: usize, lead: u8) -> usize { offset + classifier::char_len(lead) }

    fn wide_class(trie: &Trie, text: &[u8], offset: usize) -> (usize, usize) {
        trie.get(text, offset)
    }

    fn run(text: &[u8], offset: usize, set: &ByteSet, length: Length) -> usize {
        runs::run(text, offset, set, length)
    } else {
        set.skip(text, offset)
    }

    fn run_to(text: &[u8], offset: usize, closer: [u8; 2]) -> usize {
        runs::run_to(text, offset, closer)
    } else {
        offset
    }

    fn keyword(table: &Keywords, text: &[u8], start: usize, end: usize, host: Action) -> Action {
        table.get(text, start, end, host)
    } else {
        table.get_by_bytes(text, start, end, host)
    }
}
