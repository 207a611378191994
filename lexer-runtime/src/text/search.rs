//! Finds the end of a delimited token, in a way that can resume when the text grows.

use memchr::{memchr, memchr2, memmem};

use crate::scan::input::Extent;
use crate::support::steps;

/// A search for the `close` that balances the levels open so far. With no `open`, nothing nests.
pub(crate) struct Search<D> {
    open: D,
    close: D,
    depth: usize,
    /// Every delimiter that starts before this offset has been counted.
    offset: usize,
}

impl<D: AsRef<[u8]>> Search<D> {
    #[inline]
    pub fn new(open: D, close: D, offset: usize) -> Self {
        Search { open, close, depth: 1, offset }
    }

    /// The offset after the balancing `close`, if `text` holds it.
    #[inline]
    pub fn run(&mut self, text: &[u8], extent: Extent) -> Option<usize> {
        let from = self.offset;
        let found = match (self.open.as_ref(), self.close.as_ref()) {
            (&[open, ..], &[close, ..]) => self.nested(text, extent, open, close),
            _ => self.flat(text),
        };
        steps::count(found.unwrap_or(text.len()) - from);
        found
    }

    #[inline]
    fn flat(&mut self, text: &[u8]) -> Option<usize> {
        let (rest, close) = (&text[self.offset..], self.close.as_ref());
        let found = match close {
            &[byte] => memchr(byte, rest),
            _ => memmem::find(rest, close),
        };
        if found.is_none() {
            self.offset += rest.len().saturating_sub(close.len() - 1);
        }
        Some(self.offset + found? + close.len())
    }

    fn nested(
        &mut self,
        text: &[u8],
        extent: Extent,
        open_byte: u8,
        close_byte: u8,
    ) -> Option<usize> {
        let (open, close) = (self.open.as_ref(), self.close.as_ref());
        while let Some(distance) = memchr2(open_byte, close_byte, &text[self.offset..]) {
            self.offset += distance;
            let rest = &text[self.offset..];
            let cut_short =
                |delimiter: &[u8]| rest.len() < delimiter.len() && delimiter.starts_with(rest);
            if extent == Extent::Partial && (cut_short(open) || cut_short(close)) {
                return None;
            }
            // Where both delimiters match, the longer counts, and `close` if they are the same.
            let closes = begins_with(rest, close);
            if begins_with(rest, open) && !(closes && close.len() >= open.len()) {
                self.depth += 1;
                self.offset += open.len();
            } else if closes {
                self.depth -= 1;
                self.offset += close.len();
                if self.depth == 0 {
                    return Some(self.offset);
                }
            } else {
                self.offset += 1;
            }
        }
        self.offset = text.len();
        None
    }
}

/// Delimiters are too short for `starts_with` to repay its call to `memcmp`.
#[inline]
fn begins_with(text: &[u8], delimiter: &[u8]) -> bool {
    text.len() >= delimiter.len() && text.iter().zip(delimiter).all(|(a, b)| a == b)
}

#[cfg(feature = "std")]
mod suspended {
    use alloc::vec::Vec;

    use super::Search;

    impl Search<&[u8]> {
        pub fn to_owned(&self) -> Search<Vec<u8>> {
            Search {
                open: self.open.to_vec(),
                close: self.close.to_vec(),
                depth: self.depth,
                offset: self.offset,
            }
        }
    }

    impl Search<Vec<u8>> {
        pub fn rebase(&mut self, dropped: usize) {
            self.offset -= dropped;
        }
    }
}
