//! Moving the cursor by hand: `bump`, `bump_until`, `bump_nested`, `truncate` and `seek`.

use lexer_runtime::LexError;

use crate::harness::*;

both! { bump:
    enum Token { #[regex("[0-9]:", |lex| lex.bump(usize::from(lex.slice().as_bytes()[0] - b'0')))] Counted }
    check(Token::lexer("3:a:10:2:é"), &["Counted 3:a:1", "Counted 0:", "Counted 2:é"]);
}

both! { a_bad_move_panics_and_changes_nothing:
    enum Token { #[regex("[a-zé]+")] Word, #[token("→")] Arrow }
    let mut lexer = Token::lexer("→né→");
    lexer.nth(1);
    let moves: [fn(&mut Lexer<Token>); 9] = [
        |lexer| lexer.bump(1),
        |lexer| lexer.bump(4),
        |lexer| lexer.bump(usize::MAX),
        |lexer| lexer.truncate(2),
        |lexer| lexer.truncate(6),
        |lexer| lexer.truncate(usize::MAX),
        |lexer| lexer.seek(1),
        |lexer| lexer.seek(10),
        |lexer| lexer.seek(usize::MAX),
    ];
    for bad_move in moves {
        assert!(panics(|| bad_move(&mut lexer)));
        assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (3..6, "né", "→"));
    }
    check(lexer, &["Arrow →"]);
}

both! { lexing_goes_on_after_a_callback_panics:
    enum Token { #[token("!", |lex| lex.bump(1))] Bang, #[token("é")] Letter }
    let text = format!("{0}!{0}", "é".repeat(3_000));
    let mut lexer = Token::lexer(&text);
    assert!(panics(|| lexer.by_ref().for_each(drop)));
    assert_eq!(lexer.slice(), "!");
    assert_eq!(lexer.filter(|item| *item == Ok(Token::Letter)).count(), 3_000);
}

both! { bump_until:
    #[lexer(skip("<!--", |lex| lex.bump_until("-->")))]
    enum Token {
        #[regex("r#*\"", |lex| lex.bump_until(format!("\"{}", &lex.slice()[1..lex.slice().len() - 1])))] Raw,
        #[token("«", |lex| lex.bump_until("»"))] Quote,
    }
    check(Token::lexer(r###"r##"a"#"##r"""###), &[r###"Raw r##"a"#"##"###, r#"Raw r"""#]);
    check(Token::lexer("<!-->--->«º»"), &["Quote «º»"]);
    check(Token::lexer("«a"), &["Err(Rejected) «a"]);
    check(Token::lexer("<!-- --"), &["Err(Rejected) <!-- --"]);
}

both! { bump_nested:
    #[lexer(skip("\\(", |lex| lex.bump_nested("(", ")")))]
    enum Token { #[token("/*", |lex| lex.bump_nested("/*", "*/"))] Comment, #[regex("[a-z]")] Letter }
    check(Token::lexer("/* /* é */ /**/ */a(b(c)())d"), &["Comment /* /* é */ /**/ */", "Letter a", "Letter d"]);
    check(Token::lexer("/*/*/*/a"), &["Err(Rejected) /*/*/*/a"]);
    check(Token::lexer("/*/**/*/a"), &["Comment /*/**/*/", "Letter a"]);
}

both! { terminators_may_be_bytes:
    #[lexer(utf8 = false)]
    enum Token {
        #[token("s", |lex| lex.bump_until(b"\xFF"))] Text,
        #[token(b"\x80", |lex| lex.bump_nested([0x80], [0x81]))] List,
    }
    check(Token::lexer(b"sa\xFF\x80\x80\x81\x81"), &[r"Text sa\xff", r"List \x80\x80\x81\x81"]);
}

both! { a_terminator_never_splits_a_character:
    enum Token { #[token("a")] A }
    let searches: [fn(&mut Lexer<Token>) -> bool; 2] = [|lexer| lexer.bump_until(b"\xC3"), |lexer| lexer.bump_nested("(", b"\xC3")];
    for search in searches {
        let mut lexer = Token::lexer("aéa");
        lexer.next();
        // Whether it refuses or searches on, the span must stay whole.
        panics(|| _ = search(&mut lexer));
        assert!(lexer.source().is_char_boundary(lexer.span().end));
    }
}

both! { truncate:
    #[lexer(skip(" +-", |lex| lex.truncate(1)))]
    enum Token { #[regex(r"[0-9]+\.\.", |lex| lex.truncate(lex.slice().len() - 2))] From, #[token("..")] Upto, #[token("-")] Minus }
    check(Token::lexer("12..  -"), &["From 12", "Upto ..", "Minus -"]);
    let mut lexer = Token::lexer("...");
    lexer.next();
    lexer.truncate(1);
    assert_eq!(lexer.slice(), ".");
    check(lexer, &["Upto .."]);
}

both! { a_token_may_be_given_back_whole:
    #[lexer(extras = u8)]
    enum Token { #[token(";", |lex| if lex.extras > 0 { lex.extras -= 1; lex.truncate(0); })] Close }
    check(Token::lexer_with_extras(";", 2), &["Close ", "Close ", "Close ;"]);
}

both! { but_not_for_ever:
    #[lexer(skip("-", |lex| lex.truncate(0)))]
    enum Token { #[token("ab", |lex| lex.truncate(0))] Again, #[token("!", |lex| { lex.truncate(0); false })] Refused, #[token("c")] C }
    let once = [vec!["Again "; 256], vec!["Err(Rejected) ab"]].concat();
    check(Token::lexer("ababc"), &[&once[..], &once, &["C c"]].concat());
    check(Token::lexer("-c"), &["Err(Rejected) -", "C c"]);
    let items: Vec<_> = Token::lexer("!c").take(1_000).collect();
    assert_eq!(items[items.len() - 2..], [Err(LexError::Rejected), Ok(Token::C)]);
}

both! { seek:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] Word }
    let mut lexer = Token::lexer("one two");
    lexer.seek(5);
    assert_eq!((lexer.span(), lexer.remainder()), (5..5, "wo"));
    check(lexer.clone(), &["Word wo"]);
    lexer.seek(7);
    assert_eq!(lexer.next(), None);
    lexer.seek(0);
    check(lexer, &["Word one", "Word two"]);
}

both! { seek_forgets_what_a_rollback_learnt:
    enum Token { #[token("a")] A, #[regex("a+b")] Closed, #[token(";")] Stop }
    let text = format!("{0}b{0};", "a".repeat(500));
    let mut lexer = Token::lexer(&text);
    assert_eq!(lexer.nth(10), Some(Ok(Token::A)));
    lexer.seek(3);
    assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Token::Closed)), 3..501));
}
