//! What generated code makes of a text that is unfinished for a rule.

use super::callback::Outcome;
use super::{Lex, Lexer};
use crate::text::source::Source;

/// For `unfinished = unmatched`.
#[cold]
pub fn as_unmatched<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>) -> Outcome<T, T::Error> {
    // An unfinished text can always go on, so it takes all the text so far only if no more can come.
    let is_at_end = lexer.with_text(Source::len) == lexer.cursor.place.end;
    match T::__fallback(lexer) {
        Outcome::Skip if is_at_end => Outcome::UnexpectedEnd,
        Outcome::Skip => Outcome::Unmatched,
        fallback => fallback,
    }
}

/// For any other value of the option.
#[inline(always)]
pub fn as_error<T, E, V: UnfinishedValue<E>>(value: V) -> Outcome<T, E> {
    Outcome::Error(value.into_error())
}

#[diagnostic::on_unimplemented(
    message = "`unfinished` is given a `{Self}`, which does not convert into the lexer's error type, `{E}`",
    label = "has the type `{Self}`",
    note = "give a value of `{E}`, name your own type with `error = …` on the enum, or write `unfinished = unmatched`"
)]
pub trait UnfinishedValue<E> {
    fn into_error(self) -> E;
}

#[diagnostic::do_not_recommend]
impl<V: Into<E>, E> UnfinishedValue<E> for V {
    #[inline]
    fn into_error(self) -> E {
        self.into()
    }
}
