//! Extending a token while a test holds, in every driver.

use std::cell::Cell;
use std::io::ErrorKind::WouldBlock;

use lexer_runtime::{Feed, Stream, TokenList};

use crate::harness::*;

both! { every_driver_takes_the_whole_run:
    #[lexer(skip r"\n")]
    enum Token { #[token("#", |lex| lex.bump_while(|c| c != '\n'))] Comment, #[token("x")] X }
    let long = format!("#{}", "éx".repeat(3_000));
    let text = format!("#\n{long}\nx#é");
    let expected = ["Comment #", &format!("Comment {long}"), "X x", "Comment #é"];
    check(Token::lexer(&text), &expected);
    check(Lexer::<Token>::new_partial(&text), &expected[..3]);
    assert!(Token::lexer(&text).lookahead().eq(Token::lexer(&text)));
    for size in [1, 7, 5_000] {
        assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(size, &text))), expected);
        let (mut feed, mut items) = (Feed::<Token>::new(), Vec::new());
        for chunk in text.as_bytes().chunks(size) {
            feed.push(chunk);
            items.extend(drain!(feed));
        }
        assert_eq!(items, expected[..3]);
        feed.finish();
        assert_eq!(drain!(feed), expected[3..]);
    }
    let (mut list, mut text) = (TokenList::<Token>::new(&text), text);
    for (at, removed, inserted) in [(text.len(), 0, "x"), (long.len() + 2, 1, ""), (6_003, 0, "\n")] {
        text.replace_range(at..at + removed, inserted);
        list.edit(&text, at..at + removed, inserted.len());
        assert!(list.iter().map(|(item, span)| (item.clone(), span)).eq(Token::lexer(&text).spanned()));
    }
}

both! { over_bytes_it_tests_bytes:
    #[lexer(utf8 = false)]
    enum Token { #[token("#", |lex| lex.bump_while(|byte: u8| byte > 0x7F))] High }
    let expected = [r"High #\xff\xc3", "High #"];
    check(Token::lexer(b"#\xFF\xC3#"), &expected);
    assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(1, b"#\xFF\xC3#"))), expected);
}

both! { a_bad_byte_ends_the_run:
    enum Token { #[token("#", |lex| lex.bump_while(char::is_alphabetic))] Tag }
    assert_eq!(drain!(Stream::<Token, _>::new(&b"#ab\xFF"[..])), ["Tag #ab", "io InvalidData"]);
    let mut feed = Feed::<Token>::new();
    for chunk in ["#", "a", "b"] {
        feed.push(chunk);
        assert!(feed.next().is_none());
    }
    feed.push(b"\xFF");
    assert_eq!(drain!(feed), ["Tag #ab", "io InvalidData"]);
}

both! { each_call_goes_on_from_its_own_place:
    #[lexer(error(usize, |lex| { lex.bump_while(|c| c != ';'); lex.slice().len() }))]
    enum Token {
        #[token("#", |lex| {
            let mut clone = lex.clone();
            clone.bump_while(|c| c != ';');
            lex.bump_while(|c| c == 'a');
            clone.slice().len()
        })] Head(usize),
        #[token(";")] Stop,
    }
    let reads = ["#a", "a", "b", "b", "b", "b;?", "?", "?", ";"].into_iter().flat_map(|read| [Ok(read), Err(WouldBlock)]);
    let mut items = drain!(Stream::<Token, _>::new(Reads::new(reads)));
    items.retain(|item| item != "io WouldBlock");
    assert_eq!(items, ["Head(7) #aa", "Err(4) bbbb", "Stop ;", "Err(3) ???", "Stop ;"]);
}

thread_local!(static TESTS: Cell<u64> = const { Cell::new(0) });

fn is(wanted: char) -> impl Fn(char) -> bool {
    move |c| {
        TESTS.set(TESTS.get() + 1);
        c == wanted
    }
}

both! { a_feed_reads_neither_the_match_nor_a_run_for_every_chunk:
    enum Token { #[regex("a+", |lex| { lex.bump_while(is('b')); lex.bump_while(is('c')) })] Runs }
    let text = ["a", "b", "c"].map(|unit| unit.repeat(1_000)).concat() + "a";
    let work = || TESTS.get() + lexer_runtime::__private::steps();
    let (mut feed, mut items, before) = (Feed::<Token>::new(), Vec::new(), work());
    for byte in text.bytes() {
        feed.push([byte]);
        items.extend(drain!(feed));
    }
    assert_eq!(items, [format!("Runs {}", &text[..3_000])]);
    assert!(work() - before < 10 * 3_000, "{} steps", work() - before);
}
