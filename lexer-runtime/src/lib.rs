//! A lexer generator: derive [`Lexer`](macro@Lexer) on a token enum, and iterate.
//!
//! ```
//! use lexer_runtime::Lexer;
//!
//! #[derive(Lexer, Debug, PartialEq)]
//! #[lexer(skip r"\s+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse())]
//!     Number(u64),
//! }
//!
//! let tokens: Result<Vec<_>, _> = Token::lexer("let größe 42").collect();
//! assert_eq!(tokens, Ok(vec![Token::Let, Token::Name("größe"), Token::Number(42)]));
//! ```
//!
//! Start with the [tutorial](manual::tutorial), which is the first page of the [manual]. The page
//! of the [derive](macro@Lexer) lists every attribute. The page of the [lexer](struct@Lexer) lists
//! what a parser or a callback can do.
//!
//! | Feature | Adds |
//! |---|---|
//! | `derive` (default) | the derive |
//! | `std` (default) | `Stream` and `Feed`; implies `alloc` |
//! | `alloc` | `TokenList`, the option `emit`, and peeking to any depth |
//! | `forbid_unsafe` | portable code in place of this crate's `unsafe` |
//! | `logos` | `Logos`, the derive and trait under the names and defaults of logos |
//! | `debug`, `state_machine_codegen` | nothing; a manifest that was written for logos may name them |

#![no_std]
#![warn(missing_docs)]
#![deny(unsafe_code)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The layers. Each uses only those before it, and the last three do not use each other.
mod support;

#[doc(hidden)]
mod vector;

mod text;

#[doc(hidden)]
mod grammar;

mod scan;

mod lexer;

#[cfg(feature = "alloc")]
mod list;
mod lookahead;
#[cfg(feature = "std")]
mod stream;

#[cfg(feature = "derive")]
mod agreement;

// Only rustdoc reads the manual. The root package runs its examples.
#[cfg(all(doc, not(doctest)))]
include!("manual/mod.rs");

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(feature = "alloc")]
pub use lexer::LexOwned;
pub use lexer::callback::{Filter, FilterResult, Skip, skip};
pub use lexer::{Error, Lex, LexError, Lexer, Modal, ModeStack, SpannedIter};
#[cfg(feature = "alloc")]
pub use list::{Change, Items, TokenList};
pub use lookahead::Lookahead;
#[cfg(feature = "std")]
pub use stream::{Feed, Stream};
pub use text::Span;
pub use text::location::Location;
pub use text::source::{self, Source};

#[cfg(feature = "logos")]
pub use lexer::Lex as Logos;
#[cfg(feature = "derive")]
pub use lexer_derive::Lexer;
#[cfg(feature = "logos")]
pub use lexer_derive::Logos;
