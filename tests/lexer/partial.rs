//! Callbacks of a partial lexer that run out of text.

use lexer_runtime::LexError;

use crate::harness::*;

both! { a_clone_that_runs_out_holds_the_token_back:
    #[lexer(skip " +")]
    enum Token {
        #[token("p", |lex| lex.clone().next().is_some())] Peeks,
        #[token("l", |lex| lex.clone().lookahead().peek_nth(1).is_some())] LooksAhead,
        #[token("s", |lex| lex.clone().bump_until(";"))] Searches,
        #[token("b", |lex| lex.clone().try_bump(3))] Bumps,
        #[token("w", |lex| lex.clone().bump_while(|c| c != ';'))] Passes,
        #[token("m", |lex| lex.clone().morph::<Other>().next().is_some())] Morphs,
        #[token("c", |lex| { let first = lex.clone(); [first.clone(), first][0].next().is_some() })] ClonesTwice,
        #[token("r", |lex| { let mut other = lex.clone().morph::<Other>(); other.next(); *lex = other.morph(); })] Replaces,
        #[token("t", |lex| std::thread::scope(|scope| {
            let mut clone = lex.clone();
            scope.spawn(move || clone.next().is_some()).join().unwrap()
        }))] Sends,
        #[regex("[0-9]+")] Number,
        #[token(";")] Stop,
    }
    #[derive(Lexer)]
    enum Other { #[regex("[ 0-9]*;")] Rest }
    for opener in "plsbwmcrt".chars() {
        let whole = format!("{opener} 1; 2");
        for len in 1..=3 {
            let mut lexer = Lexer::<Token>::new_partial(&whole[..len]);
            assert_eq!((lexer.next(), lexer.span()), (None, 0..0), "{:?}", &whole[..len]);
        }
        let first = Lexer::<Token>::new_partial(&whole).next();
        assert!(matches!(first, Some(Ok(_))) && first == Token::lexer(&whole).next(), "{whole:?}");
    }
    // The callback that runs out is that of a token which is being peeked at.
    check(Lexer::<Token>::new_partial("pps 1"), &[]);
    check(Lexer::<Token>::new_partial("pp;p"), &["Peeks p", "Peeks p", "Stop ;"]);
}

both! { other_lexers_that_run_out_hold_nothing_back:
    enum Token {
        #[token("p", |lex| lex.clone().next().is_some())] Peeks,
        #[token("n", |_| Lexer::<Token>::new_partial("p").next().is_none())] Nests,
        #[token(";")] Stop,
    }
    std::thread::scope(|scope| {
        for _ in 0..8 {
            scope.spawn(|| (0..2_000).for_each(|_| {
                check(Lexer::<Token>::new_partial("np;p"), &["Nests n", "Peeks p", "Stop ;"]);
            }));
        }
    });
}

both! { a_run_that_is_undone_leaves_no_error:
    #[lexer(skip " ")]
    enum Token { #[token("<", |lex| { lex.narrow_error(0..1); lex.bump_until(">") })] Tag }
    let mut lexer = Lexer::<Token>::new_partial(" ? <a");
    assert_eq!((lexer.next(), lexer.next()), (Some(Err(LexError::Unmatched)), None));
    assert_eq!((lexer.error_kind(), lexer.error_span()), (LexError::Unmatched, 1..2));
}
