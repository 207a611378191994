//! Makes the text of a match or of a group into the type of its field.

use core::marker::PhantomData;
use core::str::{self, FromStr};

/// Makes a field `F` of its text `S`.
///
/// Method resolution on `(&&&&&FieldOf::<F, _>::new(text)).make()` finds the first of the
/// [`conversions`] that applies.
pub struct FieldOf<F, S>(S, PhantomData<F>);

impl<F, S> FieldOf<F, S> {
    #[inline(always)]
    pub fn new(text: S) -> Self {
        FieldOf(text, PhantomData)
    }
}

/// In the order in which they are tried. No type has two that take the same number of `&`.
/// An `Option` comes to them only under another name.
pub mod conversions {
    use super::{FieldOf, FromSlice, FromStr, NoCause, Text, Unparsed, str};

    pub trait __ByFrom<F> {
        fn make(&self) -> Result<F, NoCause>;
    }

    impl<F: From<S>, S: Copy> __ByFrom<F> for &&&&FieldOf<F, S> {
        #[inline(always)]
        fn make(&self) -> Result<F, NoCause> {
            Ok(F::from(self.0))
        }
    }

    pub trait __ByFromStr<F: FromStr> {
        fn make(&self) -> Result<F, Unparsed<F::Err>>;
    }

    impl<F: FromStr, S: Text> __ByFromStr<F> for &&&FieldOf<F, S> {
        #[inline(always)]
        fn make(&self) -> Result<F, Unparsed<F::Err>> {
            self.0.parse()
        }
    }

    pub trait __SomeByFrom<F> {
        fn make(&self) -> Result<Option<F>, NoCause>;
    }

    impl<F: From<S>, S: Copy> __SomeByFrom<F> for &&&FieldOf<Option<F>, S> {
        #[inline(always)]
        fn make(&self) -> Result<Option<F>, NoCause> {
            Ok(Some(F::from(self.0)))
        }
    }

    pub trait __SomeByFromStr<F: FromStr> {
        fn make(&self) -> Result<Option<F>, Unparsed<F::Err>>;
    }

    impl<F: FromStr, S: Text> __SomeByFromStr<F> for &&FieldOf<Option<F>, S> {
        #[inline(always)]
        fn make(&self) -> Result<Option<F>, Unparsed<F::Err>> {
            self.0.parse().map(Some)
        }
    }

    pub trait __ByUtf8<F> {
        fn make(&self) -> Result<F, NoCause>;
    }

    impl<'s, F: From<&'s str>> __ByUtf8<F> for &&FieldOf<F, &'s [u8]> {
        #[inline(always)]
        fn make(&self) -> Result<F, NoCause> {
            str::from_utf8(self.0).map(F::from).map_err(|_| NoCause(()))
        }
    }

    pub trait __SomeByUtf8<F> {
        fn make(&self) -> Result<Option<F>, NoCause>;
    }

    impl<'s, F: From<&'s str>> __SomeByUtf8<F> for &FieldOf<Option<F>, &'s [u8]> {
        #[inline(always)]
        fn make(&self) -> Result<Option<F>, NoCause> {
            __ByUtf8::make(&&&FieldOf::new(self.0)).map(Some)
        }
    }

    /// Words the compiler's error.
    pub trait __ByNeither {
        type Field;
        type Text;

        fn make(&self) -> Result<Self::Field, NoCause>
        where
            Self::Field: FromSlice<Self::Text>;
    }

    impl<F, S: Copy> __ByNeither for FieldOf<F, S> {
        type Field = F;
        type Text = S;

        fn make(&self) -> Result<F, NoCause>
        where
            F: FromSlice<S>,
        {
            Ok(F::from_slice(self.0))
        }
    }
}

pub trait Text: Copy {
    fn parse<F: FromStr>(self) -> Result<F, Unparsed<F::Err>>;
}

impl Text for &str {
    #[inline(always)]
    fn parse<F: FromStr>(self) -> Result<F, Unparsed<F::Err>> {
        F::from_str(self).map_err(|error| Unparsed(Some(error)))
    }
}

impl Text for &[u8] {
    #[inline(always)]
    fn parse<F: FromStr>(self) -> Result<F, Unparsed<F::Err>> {
        Text::parse(str::from_utf8(self).map_err(|_| Unparsed(None))?)
    }
}

/// The failure of `From`: bytes that are not UTF-8, for a field that is made from a `&str`.
pub struct NoCause(());

/// The failure of `FromStr`, or `None` for bytes that are not UTF-8.
pub struct Unparsed<X>(Option<X>);

/// What `field_errors` makes of a failure.
#[diagnostic::on_unimplemented(
    message = "under `field_errors`, the `FromStr` error of this field must convert into the lexer's error type, `{E}`",
    label = "can fail to parse",
    note = "implement `From` for that error on an error type of your own, or parse the field in a callback"
)]
pub trait Cause<E> {
    fn into_error(self) -> Option<E>;
}

#[diagnostic::do_not_recommend]
impl<E> Cause<E> for NoCause {
    #[inline(always)]
    fn into_error(self) -> Option<E> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<X: Into<E>, E> Cause<E> for Unparsed<X> {
    #[inline]
    fn into_error(self) -> Option<E> {
        self.0.map(X::into)
    }
}

/// A field that can do without its group.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs a group that takes part in every match",
    label = "its group can be absent",
    note = "write `Option<{Self}>`, or `bool` to learn only whether the group took part"
)]
pub trait Optional: Sized {
    /// What the group's text is made into.
    type Present;

    fn absent() -> Self;

    fn present(value: Self::Present) -> Self;

    /// For a rule in which the group always takes part.
    #[inline(always)]
    fn certain(value: Self::Present) -> Self {
        Self::present(value)
    }
}

#[diagnostic::do_not_recommend]
impl<F> Optional for Option<F> {
    type Present = F;

    #[inline(always)]
    fn absent() -> Self {
        None
    }

    #[inline(always)]
    fn present(value: F) -> Self {
        Some(value)
    }
}

/// The functions of [`Optional`] for a field `F` whose group's text becomes a `P`. Only making
/// this needs the bound, so a field of the wrong type draws one error.
pub struct Maker<F, P> {
    pub absent: fn() -> F,
    pub present: fn(P) -> F,
    pub certain: fn(P) -> F,
}

#[inline(always)]
pub fn maker<F: Optional<Present = P>, P>() -> Maker<F, P> {
    Maker { absent: F::absent, present: F::present, certain: F::certain }
}

impl<F, P> Maker<F, P> {
    #[inline(always)]
    pub fn field_of<S>(&self, text: S) -> FieldOf<P, S> {
        FieldOf::new(text)
    }
}

/// Whether a group's text is anything but `false`.
pub struct Truth(bool);

impl<S: AsRef<[u8]> + ?Sized> From<&S> for Truth {
    #[inline(always)]
    fn from(text: &S) -> Truth {
        Truth(text.as_ref() != b"false")
    }
}

#[diagnostic::do_not_recommend]
impl Optional for bool {
    type Present = Truth;

    #[inline(always)]
    fn absent() -> bool {
        false
    }

    #[inline(always)]
    fn present(_: Truth) -> bool {
        true
    }

    /// Both `(?<minus>-)` and `(?<on>true|false)` then mean what they say.
    #[inline(always)]
    fn certain(truth: Truth) -> bool {
        truth.0
    }
}

/// The field of a variant that has no callback.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from text",
    label = "has neither `From<{S}>` nor `FromStr`",
    note = "implement one of those, or add a callback after the pattern: `|lex| …`"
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
