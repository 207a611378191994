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

/// The text at fault in the latest error. A pair of offsets that runs backwards stands for none.
#[derive(Clone, Copy)]
pub(crate) struct ErrorSpan {
    /// Offsets in the whole input. With none it is the lexer's span, which may still move.
    fixed: (usize, usize),
    /// The part of the current token that is at fault, if that turns out to be an error.
    pub part: (u32, u32),
}

impl ErrorSpan {
    pub const NONE: ErrorSpan = ErrorSpan { fixed: (1, 0), part: (1, 0) };

    #[inline]
    pub fn or(self, current: Span) -> Span {
        let (start, end) = self.fixed;
        if start <= end { start..end } else { current }
    }

    #[inline]
    pub fn narrow(&mut self, Span { start, end }: Span) {
        self.part = u32::try_from(end).map_or(Self::NONE.part, |end| (start as u32, end));
    }

    #[inline(always)]
    pub fn widen(&mut self) {
        self.part = Self::NONE.part;
    }

    /// Starts an error at `token`, before any error callback runs. Only a part is fixed so early.
    #[inline(always)]
    pub fn begin(self, token: impl FnOnce() -> Span) -> ErrorSpan {
        let (start, end) = (self.part.0 as usize, self.part.1 as usize);
        match (start <= end).then(token).filter(|token| end <= token.len()) {
            Some(token) => Self::at(token.start + start..token.start + end),
            None => Self::NONE,
        }
    }

    /// Completes it. The error callback may have moved the token, narrowed the error, or `emitted`
    /// the first bytes of the token.
    #[inline(always)]
    pub fn end(self, token: Span, emitted: usize) -> ErrorSpan {
        Self::at(self.begin(|| token.clone()).or(self.or(token.start + emitted..token.end)))
    }

    #[inline(always)]
    fn at(span: Span) -> ErrorSpan {
        ErrorSpan { fixed: (span.start, span.end), ..Self::NONE }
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
