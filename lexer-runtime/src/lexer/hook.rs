//! The hook through which a callback's lexer asks for more than its match.
//!
//! A lexer that a user made has none. A stream's hook reads on, since the source is only a buffer.
//! A token list's hook takes note of what the token depends on.
//!
//! The functions here are the cold halves of the lexer's accessors. They take no lexer and are never
//! inlined, so over plain text an accessor costs one test and keeps its values in registers.

use core::panic::RefUnwindSafe;

use super::peek::Peek;
use crate::support::steps;
use crate::text::location::Position;
use crate::text::search::Search;
use crate::text::source::Source;
use crate::text::{Extent, Span};

/// How much of a long line `remainder` promises.
const LINE_LIMIT: usize = 4096;

/// Offsets count from the start of the lexer's own source, which the hook's text begins with.
pub(crate) trait Hook<S: ?Sized>: Sync + RefUnwindSafe {
    /// The offset of the source in the whole input.
    fn base(&self) -> usize;

    /// The same, for a callback to see.
    fn show_base(&self) -> usize {
        self.base()
    }

    /// Says that a callback is about to use this offset in the whole input.
    fn go_back(&self, _offset: usize) {}

    /// Gets text until `needed` is met or the input ends. After `false`, this run of the callback is
    /// abandoned: it counts for nothing, and is answered as if the input had ended.
    fn require(&self, needed: &mut Needed<&[u8]>) -> bool;

    /// Begins a `bump_while` at `start`. Gives the offset that an abandoned run of it had reached.
    fn resume_while(&self, start: usize) -> usize {
        start
    }

    /// That `bump_while` has passed this text so far.
    fn note_while(&self, _passed: Span) {}

    /// In an abandoned run, makes up text as far as `offset`.
    fn pad(&self, _offset: usize) {}

    /// Shows all the text so far.
    fn inspect(&self, look: &mut dyn FnMut(&S, Extent));

    /// A part of that, which stays where it is however the text grows.
    fn piece(&self, range: Span) -> &S;

    /// What a callback gets for the whole source, when the text so far has `len` bytes.
    fn source(&self, len: usize) -> &S {
        self.piece(0..len)
    }

    fn position(&self, offset: usize) -> Position;
}

#[cold]
#[inline(never)]
pub(super) fn base<S: ?Sized>(hook: &dyn Hook<S>) -> usize {
    hook.show_base()
}

/// The text of a `range` that the lexer's own source does not hold.
#[cold]
#[inline(never)]
pub(super) fn piece<S: ?Sized>(hook: Option<&dyn Hook<S>>, range: Span) -> &S {
    hook.expect(ON_BOUNDARIES).piece(range)
}

#[cold]
#[inline(never)]
pub(super) fn slice<S: Source + ?Sized>(hook: Option<&dyn Hook<S>>, range: Span) -> S::Slice<'_> {
    let piece = piece(hook, range);
    piece.slice(0..piece.len()).expect(ON_BOUNDARIES)
}

#[cold]
#[inline(never)]
pub(super) fn source<S: Source + ?Sized>(hook: &dyn Hook<S>) -> &S {
    hook.source(len_after(hook, Needed::Anything))
}

#[cold]
#[inline(never)]
pub(super) fn remainder<S: Source + ?Sized>(hook: &dyn Hook<S>, start: usize) -> S::Slice<'_> {
    slice(Some(hook), start..len_after(hook, Needed::Line(start)))
}

/// The end of the text from `start` of which `test` holds.
#[inline(never)]
pub(super) fn pass_while<S: Source + ?Sized>(
    hook: &dyn Hook<S>,
    start: usize,
    test: impl Fn(S::__Unit) -> bool,
) -> usize {
    let (mut end, mut may_go_on) = (hook.resume_while(start), true);
    while may_go_on {
        hook.inspect(&mut |text, extent| {
            let from = end;
            end = text.__pass_while(from, &test);
            steps::count(end - from);
            may_go_on = end == text.len() && extent == Extent::Partial;
        });
        hook.note_while(start..end);
        may_go_on &= hook.require(&mut Needed::Next(end));
    }
    end
}

