//! Peeking at tokens.

use lexer_runtime::LexError;

both! { peeking_leaves_the_current_token_alone:
    #[lexer(skip r"\s")]
    enum Token<'s> { #[regex("[a-z]+")] Word(&'s str) }
    let mut tokens = Token::lexer("one\n? three").lookahead();
    assert_eq!(tokens.peek(), Some(&Ok(Token::Word("one"))));
    assert_eq!(tokens.next(), Some(Ok(Token::Word("one"))));
    assert_eq!(tokens.peek_nth(1), Some(&Ok(Token::Word("three"))));
    assert_eq!(tokens.peek_nth(2), None);
    assert_eq!(tokens.peek_nth(0), Some(&Err(LexError::Unmatched)));
    assert_eq!(tokens.peek_span(), Some(4..5));
    assert_eq!((tokens.span(), tokens.slice(), tokens.location().line), (0..3, "one", 1));

    assert_eq!(tokens.next(), Some(Err(LexError::Unmatched)));
    assert_eq!(tokens.locate(LexError::Unmatched).to_string(), "2:1: unexpected `?`");
    assert_eq!((tokens.next(), tokens.slice()), (Some(Ok(Token::Word("three"))), "three"));
    assert_eq!((tokens.peek_span(), tokens.next()), (None, None));
}

both! { each_callback_runs_once_however_far_one_peeks:
    #[lexer(extras = usize)]
    enum Token { #[token("a", |lex| { lex.extras += 1; lex.extras })] Nth(usize), #[lexer(end)] Eof }
    let text = "a".repeat(3_000);
    let mut tokens = Token::lexer(&text).lookahead();
    for count in 1..=2_900 {
        let distance = count * 7 % 100;
        assert_eq!(tokens.peek_nth(distance), Some(&Ok(Token::Nth(count + distance))));
        assert_eq!((tokens.next(), tokens.span()), (Some(Ok(Token::Nth(count))), count - 1..count));
    }
    assert_eq!(tokens.peek_nth(usize::MAX), None);
    assert_eq!(*tokens.extras(), 3_000);
    assert_eq!(tokens.last(), Some(Ok(Token::Eof)));
}

both! { it_takes_over_in_mid_text_and_lexes_no_further_than_asked:
    #[lexer(extras = u8)]
    enum Token { #[regex("[a-z]", |lex| lex.extras)] Letter(u8) }
    let mut lexer = Token::lexer("abc");
    lexer.next();
    let mut tokens = lexer.lookahead();
    assert_eq!(tokens.slice(), "a");
    tokens.peek();
    *tokens.extras_mut() = 7;
    assert_eq!(tokens.collect::<Vec<_>>(), [Ok(Token::Letter(0)), Ok(Token::Letter(7))]);
}

both! { next_if_takes_only_a_token_that_fits:
    enum Token { #[token("a")] A, #[token("b")] B }
    let mut tokens = Token::lexer("ab?").lookahead();
    assert_eq!(tokens.next_if(|token| *token == Token::B), None);
    assert_eq!((tokens.next_if(|token| *token == Token::A), tokens.span()), (Some(Token::A), 0..1));
    assert_eq!([(); 2].map(|()| tokens.next_if(|_| true)), [Some(Token::B), None]);
    assert_eq!(tokens.next(), Some(Err(LexError::Unmatched)));
}

both! { next_if_takes_only_a_wanted_token:
    enum Token { #[token("a")] A, #[token("b")] B }
    let mut tokens = Token::lexer("ab?").lookahead();
    assert_eq!(tokens.next_if(|token| *token == Token::B), None);
    assert_eq!(tokens.next_if(|token| *token == Token::A), Some(Token::A));
    assert_eq!((tokens.next_if(|_| true), tokens.span()), (Some(Token::B), 1..2));
    assert_eq!(tokens.next_if(|_| true), None);
    assert_eq!(tokens.next(), Some(Err(LexError::Unmatched)));
}

both! { an_error_can_point_at_the_next_token:
    #[lexer(modes(Outer, Inner), skip r"\s")]
    #[lexer(allow(unreachable))]
    enum Token { #[token("a")] A, #[token("(", push = TokenMode::Inner)] Open }
    let mut tokens = Token::lexer("a\n (").lookahead();
    tokens.next();
    assert_eq!(tokens.locate_next("expected `=`").to_string(), "2:2: expected `=` at `(`");
    assert_eq!((tokens.slice(), tokens.next()), ("a", Some(Ok(Token::Open))));
    assert_eq!(tokens.locate_next("expected `)`").to_string(), "2:3: expected `)`");
    assert_eq!((tokens.lexer().mode(), tokens.lexer().mode_depth()), (TokenMode::Inner, 1));
}
