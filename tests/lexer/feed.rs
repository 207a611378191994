//! Input that is pushed in pieces.

use std::io::ErrorKind;

use lexer_runtime::{Feed, Stream};

use crate::harness::*;

both! { tokens_come_as_soon_as_they_are_complete:
    #[lexer(skip r"\s")]
    enum Token { #[regex(r"\p{L}+")] Word(String), #[token(";")] Stop, #[lexer(end)] End }
    let mut feed = Feed::<Token>::new();
    assert!(feed.next().is_none());
    feed.push(b"a;\nn\xC3");
    assert_eq!(drain!(feed), ["Word(\"a\") a", "Stop ;"]);
    feed.push(b"\xA9 ?x");
    assert_eq!(feed.next().unwrap().unwrap(), Ok(Token::Word("né".into())));
    assert_eq!((feed.span(), feed.location().to_string()), (3..6, "2:1".into()));
    assert_eq!(feed.next().unwrap().unwrap().unwrap_err().to_string(), "2:4: unexpected `?`");
    assert!(feed.next().is_none());
    feed.finish();
    assert_eq!(drain!(feed), ["Word(\"x\") x", "End "]);
    assert!(panics(|| feed.push("more")));
}

both! { a_callback_that_runs_out_is_undone:
    #[lexer(extras = Vec<usize>, modes(Only))]
    enum Token {
        #[token("<", |lex| { lex.extras.push(1); lex.push_mode(TokenMode::Only); lex.bump_until(">") })] Tag,
        #[token("#", |lex| { lex.extras.push(2); lex.bump(2); lex.slice()[1..3].to_owned() })] Counted(String),
    }
    let (mut feed, mut items) = (Feed::<Token>::with_extras(vec![0]), Vec::new());
    for byte in "<ab>#é<".bytes() {
        feed.push([byte]);
        items.extend(drain!(feed));
    }
    assert_eq!((&feed.extras()[..], feed.mode_depth()), (&[0, 1, 2][..], 1));
    feed.finish();
    items.extend(drain!(feed));
    assert_eq!(items, ["Tag <ab>", "Counted(\"é\") #é", "Err(Rejected) <"]);
}

both! { invalid_input_and_the_limit_end_it:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] Word }
    for text in [&b"ab \xFF cd "[..], b"ab abcdefghijklmnop cd "] {
        let mut feed = Feed::<Token>::new().with_token_limit(8);
        feed.push(text);
        assert_eq!(feed.next().unwrap().unwrap(), Ok(Token::Word));
        assert_eq!(feed.next().unwrap().unwrap_err().kind(), ErrorKind::InvalidData);
        feed.push("ef ");
        assert!(feed.next().is_none());
    }
}

both! { modes_can_be_set_between_pushes:
    #[lexer(modes(A, B))]
    enum Token { #[regex("x+")] InA, #[token("x", mode = B)] InB }
    let mut feed = Feed::<Token>::new();
    feed.push("x");
    assert!(feed.next().is_none());
    assert!(feed.push_mode(TokenMode::B));
    assert_eq!(drain!(feed), ["InB x"]);
    let mut stream = Stream::<Token, _>::new("x".as_bytes());
    stream.set_modes(&feed.modes());
    assert_eq!((drain!(stream), stream.mode_depth()), (vec!["InB x".to_owned()], 1));
}

both! { auto_traits:
    #[lexer(extras = Vec<u8>)]
    enum Token { #[token("a")] A }
    fn is_plain_data<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    is_plain_data::<Feed<Token>>();
    is_plain_data::<Stream<Token, &[u8]>>();
    is_plain_data::<Lexer<Token>>();
    is_plain_data::<lexer_runtime::TokenList<Token>>();
    let mut feed = Feed::<Token>::new();
    feed.push("a");
    assert_eq!(std::thread::spawn(move || drain!(feed)).join().unwrap(), ["A a"]);
}

both! { a_clone_that_runs_out_among_errors_leaves_no_trace:
    #[lexer(unmatched = gap, skip " ")]
    enum Token { #[token(":", |lex| lex.clone().next().is_some())] Peeks, #[token("a")] A }
    let mut feed = Feed::<Token>::new();
    feed.push(": ?");
    assert!(feed.next().is_none());
    feed.push("?a");
    assert_eq!(drain!(feed), ["Peeks :", "Err(Unmatched) ??", "A a"]);
}

both! { the_bytes_that_are_left_can_be_taken_out:
    enum Token { #[regex("[A-Z]+\n")] Line }
    let body = [b"AB\xC3\xFF".as_slice(), &[7; 100_000]].concat();
    for len in [0, 2, 3, 4, body.len()] {
        let mut feed = Feed::<Token>::new();
        feed.push([b"GO\n", &body[..len]].concat());
        assert_eq!(feed.next().unwrap().unwrap(), Ok(Token::Line));
        // Bytes that begin an undecided token are left too.
        assert!(len > 3 || feed.next().is_none());
        assert_eq!(feed.into_remainder(), body[..len]);
    }
}
