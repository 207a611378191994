//! Any valid enum, type, attribute or closure works, also when `macro_rules!` fragments make it up.

#![deny(unused_parens, unused_braces, unused_mut, type_alias_bounds)]

use std::fmt::Debug;

use lexer_runtime::{LexError, Stream};

use crate::harness::*;

const LEVEL: u8 = 2;

both! { a_discriminant_is_any_expression:
    #[repr(u8)]
    enum Token {
        #[token("a")] A = if let | 1 | 2 = LEVEL { 3 } else { 4 },
        #[token("b")] B = match LEVEL { | 2 => 7, _ => 8 },
        #[token("c")] C = (LEVEL < 3) as u8 + size_of::<Result<u8, u8>>() as u8 * 10,
        #[token("d")] D,
    }
    assert!(Token::lexer("abcd").map(|token| token.unwrap() as u8).eq([3, 7, 21, 22]));
}

trait Family {
    type Either<T, E>;
}

impl Family for () {
    type Either<T, E> = Result<T, E>;
}

both! { a_closure_is_any_closure:
    #[lexer(extras = <() as Family>::Either<u8, u8>, skip " ")]
    enum Token {
        #[regex("a+", |lex| const { [0, 10, 20] }[lex.slice().len()], priority = 9)] Indexed(u8),
        #[regex("b+", |lex| match lex.extras { Ok(_) => str::len, Err(_) => |_: &str| 0 }(lex.slice()))] Called(usize),
        #[token("c", |_| -> <() as Family>::Either<u8, LexError> { Ok(1) }, priority = 9)] Returned(u8),
        #[token("d", |lex| if let | Ok(n @ 1..) | Err(n @ 1..) = lex.extras { n } else { 0 }, priority = 9)] Barred(u8),
        #[regex("e(?<n>.)", |#[allow(unused_variables)] lex, #[allow(unused_mut)] mut n: u8,| n)] Marked(u8),
        #[token("f", #[inline] |_| 'found: { break 'found 6 })] Labelled(u8),
        #[token("g", |&mut Lexer { extras, .. }| extras.ok())] Taken(u8),
    }
    let expected = ["Indexed(20) aa", "Called(3) bbb", "Returned(1) c", "Barred(4) d", "Marked(5) e5", "Labelled(6) f", "Taken(4) g"];
    check(Token::lexer_with_extras("aa bbb c d e5 f g", Ok(4)), &expected);
}

/// Only the derive `Logos` takes these without a warning.
#[expect(deprecated)]
mod loose {
    use super::*;

    both! { statements_without_braces:
        #[lexer(extras = usize)]
        enum Token {
            #[regex("a+", |lex| let len = lex.slice().len(); len * 2, priority = 9)] A(usize),
            #[token("b", |lex| for _ in 0..2 { lex.extras += 1 } (lex.extras, 0))] B((usize, u8)),
        }
        check(Token::lexer("aab"), &["A(4) aa", "B((2, 0)) b"]);
    }
}

both! { a_raw_name_is_the_plain_one:
    #[lexer(modes(r#Main, Other(otherwise = Main)), type r#N = u8)]
    enum Token<N> {
        #[token("%", |lex| r#lex.bump(1))] Body,
        #[token("$", |r#lex| lex.r#bump(1))] Head,
        #[regex("[0-9]", switch = r#Other)] Digit(r#N),
    }
    let expected = ["Body %1", "Head $2", "Digit(3) 3", "Body %4"];
    check(Token::lexer("%1$23%4"), &expected);
    assert_eq!(drain!(Stream::<Token<u8>, _>::new(Reads::of(1, "%1$23%4"))), expected);
}

trait Numbers {
    type Number: Clone + Debug + PartialEq;
}

trait Config: Numbers {
    type List<T>;
}

#[derive(Clone, Debug, PartialEq)]
struct Wide;

impl Numbers for Wide {
    type Number = u64;
}

impl Config for Wide {
    type List<T> = Option<T>;
}

mod named {
    pub type C = u8;
}

both! { a_fixed_type_keeps_its_bounds:
    #[lexer(type C = Wide, skip " ")]
    enum Token<C: Clone + Config, D: From<C::Number>> where D: PartialEq<D>, C::List<u8>: Clone + Debug + PartialEq {
        #[regex("[0-9]+")] Short(C::Number),
        #[regex("b(?<n>[0-9])")] Bracketed { n: <C>::Number },
        #[regex("c(?<n>[0-9])")] Qualified { n: <C as Numbers>::Number },
        #[regex("d(?<n>[0-9])?")] Generic { n: C::List<u8> },
        #[regex("e(?<n>[0-9])", |_, n: C::Number| D::from(n))] Open(D),
        #[regex("f(?<n>[0-9])")] Unrelated { n: named::C },
    }
    let expected = [
        "Short(1) 1", "Bracketed { n: 2 } b2", "Qualified { n: 3 } c3", "Generic { n: None } d", "Open(5) e5",
        "Unrelated { n: 6 } f6",
    ];
    check(Token::<Wide, u128>::lexer("1 b2 c3 d e5 f6"), &expected);
}

