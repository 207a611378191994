//! A stream gives the tokens of the whole text, however that is split into reads.

use std::io::ErrorKind::WouldBlock;

use lexer_runtime::Stream;

use crate::harness::*;

const READ_SIZES: [usize; 6] = [1, 2, 3, 7, 4096, usize::MAX];

both! { tokens_spans_and_locations:
    #[lexer(skip r"\s+")]
    enum Token {
        #[regex(r"\p{L}+")] Word(String),
        #[regex("(?mR)^#")] Directive,
        #[regex(r"[0-9]+\.", not_followed_by = r"\.")] Real,
        #[regex(r"[0-9]+|\.\.|🌲")] Other,
        #[lexer(end)] Eof,
    }
    let text = "\u{FEFF}# né\r\n🌲 7..8.\r#\n #";
    for size in READ_SIZES {
        let mut stream = Stream::<Token, _>::new(Reads::of(size, text));
        let mut items = Vec::new();
        while let Some(item) = stream.next() {
            let item = item.expect("no I/O error").map_or_else(|error| error.to_string(), |token| format!("{token:?}"));
            assert_eq!(stream.slice(), &text[stream.span()]);
            items.push(format!("{} {} {item}", stream.location(), stream.utf16_column()));
        }
        assert_eq!(items, [
            "1:1 1 Directive", "1:3 3 Word(\"né\")",
            "2:1 1 Other", "2:3 4 Other", "2:4 5 Other", "2:6 7 Real",
            "3:1 1 Directive",
            "4:2 2 4:2: unexpected `#`", "4:3 3 Eof",
        ]);
        assert!(stream.next().is_none());
    }
    assert_eq!(drain!(Stream::<Token, _>::new(std::io::empty())), ["Eof "]);
}

both! { offsets_and_anchors_outlast_the_buffer:
    #[lexer(skip r"\s")]
    enum Token {
        #[regex(r"\Aé+", priority = 9)] First,
        #[regex("é+", |lex| (lex.span().start, lex.location().line))] Word((usize, usize)),
    }
    let text = format!("{}\r\n", "é".repeat(49)).repeat(4_000);
    for size in [100, 101, usize::MAX] {
        let tokens: Vec<_> = Stream::<Token, _>::new(Reads::of(size, &text)).flatten().flatten().collect();
        let words = (1..4_000).map(|line| Token::Word((100 * line, line + 1)));
        assert!(tokens.into_iter().eq([Token::First].into_iter().chain(words)));
    }
}

both! { a_complete_token_does_not_wait:
    #[lexer(skip " +")]
    enum Token {
        #[regex("[a-z]+")] Word,
        #[regex("[;\n]")] Stop,
        #[regex("'[^']*'")] Text,
        #[token("<", |lex| lex.bump_until(">"))] Tag,
        #[token("#", followed_by = ";")] Hash,
        #[token("%", |lex| lex.remainder().starts_with('a'))] Peeks,
    }
    let before_blocking = |text| {
        let items = drain!(Stream::<Token, _>::new(Reads::new([Ok(text), Err(WouldBlock)])));
        items.into_iter().take_while(|item| item != "io WouldBlock").collect::<Vec<_>>()
    };
    assert_eq!(before_blocking(";"), ["Stop ;"]);
    assert_eq!(before_blocking("a\n"), ["Word a", "Stop \n"]);
    assert_eq!(before_blocking("ab cd"), ["Word ab"]);
    assert_eq!(before_blocking("'a'"), ["Text 'a'"]);
    assert_eq!(before_blocking("<a>"), ["Tag <a>"]);
    assert_eq!(before_blocking("#;"), ["Hash #", "Stop ;"]);
    assert_eq!(before_blocking("?"), ["Err(Unmatched) ?"]);
    assert_eq!(before_blocking("%a\n"), ["Peeks %", "Word a", "Stop \n"]);
}

both! { a_callback_that_waits_takes_effect_once:
    #[lexer(extras = Vec<usize>, modes(Only))]
    #[lexer(skip("<", |lex| { lex.extras.push(1); lex.bump_until("-->") }))]
    enum Token {
        #[token("/*", |lex| { lex.extras.push(2); lex.push_mode(TokenMode::Only); lex.bump_nested("/*", "*/") })] Note,
        #[regex("[a-z]+", |lex| lex.extras.push(3))] Word,
    }
    for size in READ_SIZES {
        let mut stream = Stream::<Token, _>::with_extras(Reads::of(size, "ab<- --->/*/*é*/*/cd/* *"), vec![0]);
        assert_eq!(drain!(stream), ["Word ab", "Note /*/*é*/*/", "Word cd", "Err(Rejected) /* *"]);
        assert_eq!((&stream.extras()[..], stream.mode_depth()), (&[0, 3, 1, 2, 3, 2][..], 2));
    }
}

