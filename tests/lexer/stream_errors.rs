//! Readers that fail, text that is not UTF-8, and tokens without end.

use std::io::ErrorKind::{BrokenPipe, Interrupted, InvalidData, WouldBlock};
use std::io::{self, Read};

use lexer_runtime::Stream;

use crate::harness::*;

/// The number of items before the error that ends `stream`, and that error's message.
#[track_caller]
fn fatal<T>(stream: impl Iterator<Item = io::Result<T>>) -> (usize, String) {
    let mut items: Vec<_> = stream.take(1_000_000).collect();
    let error = items.pop().and_then(Result::err).expect("the last item is an I/O error");
    assert_eq!(error.kind(), InvalidData);
    assert!(items.iter().all(Result::is_ok));
    (items.len(), error.to_string())
}

both! { an_io_error_loses_nothing:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] Word, #[token("<", |lex| lex.bump_until(">"))] Tag }
    let reads = [Err(Interrupted), Ok("ab c"), Err(WouldBlock), Err(Interrupted), Ok("d <e"), Err(BrokenPipe), Ok(">")];
    assert_eq!(drain!(Stream::<Token, _>::new(Reads::new(reads))), ["Word ab", "io WouldBlock", "Word cd", "io BrokenPipe", "Tag <e>"]);
}

both! { invalid_utf8_is_named_with_its_offset:
    #[lexer(skip " ")]
    enum Token { #[regex(r"\p{L}+")] Word }
    let stray = [b"\xFF b".as_slice(), b"\x80", b"\xC3(", b"\xC0\xAF", b"\xED\xA0\x80", b"\xE8\xAA"];
    for (words, size) in [(7, 1), (7, usize::MAX), (30_001, 999)] {
        for bytes in stray {
            let text = ["né ".repeat(words).as_bytes(), bytes].concat();
            let (count, message) = fatal(Stream::<Token, _>::new(Reads::of(size, text)));
            assert_eq!(count, words);
            assert!(message.contains("invalid UTF-8") && message.contains(&(4 * words).to_string()), "{message}");
        }
    }
}

both! { utf16_is_named:
    enum Token { #[regex("[a-z]+")] Word }
    for text in [b"\xFF\xFEa\0b\0", b"\xFE\xFF\0a\0b"] {
        for size in [1, usize::MAX] {
            let (count, message) = fatal(Stream::<Token, _>::new(Reads::of(size, text)));
            assert!(count == 0 && message.contains("UTF-16"), "{message}");
        }
    }
}

both! { a_byte_grammar_takes_any_bytes:
    #[lexer(utf8 = false)]
    enum Token { #[regex(b"[\x80-\xFF]+")] High, #[token("a")] A }
    assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(1, b"\xFF\xFEa\xC3"))), [r"High \xff\xfe", "A a", r"High \xc3"]);
}

both! { a_token_past_the_limit_is_an_error:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] Word, #[token("<", |lex| lex.bump_until(">"))] Tag, #[token("#", followed_by = "a*;")] Hash }
    for head in ["one two ", "one two <", "one two #"] {
        let endless = head.as_bytes().chain(io::repeat(b'a'));
        let (count, message) = fatal(Stream::<Token, _>::new(endless).with_token_limit(1_000));
        assert!(count == 2 && message.contains("limit"), "{message}");
    }
    // The verdict does not depend on how much one read brings.
    for size in [1, 64, usize::MAX] {
        let stream = |len| {
            let text = format!("{} ", "a".repeat(len)).repeat(20);
            Stream::<Token, _>::new(Reads::of(size, text)).with_token_limit(1_000)
        };
        assert_eq!(stream(1_000).flatten().count(), 20, "{size} bytes a read");
        assert_eq!(fatal(stream(1_001)).0, 0, "{size} bytes a read");
    }
}

both! { the_default_limit_is_64_mib:
    enum Token { #[token("<", |lex| lex.bump_until(">"))] Tag }
    let mut filler = io::repeat(b'a').take(u64::MAX);
    let (_, message) = fatal(Stream::<Token, _>::new(b"<".chain(&mut filler)));
    let mebibytes_read = (u64::MAX - filler.limit() + 1) >> 20;
    assert!(message.contains("limit") && (64..=128).contains(&mebibytes_read), "{message} after {mebibytes_read} MiB");
}

both! { invalid_utf8_is_located:
    enum Token { #[regex(r"[\p{L}\n]")] Any }
    let error = Stream::<Token, _>::new(&b"a\n\xC3\xA9b\xE9c"[..]).find_map(Result::err).unwrap();
    assert_eq!(error.to_string(), "invalid UTF-8 at byte 5 (line 2, column 3): 0xE9 does not start a valid character");
}

both! { only_a_whole_token_is_yielded_before_invalid_utf8:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] Word, #[token("/")] Slash, #[regex("/[a-z ]*/")] Note }
    for size in [1, 100] {
        let lex = |bytes: &[u8]| drain!(Stream::<Token, _>::new(Reads::of(size, bytes)));
        assert_eq!(lex(b"one two\xFF"), ["Word one", "Word two", "io InvalidData"]);
        assert_eq!(lex(b"one /a b\xFF/"), ["Word one", "io InvalidData"]);
    }
}

both! { a_token_just_past_the_limit_leaves_nothing_behind:
    #[lexer(extras = Vec<u8>, restore_extras = always, modes(Outer, Inner(includes = Outer)))]
    enum Token {
        #[token("<", |lex| { lex.extras.push(1); lex.bump_until(";") }, push = Inner)] Searched,
        #[regex("=a*;", |lex| lex.extras.push(2), push = Inner)] Matched,
        #[regex("-a*;", switch = Inner)] Plain,
        #[regex("!a*;", |lex| lex.slice().is_empty())] Refused,
    }
    for opener in "<=-!".chars() {
        let text = format!("{opener}aaaaaaaaa;");
        let cut = Reads::new([Ok(&text[..5]), Err(WouldBlock), Ok(&text[5..])]);
        for reads in [Reads::of(1, &text), Reads::of(99, &text), cut] {
            let mut stream = Stream::<Token, _>::new(reads).with_token_limit(10);
            assert_eq!(drain!(stream).last().unwrap(), "io InvalidData");
            assert_eq!((stream.extras().len(), stream.mode(), stream.error_span()), (0, TokenMode::Outer, 0..0), "{text}");
        }
    }
}

both! { modes_are_left_for_the_last_token_before_a_bad_byte:
    #[lexer(modes(Words, Units(otherwise = pop), Powers(otherwise = Units)))]
    enum Token {
        #[regex("[a-z]+")] Word,
        #[regex("[0-9]", push = Powers)] Digit,
        #[token("mega", mode = Powers)] Power,
        #[token("metre", mode = Units)] Unit,
    }
    for size in [1, 9] {
        assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(size, b"1me\xFF"))), ["Digit 1", "Word me", "io InvalidData"]);
    }
}

both! { a_look_at_the_next_character_finds_the_end_at_a_bad_byte:
    enum Token {
        #[regex(r"~(?:(?<word>b\b)|[ab])")] Tilde { word: bool },
        #[token("\r", |lex| { lex.seek(lex.span().end); lex.location().line })] Return(usize),
    }
    assert_eq!(drain!(Stream::<Token, _>::new(&b"~b\xFF"[..])), ["Tilde { word: true } ~b", "io InvalidData"]);
    assert_eq!(drain!(Stream::<Token, _>::new(&b"\r\xFF"[..])), ["Return(2) ", "io InvalidData"]);
}
