//! What the generated callbacks compute, for `str` and `[u8]` alike.

use lexer_runtime::Filter;

pub fn emit_if(condition: bool) -> Filter<()> {
    if condition { Filter::Emit(()) } else { Filter::Skip }
}

pub fn skip_even(slice: impl AsRef<[u8]>) -> Filter<()> {
    emit_if(!slice.as_ref().len().is_multiple_of(2))
}

pub fn letter_len(remainder: impl AsRef<[u8]>) -> usize {
    usize::from(remainder.as_ref().first().is_some_and(u8::is_ascii_alphabetic))
}

pub trait DropLast {
    /// The length without the last character, unless that is the only one.
    fn kept_len(&self) -> usize;
}

impl DropLast for str {
    fn kept_len(&self) -> usize {
        self.char_indices().skip(1).last().map_or(self.len(), |(offset, _)| offset)
    }
}

impl DropLast for [u8] {
    fn kept_len(&self) -> usize {
        (self.len() - 1).max(1)
    }
}

/// A closure's parameter, which is an `Option` only if its group may not take part.
pub trait Group<'s> {
    fn text(self) -> Option<&'s [u8]>;
}

impl<'s, S: AsRef<[u8]> + ?Sized> Group<'s> for &'s S {
    fn text(self) -> Option<&'s [u8]> {
        Some(self.as_ref())
    }
}

impl<'s, G: Group<'s>> Group<'s> for Option<G> {
    fn text(self) -> Option<&'s [u8]> {
        self?.text()
    }
}