#[test]
fn a_fixed_type_is_any_type() {
    macro_rules! same {
        ($ty:ty) => {
            $ty
        };
    }
    macro_rules! grammar {
        ($backend:ident) => {{
            #[derive(Lexer)]
            #[lexer(backend = $backend, type F = for<'a> fn(&'a str) -> &'a str)]
            #[lexer(type O = dyn Debug + Sync, type A = [u8; 3 & 1], type S = same!(&str))]
            enum Token<F, O: ?Sized + 'static, A, S> {
                #[token("f", |_| str::trim as fn(&str) -> &str)]
                Function(F),
                #[token("o", |_| &7 as &(dyn Debug + Sync))]
                Object(&'static O),
                #[token("a", |_| [8])]
                Array(A),
                #[token("s")]
                Text(same!(S)),
            }
            let show = |token| match token {
                Token::<fn(&str) -> &str, _, [u8; 1], &str>::Function(f) => f(" x ").to_owned(),
                Token::Object(object) => format!("{object:?}"),
                Token::Array([byte]) => byte.to_string(),
                Token::Text(text) => text.to_owned(),
            };
            assert!(Token::lexer("foas").flatten().map(show).eq(["x", "7", "8", "s"]));
        }};
    }
    grammar!(direct);
    grammar!(table);
}

#[derive(Clone, Copy, PartialEq)]
struct Holder {
    get: Option<u8>,
}

struct Functions {
    one: fn() -> i8,
}

const FUNCTIONS: Functions = Functions { one: || 1 };

fn constant<const N: i8>() -> i8 {
    N
}

macro_rules! from_expressions {
    ($sum:expr, $negative:literal, $cast:expr, $range:expr, $closure:expr, $holder:expr, $field:expr) => {
        both! { an_expression_keeps_its_grouping:
            enum Token {
                #[token("a", |_| $sum * 2)] Product(i8),
                #[token("b", |_| vec![10 - $sum])] InMacro(Vec<i8>),
                #[token("c", |_| $negative.abs())] Method(i8),
                #[token("d", |_| matches!(-1, $negative..=0) && $cast < 9)] Pattern(bool),
                #[token("e", |_| $range.len())] Range(usize),
                #[token("f", |_| $closure(1))] Call(i8),
                #[token("g", |_| if $holder == $holder { $field() } else { 0 })] Condition(i8),
                #[token("h", |_| constant::<$sum>() + constant::<$negative>())] Arguments(i8),
                #[token("i", |_| $sum)] Alone(i8),
                #[token(stringify!($sum))] Text(Holds<{ $sum * 2 }>),
            }
            let expected = [
                "Product(6) a", "InMacro([7]) b", "Method(4) c", "Pattern(true) d", "Range(3) e", "Call(2) f",
                "Condition(1) g", "Arguments(-1) h", "Alone(3) i", "Text(Holds(6)) 1 + 2",
            ];
            check(Token::lexer("abcdefghi1 + 2"), &expected);
        }
    };
}
from_expressions!(
    1 + 2,
    -4i8,
    LEVEL as usize,
    2..5,
    |n: i8| n + 1,
    Holder { get: None },
    FUNCTIONS.one
);

/// Holds its `N`.
#[derive(Clone, Debug, PartialEq)]
struct Holds<const N: i8>(i8);

impl<const N: i8> From<&str> for Holds<N> {
    fn from(_: &str) -> Self {
        Holds(N)
    }
}

fn size<T>(_: &mut impl Sized) -> usize {
    size_of::<T>()
}

macro_rules! from_other_fragments {
    ($life:lifetime, $lexer:ident, $path:path, $pattern:pat, $statement:stmt, $name:ident, $block:block, $item:item, $ty:ty, $object:ty) => {
        both! { every_sort_of_fragment:
            #[lexer(lifetime = $life, type Text = &$life str, modes($name), skip(" ", mode = $name))]
            enum Token<$life, Text> {
                #[token("a")] Fixed(Text),
                #[token("b")] Borrowed(&$life str),
                #[token("c", $path)] Path(usize),
                #[token("d", |$lexer| matches!($lexer.span().start as u8, n @ $pattern if n > 1))] Pattern(bool),
                #[token("e", |_| { $statement $name })] Statement(u8),
                #[token("f", |_| if true $block else { 0 })] Block(u8),
                #[token("g", |_| { $item $name() })] Item(u8),
                #[regex("h(?<n>.)", |_, n:$ty| n + <$ty>::MIN)] Type(u8),
                #[token("i", |_| { let object: &$object = &9; format!("{object:?}") })] Object(String),
            }
            let expected = [
                "Fixed(\"a\") a", "Borrowed(\"b\") b", "Path(2) c", "Pattern(true) d", "Statement(5) e", "Block(6) f",
                "Item(7) g", "Type(8) h8", "Object(\"9\") i",
            ];
            check(Token::lexer("abcdefg h8i"), &expected);
        }
    };
}

