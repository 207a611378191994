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

/// Gives one byte a read, and fails before each.
struct Failing<'a>(&'a [u8], bool);

impl Read for Failing<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 {
            Err(io::ErrorKind::TimedOut.into())
        } else {
            Read::take(&mut self.0, 1).read(buffer)
        }
    }
}

/// A callback that runs out of input cannot unwind here. It goes on, and must do no harm.
fn abandoned_callbacks() {
    use lexer_runtime::{Lexer, Stream};

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s", extras = Vec<usize>, restore_extras = always)]
    enum Token {
        #[token("<", |lex| { lex.bump_until(">"); lex.extras.push(lex.slice().len()) })]
        Tag,
        #[token("(", |lex| lex.bump_nested("(", ")"))]
        Nested,
        #[token("%", |lex| { lex.bump(2); u8::from_str_radix(&lex.slice()[1..3], 16).unwrap() })]
        Escape(u8),
        #[token("-", |lex| { lex.bump(3); lex.truncate(3); lex.location().line })]
        Shortened(usize),
        #[token("~", |lex| { let end = lex.span().end; lex.seek(end + 3); lex.locate_span(end..end + 3, ()).span().len() })]
        Sought(usize),
        #[token("#", |lex| { let len = lex.remainder().lines().next().map_or(0, str::len); lex.bump(len); lex.slice()[1..=len].to_owned() })]
        Line(String),
        #[token("$", |lex| { lex.bump_while(|c| c.is_ascii_digit()); lex.slice().len() })]
        Digits(usize),
    }
    use Token::*;

    let text = "<aé> ((b)) %4A -é\n~é\n#cé\n$123<>";
    let expected =
        [Tag, Nested, Escape(0x4A), Shortened(1), Sought(3), Line("cé".into()), Digits(4), Tag];
    let mut stream = Stream::<Token, _>::new(Failing(text.as_bytes(), false));
    let items: Vec<_> = stream.by_ref().collect();
    assert_eq!(items.iter().filter(|item| item.is_err()).count(), text.len() + 1);
    assert_eq!(items.into_iter().flatten().flatten().collect::<Vec<_>>(), expected);
    assert_eq!(stream.extras(), &[5, 2]);
    // The abandoned runs for `((b))` were refused, but no error was yielded.
    assert_eq!(stream.error_span(), stream.span());
    for text in ["-é", "~é", "$1"] {
        assert_eq!(Lexer::<Token>::new_partial(text).next(), None);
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
    abandoned_callbacks();
    check!(Lexer, lexer, direct);
    check!(Lexer, lexer, table);
    check!(Lexer, lexer);
    check!(Logos, logos);
}
