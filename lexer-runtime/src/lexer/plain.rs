//! What generated code makes plain tokens with.

use crate::text::source::Source;

/// The text of a match.
#[inline(always)]
pub fn slice<S: Source + ?Sized>(source: &S, start: usize, end: usize) -> S::Slice<'_> {
    match source.slice(start..end) {
        Some(slice) => slice,
        None => unreachable!("a match lies on boundaries of the source"),
    }
}

/// Gives the arms of a `match` over unit variants a block of their own to meet in. If they met the
/// arms that have a payload, a caller's loop would get a jump table in place of a subtraction.
#[inline(always)]
pub fn unit_token<T>(token: T, start: usize, end: usize) -> Option<T> {
    assert!(start <= end);
    Some(token)
}
