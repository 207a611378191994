//! What the derive says of a token type that borrows nothing from its text.

/// A token type with no lifetime of the source in it. It says nothing that `LexOwned` would not,
/// but the compiler can name it in a message.
#[diagnostic::on_unimplemented(
    message = "`{Self}` borrows from its text, which a `Stream`, `Feed` or `TokenList` does not keep",
    label = "its tokens must own their data",
    note = "give its variants `String` in place of `&str`, or lex a whole text with `lexer`"
)]
pub trait OwnsItsData {
    /// `false` where that cannot be told.
    fn __is_same(&self, other: &Self) -> bool;
}

/// Compares two tokens, given whether the first has fields.
///
/// Method resolution on `(&Both(a, b, has_fields)).are_same()` finds [`ByEq`] if the type is
/// `PartialEq`, and [`ByVariant`] otherwise.
pub struct Both<'a, T>(pub &'a T, pub &'a T, pub bool);

pub trait ByEq {
    fn are_same(&self) -> bool;
}

impl<T: PartialEq> ByEq for Both<'_, T> {
    #[inline]
    fn are_same(&self) -> bool {
        self.0 == self.1
    }
}

pub trait ByVariant {
    fn are_same(&self) -> bool;
}

impl<T> ByVariant for &Both<'_, T> {
    #[inline]
    fn are_same(&self) -> bool {
        !self.2 && core::mem::discriminant(self.0) == core::mem::discriminant(self.1)
    }
}
