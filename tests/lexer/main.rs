//! What users can rely on at run time, one module a topic. Every grammar runs on both back ends.

// Where the `Logos` derive looks for the runtime.
extern crate lexer_runtime as logos;

#[macro_use]
mod harness;

mod anchors;
mod api;
mod attributes;
mod callbacks;
mod contexts;
mod cursor;
mod errors;
mod generics;
mod keywords;
mod large;
#[cfg(debug_assertions)]
mod linearity;
mod locations;
mod logos_derive;
mod lookahead;
mod matching;
mod modes;
mod stream;
mod stream_errors;
