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
