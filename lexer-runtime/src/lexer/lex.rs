//! The trait that the derive implements.

use core::fmt::Debug;

use crate::grammar::{Action, Grammar};
use crate::lexer::callback::Outcome;
use crate::{Lexer, Source};

/// A token type. Derive it; name it only in generic code.
///
/// ```
/// use lexer_runtime::Lex;
///
/// fn count<'s, T: Lex<'s, Source = str, Extras = ()>>(text: &'s str) -> usize {
///     T::lexer(text).count()
/// }
/// ```
pub trait Lex<'source>: Sized {
    /// `str`, or `[u8]` under `utf8 = false`.
    type Source: Source + ?Sized + 'source;
    /// The state that callbacks share, set by `extras = T`.
    type Extras;
    /// The error item, set by `error = T`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// Makes a lexer with default extras.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// Makes a lexer with the given extras.
    #[inline]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }

    /// logos' name for `lexer.next()`.
    #[cfg(feature = "logos")]
    #[inline]
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>> {
        lexer.next()
    }

    #[doc(hidden)]
    type __Grammar: Grammar;

    /// The token of an action that has no field, callback or mode change. Kept apart from
    /// `__act` so that it compiles to a look-up and not to a jump.
    #[doc(hidden)]
    fn __unit(action: Action) -> Option<Self>;

    /// Performs any other action.
    #[doc(hidden)]
    fn __act(lexer: &mut Lexer<'source, Self>, action: Action) -> Outcome<Self, Self::Error>;

    /// Makes the error item for [`Lexer::error_kind`].
    #[doc(hidden)]
    fn __error(lexer: &mut Lexer<'source, Self>) -> Self::Error;

    #[doc(hidden)]
    #[inline]
    fn __fallback(_lexer: &Lexer<'source, Self>) -> Option<Self> {
        None
    }

    #[doc(hidden)]
    #[inline]
    fn __end(_lexer: &Lexer<'source, Self>) -> Option<Self> {
        None
    }
}
