//! Stamps a grammar for each back end, and prints tokens so that they read at a glance.

use std::collections::VecDeque;
use std::fmt::Debug;
use std::io::{self, ErrorKind, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

pub use lexer_runtime::{Lex, Lexer};

/// Defines the tests `name::direct` and `name::table`. The body is a token enum, then statements.
macro_rules! both {
    ($name:ident: $($body:tt)*) => {
        mod $name {
            #[allow(unused_imports)]
            use super::*;

            stamp!(direct, [#[lexer(backend = direct)]], $($body)*);
            stamp!(table, [#[lexer(backend = table)]], $($body)*);
        }
    };
}

macro_rules! stamp {
    ($test:ident, [$($backend:tt)*], $($body:tt)*) => {
        #[test]
        fn $test() {
            #[derive(lexer_runtime::Lexer, Clone, Debug, PartialEq)]
            $($backend)*
            $($body)*
        }
    };
}

/// Checks every item that is left: `Name text` for a token, `Err(Kind) text` for an error.
#[track_caller]
pub fn check<'s, T>(mut lexer: Lexer<'s, T>, expected: &[&str])
where
    T: Lex<'s, Source: AsRef<[u8]>, Error: Debug> + Debug,
{
    let mut items = Vec::new();
    while let Some(item) = lexer.next() {
        items.push(show(item, &lexer.source().as_ref()[lexer.span()]));
    }
    assert_eq!(items, expected);
}

pub fn show(item: Result<impl Debug, impl Debug>, text: impl AsRef<[u8]>) -> String {
    let text = text.as_ref();
    let text = str::from_utf8(text).map_or_else(|_| text.escape_ascii().to_string(), String::from);
    match item {
        Ok(token) => format!("{token:?} {text}"),
        Err(error) => format!("Err({error:?}) {text}"),
    }
}

pub fn panics(call: impl FnOnce()) -> bool {
    catch_unwind(AssertUnwindSafe(call)).is_err()
}

/// A reader that plays back reads and errors, then reports the end of input.
pub struct Reads(VecDeque<Result<Vec<u8>, ErrorKind>>);

impl Reads {
    pub fn new<'a>(reads: impl IntoIterator<Item = Result<&'a str, ErrorKind>>) -> Self {
        Self(reads.into_iter().map(|read| read.map(Vec::from)).collect())
    }

    /// `text`, `size` bytes a read.
    pub fn of(size: usize, text: impl AsRef<[u8]>) -> Self {
        Self(text.as_ref().chunks(size).map(|chunk| Ok(chunk.to_vec())).collect())
    }
}

impl Read for Reads {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(read) = self.0.pop_front() else {
            return Ok(0);
        };
        let read = read?;
        let len = read.as_slice().read(buffer)?;
        if len < read.len() {
            self.0.push_front(Ok(read[len..].to_vec()));
        }
        Ok(len)
    }
}

/// A stream's items up to its end, as [`check`] prints them, and `io Kind` for an I/O error.
macro_rules! drain {
    ($stream:expr) => {{
        let stream = &mut $stream;
        let mut items = Vec::new();
        while let Some(item) = stream.next() {
            items.push(match item {
                Ok(item) => show(item.map_err(|error| error.into_kind()), stream.slice()),
                Err(error) => format!("io {:?}", error.kind()),
            });
        }
        items
    }};
}

/// Like [`check`] for the `Token` in scope, in every way that a text can be lexed.
macro_rules! every_way {
    ($text:expr, $expected:expr) => {{
        let (text, expected): (&str, &[&str]) = ($text, &$expected);
        let shown = |(item, span): (Result<Token, _>, lexer_runtime::Span)| show(item, &text[span]);
        check(Token::lexer(text), expected);

        let (mut peeking, mut items) = (Token::lexer(text).lookahead(), Vec::new());
        peeking.peek_nth(1);
        while let Some(item) = peeking.next() {
            items.push(shown((item, peeking.span())));
        }
        assert_eq!(items, expected, "with lookahead");

        for size in [1, 3, 1000] {
            let mut stream = lexer_runtime::Stream::<Token, _>::new(Reads::of(size, text));
            assert_eq!(drain!(stream), expected, "{size} bytes a read");
        }
        let (mut feed, mut items) = (lexer_runtime::Feed::<Token>::new(), Vec::new());
        for byte in text.bytes() {
            feed.push([byte]);
            items.extend(drain!(feed));
        }
        feed.finish();
        items.extend(drain!(feed));
        assert_eq!(items, expected, "in a feed");

        // The text is typed into a list, one character at a time.
        let mut list = lexer_runtime::TokenList::<Token>::new("");
        for (start, typed) in text.char_indices() {
            let prefix = &text[..start + typed.len_utf8()];
            list.edit(prefix, start..start, typed.len_utf8());
            let items = Vec::from_iter(Lexer::<Token>::new_partial(prefix).spanned().map(shown));
            assert_eq!(items, expected[..items.len()], "in the partial text {prefix:?}");
        }
        let items = list.iter().map(|(item, span)| shown((item.clone(), span)));
        assert_eq!(Vec::from_iter(items), expected, "in a list");
    }};
}