both! { the_remainder_holds_the_rest_of_the_line:
    #[lexer(skip r"\n")]
    enum Token { #[token("#", |lex| lex.bump(lex.remainder().find('\n').unwrap_or(lex.remainder().len())))] Comment }
    let long = format!("#{}", "é".repeat(2_000));
    for size in READ_SIZES {
        let items = drain!(Stream::<Token, _>::new(Reads::of(size, format!("# a\n{long}\n# last"))));
        assert_eq!(items, ["Comment # a", &format!("Comment {long}"), "Comment # last"]);
    }
}

both! { control_from_the_parser:
    #[lexer(modes(A, B), extras = u8)]
    enum Token { #[token("x")] InA, #[token("x", |lex| lex.extras, mode = B)] InB(u8) }
    let mut stream = Stream::<Token, _>::new("xxxx".as_bytes());
    let next = |stream: &mut Stream<Token, _>| stream.next()?.ok()?.ok();
    assert_eq!(next(&mut stream), Some(Token::InA));
    assert!(stream.push_mode(TokenMode::B));
    *stream.extras_mut() = 7;
    assert_eq!((next(&mut stream), stream.mode()), (Some(Token::InB(7)), TokenMode::B));
    assert_eq!(stream.pop_mode(), Some(TokenMode::B));
    assert_eq!(next(&mut stream), Some(Token::InA));
    assert_eq!(stream.locate("misplaced").to_string(), "1:3: misplaced at `x`");
    stream.set_mode(TokenMode::B);
    assert_eq!(next(&mut stream), Some(Token::InB(7)));
}

both! { giving_back_is_bounded_here_too:
    enum Token { #[token("ab", |lex| lex.truncate(0))] Again }
    for size in READ_SIZES {
        assert_eq!(Stream::<Token, _>::new(Reads::of(size, "abab")).take(1_000).count(), 2 * 257);
    }
}

/// Extras that own memory, and count how often they are cloned.
#[derive(Default)]
struct Log {
    words: Vec<usize>,
    clones: std::rc::Rc<std::cell::Cell<usize>>,
}

impl Clone for Log {
    fn clone(&self) -> Log {
        self.clones.set(self.clones.get() + 1);
        Log { words: self.words.clone(), clones: self.clones.clone() }
    }
}

both! { large_extras_are_not_cloned_for_every_token:
    #[lexer(skip r"\s", extras = Log)]
    enum Token {
        #[regex("[a-z]+", |lex| lex.extras.words.push(lex.span().start))] Word,
        #[regex("[0-9]+", |lex| { lex.extras.words.push(lex.span().start); lex.remainder().starts_with('\n') })] Last,
    }
    let text = "ab 12\n".repeat(20_000);
    let mut stream = Stream::<Token, _>::new(Reads::of(1_001, &text));
    assert!(stream.all(|item| item.unwrap().is_ok()));
    assert!(stream.extras().words.iter().copied().eq((0..text.len()).step_by(3)));
    assert!(stream.extras().clones.get() < 1_000, "{} clones", stream.extras().clones.get());
}

both! { a_callback_may_first_look_ahead_late:
    #[lexer(skip " ", extras = Log)]
    enum Token { #[regex("[a<]", |lex| lex.slice() == "a" || lex.extras.words.is_empty() && lex.bump_until(">"))] Sign }
    let lex = |count| {
        let text = "a".repeat(count) + "<  >";
        drain!(Stream::<Token, _>::new(Reads::of(1, text))).split_off(count)
    };
    assert_eq!(lex(200), ["Sign <  >"]);
    assert_eq!(lex(300), ["Sign <  >"]);
}

both! { a_callback_never_sees_the_end_of_the_buffer:
    enum Token {
        #[token("#", |lex| lex.bump(lex.remainder().find('\n').unwrap() + 1))] Line,
        #[token("<", |lex| assert!(lex.bump_until(">")))] Tag,
        #[regex("[0-9]:", |lex| lex.bump(lex.slice()[..1].parse().unwrap()))] Counted,
    }
    for size in 1..8 {
        let items = drain!(Stream::<Token, _>::new(Reads::of(size, "# a\n<b\nc>5:d\nées")));
        assert_eq!(items, ["Line # a\n", "Tag <b\nc>", "Counted 5:d\née", "Err(Unmatched) s"]);
    }
    assert!(panics(|| drop(Stream::<Token, _>::new(Reads::of(1, "5:abcd")).next())));
}

both! { a_callback_that_spares_the_extras_needs_no_copy:
    #[lexer(skip " ", extras = Log)]
    enum Token { #[regex("[a<]", |lex| lex.slice() == "a" || lex.bump_until(">"))] Sign }
    let mut stream = Stream::<Token, _>::new(Reads::of(1, "a".repeat(300) + "<  >"));
    assert_eq!(drain!(stream).split_off(300), ["Sign <  >"]);
    assert!(stream.extras().clones.get() <= 1);
}

both! { a_callback_can_peek_with_a_clone:
    #[lexer(skip " ", extras = Vec<usize>)]
    enum Token {
        #[token("a", |lex| { lex.extras.push(lex.span().start); lex.clone().next() == Some(Ok(Token::Open)) })] Call,
        #[regex(r"\(+")] Open,
    }
    let mut stream = Stream::<Token, _>::new(Reads::of(1_501, "a ( ".repeat(1_000)));
    assert!(stream.all(|item| item.unwrap().is_ok()));
    assert!(stream.extras().iter().copied().eq((0..4_000).step_by(4)));
}

both! { a_run_of_errors_ends_as_soon_as_a_token_begins:
    #[lexer(unmatched = run, skip r"\s+")]
    enum Token { #[token("a")] A }
    let reads = Reads::new([Ok("a??\n"), Err(std::io::ErrorKind::WouldBlock)]);
    assert_eq!(drain!(Stream::<Token, _>::new(reads)), ["A a", "Err(Unmatched) ??", "io WouldBlock"]);
}
