//! The kinds of text that can be owned, and assembled from bytes.

use alloc::string::String;
use alloc::vec::Vec;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::Span;
use super::source::Source;

/// `str` or `[u8]`.
pub trait Growable: Source + AsRef<Self> + Sync + RefUnwindSafe + 'static {
    type Owned: Default + AsRef<Self> + Send + Sync + UnwindSafe + RefUnwindSafe;
    const IS_UTF8: bool;

    fn part(&self, range: Span) -> Option<&Self>;

    /// The longest prefix of `bytes` that is text, and whether the rest can never be.
    #[cfg(feature = "std")]
    fn valid_prefix(bytes: &[u8]) -> (&Self, bool);

    fn with_capacity(bytes: usize) -> Self::Owned;

    fn capacity(text: &Self::Owned) -> usize;

    /// Within the capacity, this writes only past the end of `text`.
    fn append(text: &mut Self::Owned, more: &Self);

    fn drop_front(text: &mut Self::Owned, len: usize);

    fn truncate(text: &mut Self::Owned, len: usize);
}

macro_rules! growable {
    ($text:ty, $owned:ty, $append:ident, $($rest:item)*) => {
        impl Growable for $text {
            type Owned = $owned;

            $($rest)*

            fn part(&self, range: Span) -> Option<&Self> {
                self.get(range)
            }

            fn with_capacity(bytes: usize) -> $owned {
                <$owned>::with_capacity(bytes)
            }

            fn capacity(text: &$owned) -> usize {
                text.capacity()
            }

            fn append(text: &mut $owned, more: &Self) {
                text.$append(more);
            }

            fn drop_front(text: &mut $owned, len: usize) {
                text.drain(..len);
            }

            fn truncate(text: &mut $owned, len: usize) {
                text.truncate(len);
            }
        }
    };
}

growable! {
    str, String, push_str,
    const IS_UTF8: bool = true;

    #[cfg(feature = "std")]
    fn valid_prefix(bytes: &[u8]) -> (&str, bool) {
        // Most reads that split a character pass in one go without its first bytes.
        let last_lead = bytes.iter().rev().take(3).position(|&byte| byte >= 0xC0);
        let split = last_lead.map(|back| bytes.len() - back - 1).filter(|&lead| {
            core::str::from_utf8(&bytes[lead..]).is_err_and(|error| error.error_len().is_none())
        });
        match simdutf8::basic::from_utf8(&bytes[..split.unwrap_or(bytes.len())]) {
            Ok(text) => (text, false),
            Err(_) => (bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()), true),
        }
    }
}

growable! {
    [u8], Vec<u8>, extend_from_slice,
    const IS_UTF8: bool = false;

    #[cfg(feature = "std")]
    fn valid_prefix(bytes: &[u8]) -> (&[u8], bool) {
        (bytes, false)
    }
}
