//! What users can rely on at run time, one module a topic. Every grammar runs on both back ends.

// Where the `Logos` derive looks for the runtime.
extern crate lexer_runtime as logos;

#[macro_use]
mod harness;

mod anchors;
mod api;
mod attributes;
mod bom;
mod bump_while;
mod callbacks;
mod contexts;
mod cursor;
mod emit;
mod endings;
mod errors;
mod feed;
mod field_forms;
mod fields;
mod generics;
mod hygiene;
mod keywords;
mod lazy;
#[cfg(debug_assertions)]
mod linearity;
mod list_edits;
mod locations;
mod logos_derive;
mod logos_spellings;
mod look_behind;
mod lookahead;
#[cfg(debug_assertions)]
mod masks;
mod matching;
mod mode_options;
mod modes;
mod partial;
mod rule_forms;
mod stream;
mod stream_callbacks;
mod stream_cuts;
mod stream_errors;
mod stream_extras;
mod syntax;
mod token_list;
mod unfinished;
