//! A user's program with every kind of rule and every kind of input. `.ci/run` builds it in each
//! edition, on the oldest Rust and dependencies, for wasm32, and always with `panic = "abort"`.

#![deny(warnings)]

use std::io::{self, Read};

/// Gives a few bytes a read, so that callbacks have to wait.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Read::take(&mut self.0, 3).read(buffer)
    }
}

macro_rules! check {
    ($derive:ident, $attribute:ident $(, $backend:ident)?) => {{
        use lexer_runtime::{Feed, Lexer, Stream, TokenList};

        #[derive(lexer_runtime::$derive, Clone, Debug, PartialEq)]
        #[$attribute(crate = lexer_runtime, display, modes(Code, Text), extras = Vec<usize> $(, backend = $backend)?)]
        #[$attribute(skip r"\s+", skip(r"/\*", |lex| lex.bump_nested("/*", "*/")))]
        enum Token {
            #[token("let", ignore(case))]
            Let,
            #[regex(r"[\p{L}&&\p{sc!=Greek}]+")]
            Name(String),
            #[regex("#.+?", followed_by = ";")]
            Note,
            #[regex(r"(?<whole>[0-9]+)(\.(?<part>[0-9]+))?")]
            Number { whole: u8, part: Option<u8> },
            #[regex("=(?<left>x*)(?<right>x+)", |_, left, right| (left.len(), right.len()))]
            Split(usize, usize),
            #[token("<", |lex| { lex.bump(4); lex.extras.push(4); lex.slice()[1..].to_owned() })]
            Counted(String),
            #[token("'", push = Text)]
            #[regex("[^']*'", mode = Text, pop)]
            Quoted,
            #[token(";")]
            Stop,
            #[$attribute(end, repeat = |lex| lex.extras.pop().is_some())]
            Tally,
        }
        use Token::*;

        const LINES: usize = 2_000;
        let text = "LET größe /* /**/ */ #a b; 1.5 =xxx <four 'é'\n".repeat(LINES);
        let number = Number { whole: 1, part: Some(5) };
        let line = [Let, Name("größe".into()), Note, Stop, number, Split(2, 1), Counted("four".into()), Quoted, Quoted];
        let mut expected: Vec<_> = line.iter().cycle().take(LINES * line.len()).cloned().collect();
        expected.extend(vec![Tally; LINES]);

        assert!(Lexer::<Token>::new(&text).map(Result::unwrap).eq(expected.clone()));
        assert!(TokenList::<Token>::new(&text).iter().flat_map(|(item, _)| item).eq(&expected));
        let stream = Stream::<Token, _>::new(Trickle(text.as_bytes()));
        assert!(stream.map(|item| item.unwrap().unwrap()).eq(expected.clone()));
        let (mut feed, mut fed) = (Feed::<Token>::new(), Vec::new());
        for chunk in text.as_bytes().chunks(7) {
            feed.push(chunk);
            fed.extend(feed.by_ref().map(|item| item.unwrap().unwrap()));
        }
        feed.finish();
        fed.extend(feed.map(|item| item.unwrap().unwrap()));
        assert!(fed == expected);
        assert!(Lexer::<Token>::new("λ").all(|item| item.is_err()));
    }};
}

fn main() {
    check!(Lexer, lexer, direct);
    check!(Lexer, lexer, table);
    check!(Lexer, lexer);
    check!(Logos, logos);
}