#[expect(non_snake_case, clippy::let_and_return)]
mod fragments {
    use super::*;

    from_other_fragments!(
        'a, lex, size<u16>, 1 | 3, let Only = 5, Only, { LEVEL * 3 }, fn Only() -> u8 { 7 },
        ::core::primitive::u8, dyn Debug + Sync
    );
}

macro_rules! doubled {
    ($($token:tt)*) => { 2 * $($token)* };
}

macro_rules! one_tree {
    ($tree:tt) => {
        $tree
    };
}

macro_rules! from_fn {
    ($value:expr) => {
        |_| $value
    };
}

fn as_callback<L>(callback: fn(&mut L) -> i8) -> fn(&mut L) -> i8 {
    callback
}

macro_rules! from_nested_fragments {
    ($sum:expr, $match:expr, $ty:ty, $choice:pat, $statement:stmt, $text:expr) => {
        both! { a_fragment_keeps_its_meaning_in_blocks_and_macros:
            #[lexer(error = i8)]
            enum Token<'a> {
                #[token("a", |_| doubled!($sum))] Pasted(i8),
                #[token("b", |_| one_tree!($sum))] Tree(i8),
                #[token("c", |_| { $match })] Block(i8),
                #[token("d", |_| 1 as $ty << 2)] Cast($ty),
                #[token("e", |_| if let all @ $choice = Some(2) { all.unwrap_or(0) + 2 } else { 0 })] Choice(i8),
                #[token("f", |_| { $statement -1 })] Statement(i8),
                #[token("g", |_| ($sum * 2))] Parenthesised(i8),
                #[token("h", |_| -> [u8; $sum * 2] { [$sum * 2; $sum * 2] })] Returned([u8; 6]),
                #[token("i", |lex| { let text: &'s str = lex.slice(); &text[..$sum * 2 - 5] })] Renamed(&'a str),
                #[token("j", |_| if !($sum * 2 == 6) { 0 } else { 1 })] Negated(i8),
                #[token(concat!($text, "!"), |_| (), unfinished = i8::abs($sum * 2))] Joined,
                #[token("n", from_fn!(doubled!($sum)))] Function(i8),
                #[token("o", callback = as_callback(|_| i8::abs($sum * 2)))] Wrapped(i8),
                #[token("pq", unfinished = Some(1).map_or(0, |one| { $sum * 2 + one }))] Pair,
            }
            let expected = [
                "Pasted(6) a", "Tree(3) b", "Block(4) c", "Cast(4) d", "Choice(4) e", "Statement(-1) f",
                "Parenthesised(6) g", "Returned([6, 6, 6, 6, 6, 6]) h", "Renamed(\"i\") i", "Negated(1) j",
                "Joined kl!", "Function(6) n", "Wrapped(6) o",
            ];
            check(Token::lexer("abcdefghijkl!no"), &expected);
            assert!(Token::lexer("kl").eq([Err(6)]));
            assert!(Token::lexer("p").eq([Err(7)]));
        }
    };
}
from_nested_fragments!(
    1 + 2,
    match LEVEL {
        2 => 2,
        _ => 0,
    } + 2,
    u8,
    Some(1) | Some(2),
    drop(String::new()),
    concat!("k", "l")
);

macro_rules! with_a_lifetime {
    ($life:lifetime, $backend:ident) => {
        #[test]
        fn $backend() {
            #[derive(logos::Logos, Debug, PartialEq)]
            #[logos(backend = $backend, type Text = &$life str)]
            enum Token<$life, Text> {
                #[token("a")]
                Fixed(Text),
                #[token("b")]
                Borrowed(&$life str),
            }
            check(logos::Lexer::<Token<&str>>::new("ab"), &["Fixed(\"a\") a", "Borrowed(\"b\") b"]);
        }
    };
}

mod a_lifetime_fragment_under_logos {
    use super::*;

    with_a_lifetime!('a, direct);
    with_a_lifetime!('a, table);
}

both! { modes_may_be_documented:
    #[lexer(modes(
        /// Outside quotes.
        Code,
        /** Inside them. */
        #[doc = concat!("It ends at ", "a quote.")]
        Text(includes = Code),
    ))]
    enum Token { #[token("'", switch = Text)] Quote }
    let mut lexer = Token::lexer("'");
    assert_eq!((lexer.mode(), TokenMode::default()), (TokenMode::Code, TokenMode::Code));
    assert_eq!((lexer.next(), lexer.mode()), (Some(Ok(Token::Quote)), TokenMode::Text));
}
