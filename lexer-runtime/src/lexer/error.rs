//! The default error type, and where an error lies.

use core::marker::PhantomData;
use core::{char, convert, fmt, net, num, str};

use crate::text::Span;

/// Why a piece of text is not a token.
///
/// This is the error item unless the enum names another with `error = T`.
/// [`Lexer::locate`](crate::Lexer::locate) adds the place and the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LexError {
    /// No rule matches.
    #[default]
    Unmatched,
    /// The input ended inside a token.
    UnexpectedEnd,
    /// A rule matched, and its callback refused the text.
    Rejected,
    /// A `push` rule matched, and the mode stack is full.
    TooDeep,
}

/// The text at fault in the latest error.
#[derive(Clone, Copy)]
pub(crate) enum ErrorSpan {
    /// The lexer's span, which an error callback may still move.
    Current,
    /// A group has just failed to parse, and its error is about to be made. The offsets count from
    /// the token's start.
    Group(usize, usize),
    /// Offsets in the whole input.
    Fixed(usize, usize),
}

impl ErrorSpan {
    #[inline]
    pub fn or(self, current: Span) -> Span {
        if let ErrorSpan::Fixed(start, end) = self { start..end } else { current }
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            LexError::Unmatched => "unexpected input",
            LexError::UnexpectedEnd => "unexpected end of input",
            LexError::Rejected => "invalid token",
            LexError::TooDeep => "nesting too deep",
        })
    }
}

impl core::error::Error for LexError {}

macro_rules! rejections {
    ($($error:ty),*) => {$(
        impl From<$error> for LexError {
            #[inline]
            fn from(_: $error) -> Self {
                LexError::Rejected
            }
        }
    )*};
}

rejections!(
    (),
    char::CharTryFromError,
    char::ParseCharError,
    convert::Infallible,
    net::AddrParseError,
    num::ParseFloatError,
    num::ParseIntError,
    num::TryFromIntError,
    str::ParseBoolError,
    str::Utf8Error
);

/// Makes an error item when there is no error callback.
///
/// Method resolution on `(&ErrorOf::<E>::NEW).make(kind)` finds [`AsKind`] if `E` is `LexError`,
/// however the user spelt it, and [`AsDefault`] otherwise.
#[doc(hidden)]
pub struct ErrorOf<E>(PhantomData<E>);

#[doc(hidden)]
impl<E> ErrorOf<E> {
    pub const NEW: Self = ErrorOf(PhantomData);
}

#[doc(hidden)]
pub trait AsKind {
    #[inline]
    fn make(&self, kind: LexError) -> LexError {
        kind
    }
}

impl AsKind for ErrorOf<LexError> {}

#[doc(hidden)]
pub trait AsDefault<E: Default> {
    #[inline]
    fn make(&self, _kind: LexError) -> E {
        E::default()
    }
}

impl<E: Default> AsDefault<E> for &ErrorOf<E> {}
