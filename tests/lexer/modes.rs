//! Start conditions and their stack.

use lexer_runtime::{LexError, Skip};

use crate::harness::*;

both! { error_inside_a_mode:
    #[lexer(modes(Main, List))]
    enum Token {
        #[token("[", push = List)] Open,
        #[regex("[0-9]+", mode = List)] Number,
        #[token("]", mode = List, pop)] Close,
    }
    check(Token::lexer("[?4]4"), &["Open [", "Err(Unmatched) ?", "Number 4", "Close ]", "Err(Unmatched) 4"]);
    let mut lexer = Token::lexer("[4");
    assert_eq!(lexer.by_ref().count(), 2);
    assert_eq!((lexer.mode(), lexer.mode_depth()), (TokenMode::List, 1));
}

both! { nested_interpolation:
    #[lexer(modes(Code, Text), skip " ", skip("~", mode(Code, Text)))]
    enum Token {
        #[regex("[a-z]+")] Name,
        #[token("'", push = Text)] Open,
        #[token("'", mode = Text, pop)] Close,
        #[regex("[a-z ]+", mode = Text)] Chars,
        #[token("{", mode(Code, Text), push = Code)] Enter,
        #[token("}", pop)] Leave,
    }
    check(Token::lexer("a~ ' b~{ 'c' }' d"),
        &["Name a", "Open '", "Chars  b", "Enter {", "Open '", "Chars c", "Close '", "Leave }", "Close '", "Name d"]);
}

both! { switch_leaves_the_stack_and_pop_needs_one:
    #[lexer(modes(A, B), skip("/", switch = B))]
    enum Token {
        #[token("?", |lex| (lex.mode(), lex.mode_depth()), mode(A, B))] In((TokenMode, usize)),
        #[token("(", |_| Skip, mode(A, B), push = A)]
        #[token(")", |_| Skip, mode(A, B), pop)]
        Bracket,
    }
    check(Token::lexer(")?/)?(?/?)?"), &["In((A, 0)) ?", "In((B, 0)) ?", "In((A, 1)) ?", "In((B, 1)) ?", "In((B, 0)) ?"]);
}

both! { the_change_follows_a_callback_that_succeeds:
    #[lexer(modes(A, B))]
    enum Token {
        #[token("y", |lex| lex.mode(), mode(A, B), push = B)] Yes(TokenMode),
        #[token("n", |_| false, push = B)] No,
    }
    check(Token::lexer("nnyy"), &["Err(Rejected) n", "Err(Rejected) n", "Yes(A) y", "Yes(B) y"]);
}

both! { control_from_the_parser:
    #[lexer(modes(Operand, Operator))]
    enum Token { #[regex("/[a-z]*/")] Regex, #[token("/", mode = Operator)] Divide }
    let mut lexer = Token::lexer("//");
    assert_eq!((lexer.mode(), lexer.pop_mode()), (TokenMode::Operand, None));
    assert!(lexer.push_mode(TokenMode::Operator));
    let mut clone = lexer.clone();
    check(lexer.clone(), &["Divide /", "Divide /"]);
    assert_eq!(lexer.pop_mode(), Some(TokenMode::Operator));
    check(lexer, &["Regex //"]);

    let morphed = clone.clone().morph::<Token>();
    assert_eq!((morphed.mode(), morphed.mode_depth()), (TokenMode::Operand, 0));
    clone.set_mode(TokenMode::Operand);
    assert_eq!((clone.mode(), clone.mode_depth()), (TokenMode::Operand, 1));
}

both! { a_callback_may_change_the_mode:
    #[lexer(modes(A, B))]
    enum Token {
        #[token("x", |lex| lex.set_mode(TokenMode::B))] First,
        #[token("x", |lex| lex.set_mode(TokenMode::A), mode = B)] Second,
    }
    check(Token::lexer(&"x".repeat(10_000)), &["First x", "Second x"].repeat(5_000));
}

both! { the_stack_holds_255_modes:
    #[lexer(modes(Round, Square))]
    enum Token {
        #[token("(", mode(Round, Square), push = Round)] #[token("[", mode(Round, Square), push = Square)] Open,
        #[token(")", pop)] #[token("]", mode = Square, pop)] Close,
    }
    let text = format!("{}[{}", "[((".repeat(85), "))]".repeat(85));
    let mut lexer = Token::lexer(&text);
    assert!(lexer.by_ref().take(255).all(|item| item == Ok(Token::Open)));
    assert_eq!((lexer.next(), lexer.slice()), (Some(Err(LexError::TooDeep)), "["));
    assert!(!lexer.push_mode(TokenMode::Square));
    assert_eq!((lexer.mode(), lexer.mode_depth()), (TokenMode::Round, 255));
    assert_eq!(lexer.by_ref().filter(|item| *item == Ok(Token::Close)).count(), 255);
    assert_eq!(lexer.mode_depth(), 0);
}
