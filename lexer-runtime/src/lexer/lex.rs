//! The trait that the derive implements.

use core::fmt::Debug;

use super::Lexer;
use super::callback::Outcome;
use super::emit::{HasQueue, Queue};
use crate::grammar::{Action, Grammar, ModeId};
use crate::text::source::Source;

/// A token type. Derive it; name it only in generic code.
///
/// ```
/// use lexer_runtime::Lex;
///
/// fn count<'s, T: Lex<'s, Source = str, Extras = ()>>(text: &'s str) -> usize {
///     T::lexer(text).count()
/// }
/// ```
pub trait Lex<'source>: Sized + HasQueue {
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

    /// The first action after the plain ones.
    #[doc(hidden)]
    const __PLAIN: u16;

    /// The actions from `__PLAIN` up to this one are those of unfinished texts. They are local too.
    #[doc(hidden)]
    const __UNFINISHED: u16 = Self::__PLAIN;

    /// The first action after the local ones, which follow the plain ones.
    #[doc(hidden)]
    const __LOCAL: u16 = Self::__PLAIN;

    /// For each turn at the end of input, whether it repeats.
    #[doc(hidden)]
    const __ENDS: &'static [bool] = &[];

    #[doc(hidden)]
    const __EMITS: bool = size_of::<Self::__Queue>() > 0;

    #[doc(hidden)]
    fn __queue(_queue: &mut Self::__Queue) -> &mut Queue<Self, Self::Error> {
        unreachable!("only a lexer with `emit` has a queue")
    }

    /// The token of a plain action: one that has no callback, and at most the matched text for a
    /// field. Kept apart from `__act` so that it compiles to a look-up and not to a jump.
    #[doc(hidden)]
    fn __plain(
        action: Action,
        source: &'source Self::Source,
        start: usize,
        end: usize,
    ) -> Option<Self>;

    /// Performs a local action: one that uses only the matched text and the extras, so that a
    /// stream need lend it no reader.
    #[doc(hidden)]
    #[inline]
    fn __act_locally(
        _lexer: &mut Lexer<'source, Self>,
        _action: Action,
    ) -> Outcome<Self, Self::Error> {
        Outcome::Skip
    }

    /// Performs any other action.
    #[doc(hidden)]
    fn __act(lexer: &mut Lexer<'source, Self>, action: Action) -> Outcome<Self, Self::Error>;

    /// Makes the error item for [`Lexer::error_kind`].
    #[doc(hidden)]
    fn __error(lexer: &mut Lexer<'source, Self>) -> Self::Error;

    #[doc(hidden)]
    #[inline]
    fn __has_fallback(_mode: ModeId) -> bool {
        false
    }

    #[doc(hidden)]
    #[inline]
    fn __fallback(_lexer: &mut Lexer<'source, Self>) -> Outcome<Self, Self::Error> {
        Outcome::Skip
    }

    /// The item of the variant whose `turn` it is, or a skip if it passes.
    #[doc(hidden)]
    #[inline]
    fn __end(_lexer: &mut Lexer<'source, Self>, _turn: u16) -> Outcome<Self, Self::Error> {
        Outcome::Skip
    }

    #[doc(hidden)]
    #[inline]
    fn __restore_need(_action: Action) -> RestoreNeed {
        RestoreNeed::Unknown
    }
}

/// Whether an action can change the extras and then run out of text, as far as the derive can see.
#[derive(Clone, Copy, PartialEq, Eq)]
#[doc(hidden)]
pub enum RestoreNeed {
    /// It cannot, or the grammar has `restore_extras = never`.
    Never,
    /// It might, and the grammar has `restore_extras = always`.
    Always,
    /// Only if the rest of the line is missing.
    Line,
    /// It reads on and may use the extras, in either order.
    Likely,
    /// It uses the extras and then reads on, in that order.
    Certain,
    /// The derive cannot see what it does with its lexer.
    Unknown,
}
