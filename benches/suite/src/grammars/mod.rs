//! Each grammar is written once, as a macro that hands its rules to another macro.
//!
//! `comments` pairs the opener of a line comment, then of a block comment, with the regex of the
//! whole. Each group of fixed tokens starts with its [`Role`](crate::consumer::Role). Those after
//! `=>` are regexes, which hold a value in the forms that have values.

mod c;
mod javascript;
mod json;
mod prose;
mod rust;
mod sql;
