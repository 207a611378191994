//! The ways to write a callback, a type or an enum, and the loose ones that logos lets through.

use std::collections::HashMap;

use logos::Logos;

use crate::harness::*;

/// As `both!`, under the `Logos` derive.
macro_rules! in_logos {
    ($(#[$lint:meta])* $name:ident: $($body:tt)*) => {
        $(#[$lint])*
        mod $name {
            use super::*;

            in_logos!(@direct $($body)*);
            in_logos!(@table $($body)*);
        }
    };
    (@$backend:ident $($body:tt)*) => {
        #[test]
        fn $backend() {
            #[derive(Logos, Debug, PartialEq)]
            #[logos(backend = $backend)]
            $($body)*
        }
    };
}

in_logos! { a_closure_needs_no_braces:
    #[logos(extras = usize, error(usize, |lex| let end = lex.span().end; end * 10))]
    #[logos(skip(" ", |lex| lex.extras += 1;))]
    enum Token {
        #[regex("a+", |lex| let text: &str = lex.slice(); text.len(), priority = 9)] A(usize),
        #[regex("b+", callback = |lex| if lex.extras > 0 { lex.extras = 7 } lex.extras)] B(usize),
        #[regex("c+", |lex| (let len = lex.slice().len(); len + 1))] C(usize),
        #[regex("d+", |lex| for _ in 0..2 { lex.extras += 1 } (lex.extras, 0))] D((usize, u8)),
    }
    check(Token::lexer("aa bcd?"), &["A(2) aa", "B(7) b", "C(2) c", "D((9, 0)) d", "Err(70) ?"]);
}

in_logos! { a_block_before_brackets_is_a_statement_unless_it_is_a_constant:
    #[logos(extras = u8)]
    enum Token {
        #[token("a", |lex| match lex.extras { 0 => lex.extras = 5, _ => lex.extras = 6 } (lex.extras, 0))] A((u8, u8)),
        #[regex("b+", |lex| const { [0, 10, 20] }[lex.slice().len()])] B(u8),
    }
    check(Token::lexer("abb"), &["A((5, 0)) a", "B(20) bb"]);
}

struct Table(usize);

impl Table {
    fn scale<'s, T: Lex<'s>>(&self, lex: &Lexer<'s, T>) -> usize {
        self.0 * lex.span().len()
    }
}

const TABLE: Table = Table(3);

fn is_long<'s, T: Lex<'s>>(lex: &Lexer<'s, T>) -> bool {
    lex.span().len() > 1
}

in_logos! { a_callback_is_completed_by_its_argument:
    enum Token {
        #[regex("a+", TABLE.scale)] A(usize),
        #[regex("b+", !is_long)] B,
        #[regex("c+", |_| lex.span().end)] C(usize),
    }
    check(Token::lexer("aabcbb"), &["A(6) aa", "B b", "C(4) c", "Err(()) bb"]);
}

const SIX: usize = 6;

fn len<'s, T: Lex<'s>>(lex: &Lexer<'s, T>) -> usize {
    lex.span().len()
}

in_logos! { a_callback_may_be_the_end_of_an_expression:
    enum Token {
        #[regex("a+", SIX + len)] A(usize),
        #[regex("b+", 2 * len, priority = 9)] B(usize),
        #[regex("c+", SIX == len)] C(bool),
    }
    check(Token::lexer("aabbbc"), &["A(8) aa", "B(6) bbb", "C(false) c"]);
}

in_logos! { a_semicolon_may_follow_the_block_of_a_closure:
    enum Token {
        #[regex("a+", |lex| { lex.span().end };)] A(usize),
        #[regex("b+", callback = |lex| (lex.span().end);, priority = 9)] B(usize),
        #[regex("c+", |lex| { lex.span().end } as u8)] C(u8),
    }
    check(Token::lexer("aabc"), &["A(2) aa", "B(3) b", "C(4) c"]);
}

in_logos! { #[expect(deprecated)] an_option_after_a_block_is_ignored_without_its_comma:
    enum Token { #[regex("a+", |lex| { lex.span().end } ignore(case))] A(usize) }
    check(Token::lexer("aA"), &["A(1) a", "Err(()) A"]);
}

in_logos! { brackets_and_commas_are_loose:
    #[logos(skip("_") skip["-", priority = +9] error{u8} subpattern digit, "[0-9]")]
    #[logos[crate = missing, crate = logos]]
    enum Token {
        #[token("a", ignore(case) priority = 20)] A,
        #[regex{"[a-z](?&digit)?", ignore[case]}] Name,
    }
    check(Token::lexer("A_-B1?"), &["A A", "Name B1", "Err(0) ?"]);
}

in_logos! { #[expect(deprecated)] what_logos_ignores_is_ignored:
    #[logos(skip " " "x", skip "_")]
    #[regex("y")]
    enum Token<'s> {
        #[token("a")] #[logos(skip)] A(#[token("z")] &'s str),
    }
    check(Token::lexer(" _axyz"), &["A(\"a\") a", "Err(()) x", "Err(()) y", "Err(()) z"]);
}

trait Pick<A, B> {
    const VALUE: usize = 5;
}

impl Pick<u8, u16> for () {}

type Second<A, B> = <(A, B) as Pair>::Second;

trait Pair {
    type Second;
}

impl<A, B> Pair for (A, B) {
    type Second = B;
}

fn sizes<A, B>(_: &mut impl Sized) -> usize {
    size_of::<(A, B)>()
}

both! { a_comma_inside_a_callback_does_not_end_it:
    #[lexer(extras = HashMap<u8, fn(u8) -> u8>, skip " ")]
    enum Token {
        #[token("a", sizes::<u8, u8>, priority = 9)] A(usize),
        #[token("b", |_| <() as Pick<u8, u16>>::VALUE << 1, priority = 9)] B(usize),
        #[token("c", |lex| lex.span().len() as Second<u8, u32>, priority = 9)] C(u32),
        #[token("d", |lex| lex.span().start < 1 || lex.span().end | 1 > 2, priority = 9)] D(bool),
        #[token("e", move |lex| -> Result<u8, ()> { Ok(lex.extras.len() as u8) }, priority = 9)] E(u8),
        #[regex("f(?<n>.)", |_, mut n: Second<u8, u32>| { n += 1; n }, priority = 9)] F(u32),
        #[token("g", (|lex: &mut Lexer<'s, Token>| lex.span().len() as u8 <= 1), priority = 9)] G(bool),
    }
    check(Token::lexer("a b c d e f6 g"), &["A(2) a", "B(10) b", "C(1) c", "D(true) d", "E(0) e", "F(7) f6", "G(true) g"]);
}

both! { any_discriminant_is_allowed:
    #[repr(u8)]
    enum Token {
        #[token("a")] A = 1 << 2,
        #[token("b")] B = if 1 < 2 { 8 } else { 9 } | 1,
        #[token("c")] C = <() as Pick<u8, u16>>::VALUE as u8,
        #[token("d")] D,
    }
    assert!(Token::lexer("abcd").map(|token| token.unwrap() as u8).eq([4, 9, 5, 6]));
}

both! { any_type_and_any_generics_are_allowed:
    #[lexer(display, modes(Only), type T = u8)]
    pub(crate) enum Token<'s, T: Into<Second<u8, u64>> = u16, const N: usize = { 1 + 1 }>
    where
        T: Copy,
        for<'a> fn(&'a u8, u8) -> u8: Sized,
    {
        #[token("a", |_| [0; 1])] A([u8; if true { 1 } else { 2 }]),
        #[regex("(?<type>[0-9])(?<text>b)")] B { r#type: Second<u8, T>, text: &'s str },
    }
    check(Token::<u8>::lexer("a7b"), &["A([0]) a", "B { type: 7, text: \"b\" } 7b"]);
}

macro_rules! from_fragments {
    ($vis:vis $name:ident, $life:lifetime, $rule:meta, $text:ty, $maybe:ty, $pattern:expr, $callback:expr, $function:path, $option:meta) => {
        both! { an_enum_can_be_made_of_macro_fragments:
            #[lexer($option)]
            $vis enum $name<$life> {
                #[$rule] A($text),
                #[regex($pattern, $callback, priority = 9)] B(usize),
                #[token("c", $function)] C(usize),
                #[regex("d(?<n>[0-9])?")] D { n: $maybe },
            }
            let lexer = $name::lexer_with_extras("ab4cd", 3);
            check(lexer, &["A(\"a\") a", "B(7) b4", "C(4) c", "D { n: None } d"]);
        }
    };
}
from_fragments!(Token, 's, token("a"), &'s str, Option<u8>, concat!("b", "(?<n>.)"), |lex, n: usize| lex.extras + n, sizes::<u16, u16>, extras = usize);
