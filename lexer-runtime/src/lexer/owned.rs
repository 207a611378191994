//! Token types that outlive their text.

use core::fmt::Debug;

use super::Lex;
use super::ownership::OwnsItsData;
use crate::grammar::Grammar;
use crate::text::growable::Growable;

/// A token type that borrows nothing from the source and whose extras are `Clone`, as
/// `Stream`, `Feed` and `TokenList` need. Every such type implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be kept apart from its text",
    note = "its tokens must own their data (`String`, not `&str`), and its extras must be `Clone`"
)]
pub trait LexOwned:
    OwnsItsData
    + for<'s> Lex<
        's,
        Source = <Self as LexOwned>::Text,
        Extras = <Self as LexOwned>::OwnedExtras,
        Error = <Self as LexOwned>::OwnedError,
        __Grammar = <Self as LexOwned>::__OwnedGrammar,
    >
{
    /// [`Lex::Source`].
    type Text: Growable + ?Sized;
    /// [`Lex::Extras`].
    type OwnedExtras: Clone;
    /// [`Lex::Error`].
    type OwnedError: Clone + PartialEq + Debug;
    #[doc(hidden)]
    type __OwnedGrammar: Grammar;
}

impl<T, S: Growable + ?Sized, X: Clone, E: Clone + PartialEq + Debug, G: Grammar> LexOwned for T
where
    T: OwnsItsData + for<'s> Lex<'s, Source = S, Extras = X, Error = E, __Grammar = G>,
{
    type Text = S;
    type OwnedExtras = X;
    type OwnedError = E;
    type __OwnedGrammar = G;
}
