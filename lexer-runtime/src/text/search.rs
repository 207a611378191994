//! Finds the end of a delimited token, in a way that can resume when the text grows.

use memchr::{memchr, memchr2, memmem};

use super::Extent;
use super::fingerprint::Fingerprint;
use crate::support::steps;

/// Comparing a delimiter up to this long at every offset costs only a constant.
const SHORT: usize = 16;

/// A search for the `close` that balances the levels open so far. With no `open`, nothing nests.
#[derive(Clone, Copy)]
pub(crate) struct Search<D> {
    open: Delimiter<D>,
    close: Delimiter<D>,
    depth: usize,
    /// Every delimiter that starts before this offset has been counted.
    offset: usize,
}

#[derive(Clone, Copy)]
struct Delimiter<D> {
    bytes: D,
    fingerprint: Option<Fingerprint>,
}

impl<D: AsRef<[u8]>> Search<D> {
    #[inline]
    pub fn new(open: D, close: D, offset: usize) -> Self {
        let [open, close] = [open, close].map(|bytes| Delimiter { bytes, fingerprint: None });
        Search { open, close, depth: 1, offset }
    }

    /// The offset after the balancing `close`, once [`run`](Self::run) has found it.
    #[inline]
    pub fn end(&self) -> Option<usize> {
        (self.depth == 0).then_some(self.offset)
    }

    /// An offset that the search has not read up to, or `None` if it has read to the end.
    #[cfg(feature = "alloc")]
    pub fn reach(&self) -> Option<usize> {
        Some(self.end()? + self.open.bytes.as_ref().len())
    }

    /// Goes on as far as `text` allows, and says whether it has found the end.
    #[inline]
    pub fn run(&mut self, text: &[u8], extent: Extent) -> bool {
        if self.depth > 0 {
            let from = self.offset;
            match (self.open.bytes.as_ref(), self.close.bytes.as_ref()) {
                (&[open, ..], &[close, ..]) => self.nested(text, extent, [open, close]),
                // `flat` reads the delimiter's length again for each piece that arrives.
                (_, long @ &[close, ..]) if long.len() > SHORT && extent == Extent::Partial => {
                    self.nested(text, extent, [close; 2])
                }
                _ => self.flat(text),
            }
            steps::count(self.end().unwrap_or(text.len()).min(self.offset + SHORT) - from);
        }
        self.depth == 0
    }

    #[inline]
    fn flat(&mut self, text: &[u8]) {
        let (rest, close) = (&text[self.offset..], self.close.bytes.as_ref());
        let found = match close {
            &[byte] => memchr(byte, rest),
            _ => memmem::find(rest, close),
        };
        match found {
            Some(distance) => (self.depth, self.offset) = (0, self.offset + distance + close.len()),
            None => self.offset += rest.len().saturating_sub(close.len() - 1),
        }
    }

    fn nested(&mut self, text: &[u8], extent: Extent, first_bytes: [u8; 2]) {
        let Search { open, close, depth, offset } = self;
        let (open_len, close_len) = (open.bytes.as_ref().len(), close.bytes.as_ref().len());
        while *depth > 0 {
            let Some(distance) = memchr2(first_bytes[0], first_bytes[1], &text[*offset..]) else {
                *offset = text.len();
                return;
            };
            *offset += distance;
            let rest = &text[*offset..];
            if extent == Extent::Partial && (open.is_cut_short(rest) || close.is_cut_short(rest)) {
                return;
            }
            // Where both delimiters match, the longer counts, and `close` if they are the same.
            let mut opens = || open_len > 0 && open.starts_at(text, *offset);
            let opens_first = open_len > close_len && opens();
            if !opens_first && close.starts_at(text, *offset) {
                (*depth, *offset) = (*depth - 1, *offset + close_len);
            } else if opens_first || open_len <= close_len && opens() {
                (*depth, *offset) = (*depth + 1, *offset + open_len);
            } else {
                *offset += 1;
            }
        }
    }

    /// Moves with a text that has lost its first `dropped` bytes.
    #[cfg(feature = "std")]
    pub fn rebase(&mut self, dropped: usize) {
        self.offset -= dropped;
        for fingerprint in self.open.fingerprint.iter_mut().chain(&mut self.close.fingerprint) {
            fingerprint.offset -= dropped;
        }
    }

    /// The same search, with copies of the delimiters.
    #[cfg(feature = "std")]
    pub fn into_owned(self) -> Search<alloc::vec::Vec<u8>> {
        let [open, close] = [self.open, self.close].map(|Delimiter { bytes, fingerprint }| {
            Delimiter { bytes: bytes.as_ref().to_vec(), fingerprint }
        });
        Search { open, close, depth: self.depth, offset: self.offset }
    }
}

impl<D: AsRef<[u8]>> Delimiter<D> {
    #[inline]
    fn starts_at(&mut self, text: &[u8], offset: usize) -> bool {
        let (bytes, rest) = (self.bytes.as_ref(), &text[offset..]);
        rest.len() >= bytes.len()
            && self.begins_like(rest)
            && (bytes.len() <= SHORT
                || (self.fingerprint.get_or_insert_with(|| Fingerprint::new(bytes, text, offset)))
                    .matches(bytes, text, offset))
    }

    /// Whether more text might complete it.
    fn is_cut_short(&self, rest: &[u8]) -> bool {
        rest.len() < self.bytes.as_ref().len() && self.begins_like(rest)
    }

    /// This is too little for `starts_with` to repay its call to `memcmp`.
    #[inline]
    fn begins_like(&self, rest: &[u8]) -> bool {
        rest.iter().zip(self.bytes.as_ref()).take(SHORT).all(|(a, b)| a == b)
    }
}
