//! Finds the text of each group in a match.

use super::callback::Outcome;
use super::hook::Needed;
use super::{Lex, Lexer, Slice};
use crate::grammar::Grammar;
use crate::grammar::program::Program;
use crate::scan::groups::{self, UNSET, Walk, with_room};
use crate::scan::input::Input;
use crate::support::newer::cold_path;
use crate::text::source::Source;

/// Starts a walk over the current token. Marks count from the token's start.
#[inline(always)]
pub fn walk<'s, T: Lex<'s>, const SLOTS: usize>(lexer: &Lexer<'s, T>) -> Walk<'s, SLOTS> {
    let (source, token) = lexer.covering();
    Walk::new(source.__bytes(), token)
}

/// The same marks, for any pattern. An assertion at the token's end needs the next character, and
/// the result is `None` if the rule must run again once that has come.
#[inline(never)]
pub fn run_machine<'s, T: Lex<'s>, const SLOTS: usize, const ROOM: usize>(
    lexer: &mut Lexer<'s, T>,
    program: &Program,
) -> Option<[usize; SLOTS]> {
    loop {
        let (mut marks, mut found, mut len) = ([UNSET; SLOTS], None, 0);
        let mut find = |text: &T::Source, extent| {
            let input = Input { extent, ..lexer.cursor.input(text.__bytes()) };
            let automaton = const { &T::__Grammar::AUTOMATON };
            len = text.len();
            with_room::<ROOM>(&mut |room| {
                found = groups::run(program, automaton, input, lexer.bounds(), room, &mut marks);
            });
        };
        match lexer.hook {
            Some(hook) => hook.inspect(&mut find),
            None => find(lexer.source, lexer.cursor.place.extent),
        }
        match lexer.hook {
            _ if found.is_some() => return Some(marks),
            Some(hook) if hook.require(&mut Needed::Next(len)) => {}
            Some(_) => return None,
            None => {
                lexer.cursor.place.underflow.report();
                return None;
            }
        }
    }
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

/// The outcome of a field that did not parse: the `group` with these marks, or else the whole match.
#[inline(always)]
pub fn unparsed<'s, T: Lex<'s>>(
    lexer: &mut Lexer<'s, T>,
    group: Option<(&[usize], usize)>,
    error: Option<T::Error>,
) -> Outcome<T, T::Error> {
    cold_path();
    if let Some((marks, group)) = group {
        lexer.error_span.narrow(marks[2 * group]..marks[2 * group + 1]);
    }
    error.map_or(Outcome::Rejected, Outcome::Error)
}
