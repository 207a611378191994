//! Hides each generated enum behind trait objects, so that the checks are compiled only once.

use std::io::{self, Read};
use std::ops::Range;

use lexer_reference::{Calls, Item};
use lexer_runtime::{LexError, Location};

/// The discriminants of the two variants that have no rule.
pub const FALLBACK: isize = -1;
pub const END: isize = -2;

/// One random grammar.
pub struct Entry {
    /// The enum as the derive saw it, for failure messages.
    pub source: &'static str,
    /// The index of the grammar that `morph` leads to.
    pub partner: usize,
    pub subjects: &'static [Subject],
}

/// One grammar on one back end.
pub struct Subject {
    pub backend: &'static str,
    pub lexer: for<'s> fn(text: &'s [u8], partial: bool) -> Box<dyn Cursor<'s> + 's>,
    pub stream: fn(Box<dyn Read>) -> Box<dyn Tokens>,
}

/// What a caller can see of a lexer between calls.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    pub span: Range<usize>,
    pub mode: usize,
    pub depth: usize,
    pub calls: Calls,
}

/// What lexers and streams have in common.
pub trait Tokens {
    fn next(&mut self) -> Option<io::Result<Item>>;
    fn state(&self) -> State;
    fn slice(&self) -> &[u8];
    fn location(&self) -> Location;
}

/// The rest of a lexer's interface. The mode functions are for grammars that have modes.
pub trait Cursor<'s>: Tokens {
    fn bump(&mut self, len: usize);
    fn truncate(&mut self, len: usize);
    fn seek(&mut self, offset: usize);
    fn fork(&self) -> Box<dyn Cursor<'s> + 's>;
    fn morph(self: Box<Self>) -> Box<dyn Cursor<'s> + 's>;

    fn set_mode(&mut self, _: usize) {
        panic!("the grammar has no modes");
    }

    fn push_mode(&mut self, _: usize) -> bool {
        panic!("the grammar has no modes");
    }

    fn pop_mode(&mut self) -> Option<usize> {
        panic!("the grammar has no modes");
    }
}

pub fn item(result: Result<isize, LexError>) -> Item {
    match result {
        Ok(FALLBACK) => Item::Fallback,
        Ok(END) => Item::End,
        Ok(rule) => Item::Rule(rule as usize),
        Err(LexError::Unmatched) => Item::Unmatched,
        Err(LexError::UnexpectedEnd) => Item::UnexpectedEnd,
        Err(LexError::Rejected) => Item::Rejected,
        Err(LexError::TooDeep) => Item::TooDeep,
        Err(other) => panic!("the reference has no {other:?}"),
    }
}

pub fn utf8(text: &[u8]) -> &str {
    str::from_utf8(text).expect("a `str` grammar is given UTF-8")
}

pub fn bytes(text: &[u8]) -> &[u8] {
    text
}

/// The part of [`Tokens`] that reads the same for a lexer and a stream.
macro_rules! observers {
    (|$this:ident| $calls:expr $(, $first_mode:ident)?) => {
        fn state(&self) -> State {
            let $this = self;
            let state = State { span: self.span(), mode: 0, depth: 0, calls: $calls };
            $(let state = State {
                mode: self.mode() as usize - TokenMode::$first_mode as usize,
                depth: self.mode_depth(),
                ..state
            };)?
            state
        }

        fn slice(&self) -> &[u8] {
            Self::slice(self).as_ref()
        }

        fn location(&self) -> lexer_runtime::Location {
            Self::location(self)
        }
    };
}

/// Defines `SUBJECT` for the `Token` of the calling module.
macro_rules! subject {
    ($backend:ident, $source:ident, $partner:ident $(, modes($first:ident $(, $mode:ident)*))?) => {
        use std::io::{self, Read};

        use lexer_reference::Item;
        use lexer_runtime::{Lexer, Stream};

        use crate::subject::{Cursor, State, Subject, Tokens, item, $source};

        pub const SUBJECT: Subject = Subject {
            backend: stringify!($backend),
            lexer: |text, partial| {
                let text = $source(text);
                Box::new(if partial { Lexer::new_partial(text) } else { Token::lexer(text) })
            },
            stream: |reader| Box::new(Stream::<Token, _>::new(reader)),
        };

        impl Tokens for Stream<Token, Box<dyn Read>> {
            fn next(&mut self) -> Option<io::Result<Item>> {
                Some(match Iterator::next(self)? {
                    Ok(Ok(token)) => Ok(item(Ok(token as isize))),
                    Ok(Err(error)) => Ok(item(Err(error.into_kind()))),
                    Err(error) => Err(error),
                })
            }

            observers!(|stream| *stream.extras() $(, $first)?);
        }

        impl<'s> Tokens for Lexer<'s, Token> {
            fn next(&mut self) -> Option<io::Result<Item>> {
                Some(Ok(match Iterator::next(self)? {
                    Ok(token) => item(Ok(token as isize)),
                    Err(error) => item(Err(error)),
                }))
            }

            observers!(|lexer| lexer.extras $(, $first)?);
        }

        impl<'s> Cursor<'s> for Lexer<'s, Token> {
            fn bump(&mut self, len: usize) {
                Self::bump(self, len);
            }

            fn truncate(&mut self, len: usize) {
                Self::truncate(self, len);
            }

            fn seek(&mut self, offset: usize) {
                Self::seek(self, offset);
            }

            fn fork(&self) -> Box<dyn Cursor<'s> + 's> {
                Box::new(self.clone())
            }

            fn morph(self: Box<Self>) -> Box<dyn Cursor<'s> + 's> {
                Box::new(Self::morph::<super::$partner::Token>(*self))
            }

            $(
                fn set_mode(&mut self, mode: usize) {
                    Self::set_mode(self, [TokenMode::$first $(, TokenMode::$mode)*][mode]);
                }

                fn push_mode(&mut self, mode: usize) -> bool {
                    Self::push_mode(self, [TokenMode::$first $(, TokenMode::$mode)*][mode])
                }

                fn pop_mode(&mut self) -> Option<usize> {
                    Self::pop_mode(self).map(|mode| mode as usize)
                }
            )?
        }
    };
}
