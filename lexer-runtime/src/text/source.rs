//! The kinds of text that a lexer reads.

use core::fmt::Debug;
use core::ops::Deref;

use super::Span;

/// Text to lex: `str`, `[u8]`, or a pointer to either.
#[expect(clippy::len_without_is_empty, reason = "the methods are those of logos")]
pub trait Source {
    /// A piece of the source: `&str` or `&[u8]`.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// The length in bytes.
    fn len(&self) -> usize {
        self.__bytes().len()
    }

    /// The byte or array of bytes at `offset`, if it is in range.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_slice(self.__bytes().get(offset..)?)
    }

    /// The piece in `range`, if both its ends are boundaries.
    fn slice(&self, range: Span) -> Option<Self::Slice<'_>>;

    /// Whether a token may start or end at `index`: it is in range and not inside a character.
    fn is_boundary(&self, index: usize) -> bool;

    /// The first boundary at or after `index`; past the end, `index` itself.
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&at| self.is_boundary(at)).unwrap_or(index)
    }

    #[doc(hidden)]
    fn __bytes(&self) -> &[u8];

    /// `char` or `u8`.
    #[doc(hidden)]
    type __Unit;

    /// The offset of the first unit from `start` that fails `test`, or else the length.
    #[doc(hidden)]
    fn __pass_while(&self, start: usize, test: impl Fn(Self::__Unit) -> bool) -> usize;
}

impl Source for str {
    type Slice<'a> = &'a str;
    type __Unit = char;

    #[inline(always)]
    fn slice(&self, range: Span) -> Option<&str> {
        self.get(range)
    }

    #[inline(always)]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }

    #[inline(always)]
    fn __bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn __pass_while(&self, start: usize, test: impl Fn(char) -> bool) -> usize {
        self[start..].find(|c| !test(c)).map_or(self.len(), |len| start + len)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];
    type __Unit = u8;

    #[inline(always)]
    fn slice(&self, range: Span) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline(always)]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }

    #[inline(always)]
    fn __bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn __pass_while(&self, start: usize, test: impl Fn(u8) -> bool) -> usize {
        start + self[start..].iter().take_while(|&&byte| test(byte)).count()
    }
}

impl<P: Deref<Target: Source>> Source for P {
    type Slice<'a>
        = <P::Target as Source>::Slice<'a>
    where
        P: 'a;
    type __Unit = <P::Target as Source>::__Unit;

    fn slice(&self, range: Span) -> Option<Self::Slice<'_>> {
        (**self).slice(range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        (**self).is_boundary(index)
    }

    fn __bytes(&self) -> &[u8] {
        (**self).__bytes()
    }

    fn __pass_while(&self, start: usize, test: impl Fn(Self::__Unit) -> bool) -> usize {
        (**self).__pass_while(start, test)
    }
}

/// What [`Source::read`] can return: `u8` or `&[u8; N]`.
pub trait Chunk<'source>: Copy + Eq {
    /// The length in bytes.
    const SIZE: usize;

    /// The chunk that `bytes` starts with, if it is long enough.
    fn from_slice(bytes: &'source [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    fn from_slice(bytes: &[u8]) -> Option<u8> {
        bytes.first().copied()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    fn from_slice(bytes: &'source [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}
