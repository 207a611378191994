//! What callbacks may return, and what each return value means.

use super::{Lex, Lexer};

/// Returned by a callback to drop the match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that either yields a token or drops the match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Yield the token.
    Emit(T),
    /// Drop the match.
    Skip,
}

/// Returned by a callback that yields a token, drops the match or fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Yield the token.
    Emit(T),
    /// Drop the match.
    Skip,
    /// Yield an error.
    Error(E),
}

/// A callback that drops the match: `#[regex(" +", lexer_runtime::skip)]`.
#[inline]
pub fn skip<'source, T: Lex<'source>>(_: &mut Lexer<'source, T>) -> Skip {
    Skip
}

/// What came of an action.
#[doc(hidden)]
pub enum Outcome<T, E> {
    Emit(T),
    Skip,
    Error(E),
    /// These are errors for the grammar's error callback to make.
    Rejected,
    Unmatched,
    UnexpectedEnd,
}

impl<T, X> Outcome<T, X> {
    /// For a rule that yields `token`, or without one skips.
    #[inline]
    fn plain(token: Option<T>) -> Self {
        token.map_or(Outcome::Skip, Outcome::Emit)
    }

    #[inline]
    fn convert<E>(self) -> Outcome<T, E>
    where
        X: IntoError<E>,
    {
        match self {
            Outcome::Emit(token) => Outcome::Emit(token),
            Outcome::Skip => Outcome::Skip,
            Outcome::Error(error) => Outcome::Error(error.into_error()),
            Outcome::Rejected => Outcome::Rejected,
            Outcome::Unmatched => Outcome::Unmatched,
            Outcome::UnexpectedEnd => Outcome::UnexpectedEnd,
        }
    }
}

/// Calls a closure in a place that gives its parameter a type.
#[inline(always)]
pub fn call<'a, 's, T: Lex<'s>, R>(
    lexer: &'a mut Lexer<'s, T>,
    callback: impl FnOnce(&'a mut Lexer<'s, T>) -> R,
) -> R {
    callback(lexer)
}

/// What a callback's return value means for a variant with a field. The variant comes first, so
/// that its field's type is known when the callback's is checked.
#[inline(always)]
pub fn value<F, T, E, R: ValueReturn<F, E>>(variant: fn(F) -> T, returned: R) -> Outcome<T, E>
where
    R::Failure: IntoError<E>,
{
    returned.outcome(variant).convert()
}

/// The same for any other rule, which without a callback would give `plain`.
#[inline(always)]
pub fn unit<T, E, R: UnitReturn<T, E>>(plain: Option<T>, returned: R) -> Outcome<T, E>
where
    R::Failure: IntoError<E>,
{
    returned.outcome(plain).convert()
}

/// Checks that the callback of `repeat` returns a `bool`.
#[inline(always)]
pub fn holds(condition: bool) -> bool {
    condition
}

/// The error that a callback returns.
#[diagnostic::on_unimplemented(
    message = "this callback fails with `{Self}`, which does not convert into the lexer's error type, `{E}`",
    label = "can return `Err({Self})`",
    note = "implement `From<{Self}>` for an error type of your own, or convert it here with `.map_err(…)` or `.ok()`"
)]
#[doc(hidden)]
pub trait IntoError<E> {
    fn into_error(self) -> E;
}

#[diagnostic::do_not_recommend]
impl<X: Into<E>, E> IntoError<E> for X {
    #[inline]
    fn into_error(self) -> E {
        self.into()
    }
}

/// The return value of a callback for a variant whose field is an `F`.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its variant holds `{F}`",
    label = "returns `{Self}`",
    note = "return `{F}`, or an `Option`, `Result`, `Filter` or `FilterResult` of it"
)]
#[doc(hidden)]
pub trait ValueReturn<F, E> {
    /// The callback's own error type, if it has one, or else `E`. It is converted apart, so that
    /// a missing conversion gets a message of its own.
    type Failure;

    fn outcome<T>(self, variant: fn(F) -> T) -> Outcome<T, Self::Failure>;
}

/// The return value of a callback for a skip or a variant without a field.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its rule has no field to put that in",
    label = "returns `{Self}`",
    note = "return `()`, `bool`, `Skip` or `{T}`, or an `Option`, `Result`, `Filter` or `FilterResult` of one"
)]
#[doc(hidden)]
pub trait UnitReturn<T, E> {
    type Failure;

    fn outcome(self, plain: Option<T>) -> Outcome<T, Self::Failure>;
}

#[diagnostic::do_not_recommend]
impl<F, E> ValueReturn<F, E> for F {
    type Failure = E;

    #[inline]
    fn outcome<T>(self, variant: fn(F) -> T) -> Outcome<T, E> {
        Outcome::Emit(variant(self))
    }
}

#[diagnostic::do_not_recommend]
impl<'s, T: Lex<'s>, E> UnitReturn<T, E> for T {
    type Failure = E;

    #[inline]
    fn outcome(self, _: Option<T>) -> Outcome<T, E> {
        Outcome::Emit(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> UnitReturn<T, E> for () {
    type Failure = E;

    #[inline]
    fn outcome(self, plain: Option<T>) -> Outcome<T, E> {
        Outcome::plain(plain)
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> UnitReturn<T, E> for bool {
    type Failure = E;

    #[inline]
    fn outcome(self, plain: Option<T>) -> Outcome<T, E> {
        if self { Outcome::plain(plain) } else { Outcome::Rejected }
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> UnitReturn<T, E> for Skip {
    type Failure = E;

    #[inline]
    fn outcome(self, _: Option<T>) -> Outcome<T, E> {
        Outcome::Skip
    }
}

/// Lets both kinds of callback wrap their value `V` in `$wrapper`, whose variant `$emit` holds it.
macro_rules! wrapper {
    ($wrapper:ident<V $(, $error:ident)?>: $failure:ident, $emit:path, $($other:pat => $outcome:expr),*) => {
        #[diagnostic::do_not_recommend]
        impl<V, E $(, $error)?> ValueReturn<V, E> for $wrapper<V $(, $error)?> {
            type Failure = $failure;

            #[inline]
            fn outcome<T>(self, variant: fn(V) -> T) -> Outcome<T, $failure> {
                match self {
                    $emit(value) => Outcome::Emit(variant(value)),
                    $($other => $outcome),*
                }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V, T, E $(, $error)?> UnitReturn<T, E> for $wrapper<V $(, $error)?>
        where
            V: UnitReturn<T, $failure, Failure = $failure>,
        {
            type Failure = $failure;

            #[inline]
            fn outcome(self, plain: Option<T>) -> Outcome<T, $failure> {
                match self {
                    $emit(value) => value.outcome(plain),
                    $($other => $outcome),*
                }
            }
        }
    };
}

wrapper!(Option<V>: E, Some, None => Outcome::Rejected);
wrapper!(Result<V, X>: X, Ok, Err(error) => Outcome::Error(error));
wrapper!(Filter<V>: E, Filter::Emit, Filter::Skip => Outcome::Skip);
wrapper!(
    FilterResult<V, X>: X,
    FilterResult::Emit,
    FilterResult::Skip => Outcome::Skip,
    FilterResult::Error(error) => Outcome::Error(error)
);
