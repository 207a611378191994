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
//! The [derive](macro@Lexer) lists the attributes, and the [lexer](struct@Lexer) what a parser or
//! a callback can do.
//!
//! | Feature | Adds |
//! |---|---|
//! | `derive` (default) | the derive |
//! | `std` (default) | `Stream`; implies `alloc` |
//! | `alloc` | the batch engine for long inputs, and look-ahead of any depth |
//! | `forbid_unsafe` | portable code in place of this crate's vector intrinsics |
//! | `logos` | `Logos`, the derive and trait under the names and defaults of logos |

#![no_std]
#![warn(missing_docs)]
#![deny(unsafe_code)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[doc(hidden)]
mod grammar;
mod lexer;
mod lookahead;
#[doc(hidden)]
mod scan;
#[cfg(feature = "std")]
mod stream;
mod support;
mod text;
#[doc(hidden)]
mod vector;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use grammar::modes::Modal;
pub use lexer::callback::{Filter, FilterResult, Skip, skip};
pub use lexer::error::LexError;
pub use lexer::lex::Lex;
pub use lexer::located::Error;
pub use lexer::{Lexer, SpannedIter};
pub use lookahead::Lookahead;
#[cfg(feature = "std")]
pub use stream::{LexOwned, Stream};
pub use text::location::Location;
pub use text::source::{self, Source};

#[cfg(feature = "logos")]
pub use lexer::lex::Lex as Logos;
#[cfg(feature = "derive")]
pub use lexer_derive::Lexer;
#[cfg(feature = "logos")]
pub use lexer_derive::Logos;

/// A range of byte offsets into the source.
pub type Span = core::ops::Range<usize>;
