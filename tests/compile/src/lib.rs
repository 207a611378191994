//! Generated code in the least friendly crate: no `std`, no prelude, the prelude's names taken for
//! other things, and lints forbidden, so that even an `#[allow]` is an error. `cargo clippy` adds
//! its pedantic group.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, warnings, missing_docs, dead_code, deprecated, unreachable_code)]
#![forbid(unreachable_patterns, unreachable_pub, unused_assignments, unused_imports)]
#![forbid(unused_labels, unused_mut, unused_parens, unused_qualifications, unused_variables)]
#![forbid(elided_lifetimes_in_paths, trivial_casts, trivial_numeric_casts, unused_lifetimes)]
#![forbid(non_snake_case, non_upper_case_globals, unused_results)]
#![forbid(clippy::all, clippy::pedantic)]

/// The grammars on the direct back end.
#[path = "grammars.rs"]
pub mod direct;

/// The grammars on the table back end.
pub mod table {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/table.rs"));
}

/// The grammars with no back end given.
pub mod default {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/default.rs"));
}
