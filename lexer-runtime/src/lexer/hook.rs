//! The hook through which a callback's lexer asks for more than its match.
//!
//! A lexer that a user made has none. Whoever lends one to a callback can read on where the text
//! is only a buffer, or take note of what the token depends on.

use core::panic::RefUnwindSafe;

use crate::scan::cursor::Incomplete;
use crate::text::location::Position;
use crate::text::search::Search;
use crate::text::{Extent, Span};

/// How much of a long line `remainder` promises.
const LINE_LIMIT: usize = 4096;

/// Offsets count from the start of the lexer's own source, which the hook's text begins with.
pub(crate) trait Hook<S: ?Sized>: Sync + RefUnwindSafe {
    /// The offset of the source in the whole input.
    fn base(&self) -> usize;

    /// Gets text until `need` is met or the input ends. After `false`, this run of the callback
    /// counts for nothing.
    fn require(&self, need: &mut Needed<&[u8]>) -> bool;

    /// Shows all the text so far.
    fn inspect(&self, look: &mut dyn FnMut(&S, Extent));

    /// A part of that, which stays where it is however the text grows.
    fn piece(&self, range: Span) -> &S;

    fn position(&self, offset: usize) -> Position;
}

/// This takes no lexer, so that one whose callback only slices it can stay in registers.
#[cold]
pub(super) fn piece<S: ?Sized>(hook: Option<&dyn Hook<S>>, range: Span) -> &S {
    hook.expect("a span lies on boundaries of the source").piece(range)
}

/// What a lexer wants to read. `D` holds a delimiter.
#[derive(Clone, Copy)]
pub(crate) enum Needed<D> {
    /// The text up to this offset.
    Offset(usize),
    /// The rest of the line from this offset, and whatever else there is.
    Line(usize),
    Search(Search<D>),
    Scan(Incomplete),
    /// Whatever there is, on either side.
    Anything,
}

impl<D: AsRef<[u8]>> Needed<D> {
    /// Goes on from where the last call left off, in a text that has grown since.
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "nothing lends a lexer"))]
    pub fn is_met(&mut self, text: &[u8], extent: Extent) -> bool {
        let is_whole = extent == Extent::Whole;
        match self {
            Needed::Search(search) => search.run(text, extent) || is_whole,
            _ if is_whole => true,
            Needed::Offset(offset) => text.len() >= *offset,
            Needed::Line(offset) => {
                let rest = &text[*offset..];
                rest.len() >= LINE_LIMIT || memchr::memrchr2(b'\n', b'\r', rest).is_some()
            }
            Needed::Scan(incomplete) => incomplete.is_over(text),
            Needed::Anything => true,
        }
    }

    /// The same need, with the delimiters that `convert` makes, in a text that has lost its first
    /// `dropped` bytes.
    #[cfg(feature = "std")]
    pub fn moved<E>(self, convert: impl Fn(D) -> E, dropped: usize) -> Needed<E> {
        match self {
            Needed::Offset(offset) => Needed::Offset(offset - dropped),
            Needed::Line(offset) => Needed::Line(offset.saturating_sub(dropped)),
            Needed::Search(search) => Needed::Search(search.moved(convert, dropped)),
            Needed::Scan(mut incomplete) => {
                incomplete.rebase(dropped);
                Needed::Scan(incomplete)
            }
            Needed::Anything => Needed::Anything,
        }
    }
}
