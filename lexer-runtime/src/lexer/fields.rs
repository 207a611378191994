//! From a match to the values of its fields: the text of each group, made into its type.

use core::marker::PhantomData;
use core::str::{self, FromStr};

use super::{Lex, Lexer, Slice};
use crate::grammar::Grammar;
use crate::grammar::program::Program;
use crate::scan::groups::{self, UNSET, Walk};
use crate::scan::input::Input;
use crate::text::Extent;
use crate::text::source::Source;

/// Starts a walk over the current token. Marks count from the token's start.
#[inline(always)]
pub fn walk<'s, T: Lex<'s>, const SLOTS: usize>(lexer: &Lexer<'s, T>) -> Walk<'s, SLOTS> {
    let (source, token) = lexer.covering();
    Walk::new(source.__bytes(), token)
}

/// The same marks, for any pattern. Not inlined, so that only this call needs the `ROOM`.
#[inline(never)]
pub fn run_machine<'s, T: Lex<'s>, const SLOTS: usize, const ROOM: usize>(
    lexer: &Lexer<'s, T>,
    program: &Program,
) -> [usize; SLOTS] {
    lexer.with_text(|text| {
        let input = Input { extent: Extent::Whole, ..lexer.cursor.input(text.__bytes()) };
        let (automaton, mut marks) = (const { &T::__Grammar::AUTOMATON }, [UNSET; SLOTS]);
        groups::run(program, automaton, input, lexer.bounds(), &mut [0; ROOM], &mut marks);
        marks
    })
}

/// The text of a group that takes part in every match.
#[inline(always)]
pub fn group<'s, T: Lex<'s>>(lexer: &Lexer<'s, T>, marks: &[usize], group: usize) -> Slice<'s, T> {
    let start = lexer.cursor.place.start;
    lexer.piece(start + marks[2 * group]..start + marks[2 * group + 1])
}

#[inline(always)]
pub fn optional_group<'s, T: Lex<'s>>(
    lexer: &Lexer<'s, T>,
    marks: &[usize],
    number: usize,
) -> Option<Slice<'s, T>> {
    (marks[2 * number] != UNSET).then(|| group(lexer, marks, number))
}

/// Makes a field `F` of its text `S`.
///
/// Method resolution on `(&&&FieldOf::<F, _>::new(text)).make()` finds [`ByFrom`] if that applies,
/// else [`ByFromStr`], and else [`ByNeither`], which words the error.
pub struct FieldOf<F, S>(S, PhantomData<F>);

impl<F, S> FieldOf<F, S> {
    #[inline(always)]
    pub fn new(text: S) -> Self {
        FieldOf(text, PhantomData)
    }
}

pub trait ByFrom<F> {
    fn make(&self) -> Option<F>;
}

impl<F: From<S>, S: Copy> ByFrom<F> for &&FieldOf<F, S> {
    #[inline(always)]
    fn make(&self) -> Option<F> {
        Some(F::from(self.0))
    }
}

pub trait ByFromStr<F> {
    fn make(&self) -> Option<F>;
}

impl<F: FromStr> ByFromStr<F> for &FieldOf<F, &str> {
    #[inline(always)]
    fn make(&self) -> Option<F> {
        self.0.parse().ok()
    }
}

impl<F: FromStr> ByFromStr<F> for &FieldOf<F, &[u8]> {
    #[inline(always)]
    fn make(&self) -> Option<F> {
        str::from_utf8(self.0).ok()?.parse().ok()
    }
}

pub trait ByNeither<F, S> {
    fn make(&self) -> Option<F>
    where
        F: FromSlice<S>;
}

impl<F, S: Copy> ByNeither<F, S> for FieldOf<F, S> {
    fn make(&self) -> Option<F>
    where
        F: FromSlice<S>,
    {
        Some(F::from_slice(self.0))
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
