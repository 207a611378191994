//! The hook through which a callback's lexer asks for more than its match.
//!
//! A lexer that a user made has none. Whoever lends one to a callback can read on where the text
//! is only a buffer, or take note of what the token depends on.

use core::panic::RefUnwindSafe;

use crate::scan::cursor::Starved;
use crate::text::location::Position;
use crate::text::search::Search;
use crate::text::{Extent, Span};

/// How much of a long line `remainder` promises.
const LINE_LIMIT: usize = 4096;

/// Offsets count from the start of the lexer's own source, which the supply's text begins with.
pub(crate) trait Supply<S: ?Sized>: Sync + RefUnwindSafe {
    /// The offset of the source in the whole input.
    fn base(&self) -> usize;

    /// Gets text until `need` is met or the input ends. After `false`, this run of the callback
    /// counts for nothing.
    fn require(&self, need: &mut Need<&[u8]>) -> bool;

    /// Shows all the text so far.
    fn inspect(&self, look: &mut dyn FnMut(&S, Extent));

    /// A part of that, which stays where it is however the text grows.
    fn piece(&self, range: Span) -> &S;

    fn position(&self, offset: usize) -> Position;
}

/// This takes no lexer, so that one whose callback only slices it can stay in registers.
#[cold]
pub(super) fn piece<S: ?Sized>(supply: Option<&dyn Supply<S>>, range: Span) -> &S {
    supply.expect("a span lies on boundaries of the source").piece(range)
}

/// What a lexer wants to read. `D` holds a delimiter.
#[derive(Clone, Copy)]
pub(crate) enum Need<D> {
    /// The text up to this offset.
    Offset(usize),
    /// The rest of the line from this offset, and whatever else there is.
    Line(usize),
    Search(Search<D>),
    Scan(Starved),
    /// Whatever there is, on either side.
    Anything,
}

impl<D: AsRef<[u8]>> Need<D> {
    /// Goes on from where the last call left off, in a text that has grown since.
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "nothing lends a lexer"))]
    pub fn is_met(&mut self, text: &[u8], extent: Extent) -> bool {
        let is_whole = extent == Extent::Whole;
        match self {
            Need::Search(search) => search.run(text, extent) || is_whole,
            _ if is_whole => true,
            Need::Offset(offset) => text.len() >= *offset,
            Need::Line(offset) => {
                let rest = &text[*offset..];
                rest.len() >= LINE_LIMIT || memchr::memrchr2(b'\n', b'\r', rest).is_some()
            }
            Need::Scan(starved) => starved.is_over(text),
            Need::Anything => true,
        }
    }

    /// The same need, with the delimiters that `convert` makes, in a text that has lost its first
    /// `dropped` bytes.
    #[cfg(feature = "std")]
    pub fn moved<E>(self, convert: impl Fn(D) -> E, dropped: usize) -> Need<E> {
        match self {
            Need::Offset(offset) => Need::Offset(offset - dropped),
            Need::Line(offset) => Need::Line(offset.saturating_sub(dropped)),
            Need::Search(search) => Need::Search(search.moved(convert, dropped)),
            Need::Scan(mut starved) => {
                starved.rebase(dropped);
                Need::Scan(starved)
            }
            Need::Anything => Need::Anything,
        }
    }
}