/// The length of the text, once `needed` is met.
#[cold]
#[inline]
pub(super) fn len_after<S: Source + ?Sized>(
    hook: &dyn Hook<S>,
    mut needed: Needed<&[u8]>,
) -> usize {
    hook.require(&mut needed);
    let mut len = 0;
    hook.inspect(&mut |text, _| len = text.len());
    len
}

/// Gets the byte at `offset` if it may be the `\n` of a `\r\n`, which decides that place's line.
pub(super) fn require_line_end<S: Source + ?Sized>(hook: &dyn Hook<S>, offset: usize) {
    let mut is_open = false;
    hook.inspect(&mut |text, _| is_open = text.len() == offset && text.__bytes().ends_with(b"\r"));
    if is_open {
        hook.require(&mut Needed::Next(offset));
    }
}

const ON_BOUNDARIES: &str = "a span lies on boundaries of the source";

/// What a lexer wants to read. `D` holds a delimiter.
#[derive(Clone, Copy)]
pub(crate) enum Needed<D> {
    /// The text up to this offset.
    Offset(usize),
    /// The rest of the line from this offset, and whatever else there is.
    Line(usize),
    /// The character at this offset, only to look at.
    Next(usize),
    Search(Search<D>),
    Scan(Peek),
    /// Whatever there is, on either side.
    Anything,
}

impl<D: AsRef<[u8]>> Needed<D> {
    /// Goes on from where the last call left off, in a text that has grown since.
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "nothing has a hook"))]
    pub fn is_met(&mut self, text: &[u8], extent: Extent) -> bool {
        let is_whole = extent == Extent::Whole;
        match self {
            Needed::Search(search) => search.run(text, extent) || is_whole,
            _ if is_whole => true,
            Needed::Offset(offset) => text.len() >= *offset,
            Needed::Next(offset) => text.len() > *offset,
            Needed::Line(offset) => {
                let rest = &text[*offset..];
                rest.len() >= LINE_LIMIT || memchr::memrchr2(b'\n', b'\r', rest).is_some()
            }
            Needed::Scan(peek) => peek.is_decided(text),
            Needed::Anything => true,
        }
    }

    /// An offset that nothing was read beyond, once this is met.
    #[cfg(feature = "alloc")]
    pub fn reach(&self) -> usize {
        match self {
            Needed::Offset(offset) => *offset,
            Needed::Next(offset) => offset + 1,
            Needed::Search(search) => search.reach().unwrap_or(usize::MAX),
            // The cursor knows how far its scans have read.
            Needed::Scan(_) => 0,
            Needed::Line(_) | Needed::Anything => usize::MAX,
        }
    }

    /// Moves with a text that has lost its first `dropped` bytes.
    #[cfg(feature = "std")]
    pub fn rebase(&mut self, dropped: usize) {
        match self {
            Needed::Offset(offset) | Needed::Line(offset) | Needed::Next(offset) => {
                *offset = offset.saturating_sub(dropped);
            }
            Needed::Search(search) => search.rebase(dropped),
            Needed::Scan(peek) => peek.rebase(dropped),
            Needed::Anything => {}
        }
    }

    /// The same, with copies of the delimiters.
    #[cfg(feature = "std")]
    pub fn into_owned(self) -> Needed<alloc::vec::Vec<u8>> {
        match self {
            Needed::Offset(offset) => Needed::Offset(offset),
            Needed::Line(offset) => Needed::Line(offset),
            Needed::Next(offset) => Needed::Next(offset),
            Needed::Search(search) => Needed::Search(search.into_owned()),
            Needed::Scan(peek) => Needed::Scan(peek),
            Needed::Anything => Needed::Anything,
        }
    }
}
