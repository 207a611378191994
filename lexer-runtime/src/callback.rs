//! What callbacks may return, and what each return value means.

use crate::{Lex, Lexer};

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
    /// An error for the grammar's error callback to make.
    Rejected,
}

/// Calls a closure in a place that gives its parameter a type.
#[inline(always)]
pub fn call<'a, 's, T: Lex<'s>, R>(
    lexer: &'a mut Lexer<'s, T>,
    callback: impl FnOnce(&'a mut Lexer<'s, T>) -> R,
) -> R {
    callback(lexer)
}

/// Takes the variant first, so that its field's type is known when the callback's is checked.
#[inline(always)]
pub fn value<F, T, E, R: ValueReturn<F, E>>(variant: fn(F) -> T, returned: R) -> Outcome<T, E> {
    returned.outcome(variant)
}

/// The field of a variant that has no callback.
#[diagnostic::on_unimplemented(
    message = "this variant needs a callback to make its `{Self}`",
    label = "cannot be made from the matched `{S}`",
    note = "add one after the pattern, such as `|lex| lex.slice().parse()`"
)]
#[doc(hidden)]
pub trait FromSlice<S> {
    fn from_slice(slice: S) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S, F: From<S>> FromSlice<S> for F {
    #[inline]
    fn from_slice(slice: S) -> F {
        F::from(slice)
    }
}

/// The return value of a callback for a variant whose field is an `F`.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its variant holds `{F}`",
    label = "returns `{Self}`",
    note = "return `{F}`, or an `Option`, `Result`, `Filter` or `FilterResult` of it",
    note = "the error of a `Result` must convert into the lexer's error type, `{E}`"
)]
#[doc(hidden)]
pub trait ValueReturn<F, E> {
    fn outcome<T>(self, variant: fn(F) -> T) -> Outcome<T, E>;
}

/// The return value of a callback for a skip or a variant without a field.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its rule has no field to put that in",
    label = "returns `{Self}`",
    note = "return `()`, `bool`, `Skip` or `{T}`, or an `Option`, `Result`, `Filter` or `FilterResult` of one",
    note = "the error of a `Result` must convert into the lexer's error type, `{E}`"
)]
#[doc(hidden)]
pub trait UnitReturn<T, E> {
    /// `plain` is what the rule would do without a callback.
    fn outcome(self, plain: Outcome<T, E>) -> Outcome<T, E>;
}

#[diagnostic::do_not_recommend]
impl<F, E> ValueReturn<F, E> for F {
    #[inline]
    fn outcome<T>(self, variant: fn(F) -> T) -> Outcome<T, E> {
        Outcome::Emit(variant(self))
    }
}

#[diagnostic::do_not_recommend]
impl<'s, T: Lex<'s>, E> UnitReturn<T, E> for T {
    #[inline]
    fn outcome(self, _: Outcome<T, E>) -> Outcome<T, E> {
        Outcome::Emit(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> UnitReturn<T, E> for () {
    #[inline]
    fn outcome(self, plain: Outcome<T, E>) -> Outcome<T, E> {
        plain
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> UnitReturn<T, E> for bool {
    #[inline]
    fn outcome(self, plain: Outcome<T, E>) -> Outcome<T, E> {
        if self { plain } else { Outcome::Rejected }
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> UnitReturn<T, E> for Skip {
    #[inline]
    fn outcome(self, _: Outcome<T, E>) -> Outcome<T, E> {
        Outcome::Skip
    }
}

/// Lets both kinds of callback wrap their value `V` in `$wrapper`, whose variant `$emit` holds it.
macro_rules! wrapper {
    ($wrapper:ident<V $(, $error:ident)?>, $emit:path, $($other:pat => $outcome:expr),*) => {
        #[diagnostic::do_not_recommend]
        impl<V, E $(, $error: Into<E>)?> ValueReturn<V, E> for $wrapper<V $(, $error)?> {
            #[inline]
            fn outcome<T>(self, variant: fn(V) -> T) -> Outcome<T, E> {
                match self {
                    $emit(value) => Outcome::Emit(variant(value)),
                    $($other => $outcome),*
                }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V: UnitReturn<T, E>, T, E $(, $error: Into<E>)?> UnitReturn<T, E> for $wrapper<V $(, $error)?> {
            #[inline]
            fn outcome(self, plain: Outcome<T, E>) -> Outcome<T, E> {
                match self {
                    $emit(value) => value.outcome(plain),
                    $($other => $outcome),*
                }
            }
        }
    };
}

wrapper!(Option<V>, Some, None => Outcome::Rejected);
wrapper!(Result<V, X>, Ok, Err(error) => Outcome::Error(error.into()));
wrapper!(Filter<V>, Filter::Emit, Filter::Skip => Outcome::Skip);
wrapper!(
    FilterResult<V, X>,
    FilterResult::Emit,
    FilterResult::Skip => Outcome::Skip,
    FilterResult::Error(error) => Outcome::Error(error.into())
);
