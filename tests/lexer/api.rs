//! The part of the lexer's interface that it shares with logos.

use lexer_runtime::{Source, Span, SpannedIter};

use crate::harness::*;

both! { span_slice_remainder_and_source:
    #[lexer(skip " +")]
    enum Token { #[regex("[a-zé]+")] Word }
    let mut lexer = Lexer::<Token>::new(" né b ");
    let view = |lexer: &Lexer<'static, Token>| (lexer.span(), lexer.slice(), lexer.remainder());
    assert_eq!(view(&lexer), (0..0, "", " né b "));
    lexer.next();
    assert_eq!(view(&lexer), (1..4, "né", " b "));
    lexer.next();
    assert_eq!(view(&lexer), (5..6, "b", " "));
    assert_eq!((lexer.next(), lexer.next()), (None, None));
    assert_eq!(view(&lexer), (7..7, "", ""));
    assert_eq!(lexer.source(), " né b ");
}

both! { spanned_still_is_a_lexer:
    #[lexer(skip " ", extras = u8)]
    enum Token { #[regex("[a-z]")] Letter }
    let mut spanned: SpannedIter<Token> = Lexer::with_extras("a bc", 7).spanned();
    assert_eq!(spanned.next(), Some((Ok(Token::Letter), Span { start: 0, end: 1 })));
    spanned.bump(2);
    assert_eq!((spanned.slice(), spanned.extras), ("a b", 7));
    assert_eq!(spanned.clone().collect::<Vec<_>>(), [(Ok(Token::Letter), 3..4)]);
    assert_eq!(spanned.count(), 1);
}

both! { morph_keeps_the_span_and_carries_the_extras:
    #[lexer(extras = u8)]
    enum Token { #[regex("[a-z]+")] Word }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = u32)]
    enum Digits { #[regex("[0-9]", |lex| lex.extras)] Digit(u32) }
    let mut lexer = Token::lexer_with_extras("ab1", 7);
    lexer.next();
    assert_eq!(lexer.clone().morph::<Digits>().slice(), "ab");
    check(lexer.clone().morph::<Digits>(), &["Digit(7) 1"]);
    check(lexer.clone().morph_with_extras::<Digits>(9), &["Digit(9) 1"]);
    check(lexer.clone().morph_map_extras::<Digits, _>(|n| u32::from(n) * 2), &["Digit(14) 1"]);
    check(lexer.morph_default_extras::<Digits>(), &["Digit(0) 1"]);
}

both! { a_partial_lexer_waits_where_more_text_could_matter:
    #[lexer(skip " ", extras = u8)]
    enum Token { #[regex("[a-z]+")] Word, #[token(".")] Dot, #[token("...")] Dots, #[token(";")] Stop }
    let partial = Lexer::<Token>::new_partial;
    check(partial("ab cd"), &["Word ab"]);
    check(partial("ab;"), &["Word ab", "Stop ;"]);
    check(partial("?.."), &["Err(Unmatched) ?"]);
    check(partial("..a;"), &["Dot .", "Dot .", "Word a", "Stop ;"]);
    check(partial("ab").morph::<Token>(), &[]);
    let mut lexer = Lexer::<Token>::partial_with_extras("ab cd", 7);
    assert_eq!(lexer.by_ref().count(), 1);
    assert_eq!((lexer.span(), lexer.remainder(), lexer.extras), (3..3, "cd", 7));
}

both! { a_clone_goes_its_own_way:
    #[lexer(skip " ", extras = u32)]
    enum Token { #[regex("[a-z]+", |lex| { lex.extras += 1; lex.extras })] Word(u32) }
    let text = "word ".repeat(5_000);
    let mut lexer = Token::lexer(&text);
    lexer.nth(999);
    let mut clone = lexer.clone();
    assert_eq!(lexer.last(), Some(Ok(Token::Word(5_000))));
    assert_eq!((clone.next(), clone.span()), (Some(Ok(Token::Word(1_001))), 5_000..5_004));
    assert_eq!(clone.count(), 3_999);
}

both! { send_sync_and_debug_follow_the_extras_and_not_the_token:
    #[lexer(extras = u16, modes(Only))]
    enum Token { #[token("a")] Shared(std::rc::Rc<str>) }
    let text = "a".repeat(5_000);
    let mut lexer = Token::lexer_with_extras(&text, 4242);
    lexer.nth(2_999);
    std::thread::scope(|scope| {
        assert_eq!(scope.spawn(|| lexer.location().column).join().ok(), Some(3_000));
        let clone = lexer.clone();
        assert_eq!(scope.spawn(move || clone.count()).join().ok(), Some(2_000));
    });
    assert!(format!("{lexer:?}").contains("4242"));
}

both! { a_lexer_without_emit_pays_nothing_for_it:
    enum Token { #[token("a", |lex| lex.emit(2))] Shared(u8) }
    trait Extension { fn emit(&mut self, number: u8) -> u8; }
    impl<'s, T: Lex<'s>> Extension for Lexer<'s, T> {
        fn emit(&mut self, number: u8) -> u8 { number + 1 }
    }
    fn has_auto_traits(_: impl Send + Sync + Unpin) {}
    fn generic<T: for<'s> Lex<'s, Source = str, Extras = ()>>() -> u8 {
        let mut text = String::from("a");
        let mut lexer = T::lexer(&text);
        has_auto_traits(lexer.clone());
        let number = lexer.emit(6);
        // The lexer is still in scope, but borrows the text no longer.
        text.clear();
        number
    }
    assert_eq!((Token::lexer("a").next(), generic::<Token>()), (Some(Ok(Token::Shared(3))), 7));
    assert!(!std::mem::needs_drop::<Lexer<Token>>());
}

#[test]
fn the_source_trait() {
    assert_eq!(
        (Source::len("né"), Source::slice("né", 1..3), Source::slice("né", 1..2)),
        (3, Some("é"), None)
    );
    assert_eq!([2, 3, 4].map(|offset| Source::is_boundary("né", offset)), [false, true, false]);
    let bytes = "né".as_bytes();
    assert_eq!(
        (Source::slice(bytes, 1..2), Source::slice(bytes, 1..4)),
        (Some(&bytes[1..2]), None)
    );
    assert_eq!([2, 3, 4].map(|offset| Source::is_boundary(bytes, offset)), [true, true, false]);
}
