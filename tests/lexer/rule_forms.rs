//! Options that stand for a whole grammar, and shorter ways to write a rule.

use lexer_runtime::{ModeStack, Stream};

use crate::harness::*;

both! { a_gap_reaches_to_the_next_token_and_hides_none:
    #[lexer(unmatched = gap)]
    enum Token<'s> {
        #[regex("@[0-9]+")] Mention,
        #[regex(r"\[[^\]\n]+\]")] Link,
        #[lexer(fallback)] Text(&'s str),
    }
    use Token::*;
    assert!(Token::lexer("é [b @@12 c\n[x]@").flatten().eq([Text("é [b @"), Mention, Text(" c\n"), Link, Text("@")]));
}

both! { a_gap_without_a_fallback_is_an_error:
    #[lexer(unmatched = gap)]
    enum Token { #[token("abc")] Long, #[token("b;")] Short }
    let expected = ["Err(Unmatched) ?a", "Short b;", "Long abc", "Err(UnexpectedEnd) ?a"];
    check(Token::lexer("?ab;abc?a"), &expected);
    assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(1, "?ab;abc?a"))), expected);
}

both! { case_for_every_rule:
    #[lexer(ignore(case), skip "x")]
    enum Token { #[token("ask")] Ask, #[regex("é+")] Accents, #[regex("(?-i)b")] Exact }
    check(Token::lexer("AſKXÉébB"), &["Ask AſK", "Accents Éé", "Exact b", "Err(Unmatched) B"]);
}

both! { ascii_case_for_every_rule:
    #[lexer(ignore(ascii_case), unmatched = char)]
    enum Token { #[token("s")] S, #[regex("[k-m]é")] Pair, #[regex("(?-i)b")] Exact }
    check(Token::lexer("SſKébB"), &["S S", "Err(Unmatched) ſ", "Pair Ké", "Exact b", "Err(Unmatched) B"]);
}

both! { a_rule_in_every_mode:
    #[lexer(modes(A, B, C), skip(" ", mode = _))]
    enum Token { #[token("b", switch = B)] #[token("c", mode = B, switch = C)] Next, #[token(";", mode = _)] Stop }
    check(Token::lexer("; b ; c ;"), &["Stop ;", "Next b", "Stop ;", "Next c", "Stop ;"]);
}

both! { a_pop_returns_to_the_mode_switched_to:
    #[lexer(modes(Before, Inside, After))]
    enum Token {
        #[token("(", mode(Before, Inside), switch = After, push = Inside)] Open,
        #[token(")", mode = Inside, pop)] Close,
        #[token("!", mode = After)] Done,
    }
    check(Token::lexer("!()!"), &["Err(Unmatched) !", "Open (", "Close )", "Done !"]);
    let text = "(".repeat(256);
    let mut lexer = Token::lexer(&text);
    assert_eq!(lexer.by_ref().last(), Some(Err(lexer_runtime::LexError::TooDeep)));
    assert_eq!((lexer.mode(), lexer.mode_depth()), (TokenMode::Inside, 255));
}

both! { stringify_in_patterns:
    enum Token { #[token(stringify!(while))] While, #[regex(concat!(stringify!(r), "[0-9]+"))] Register }
    check(Token::lexer("whiler12"), &["While while", "Register r12"]);
}

both! { any_span_can_be_located:
    #[lexer(skip r"\s")]
    enum Token { #[regex("'[^']*'")] Text }
    let text = "\n 'é\n a\\q'";
    let (mut lexer, mut stream) = (Token::lexer(text), Stream::<Token, _>::new(Reads::of(1, text)));
    assert!(lexer.next().is_some() && stream.next().is_some());
    for error in [lexer.locate_span(8..10, "bad escape"), stream.locate_span(8..10, "bad escape")] {
        assert_eq!((error.to_string(), error.span()), (r"3:3: bad escape at `\q`".into(), 8..10));
    }
    assert_eq!(lexer.locate_span(0..1, "earlier").location().line, 1);
    assert!(panics(|| _ = lexer.locate_span(8..12, "outside")));
}

both! { the_mode_stack_is_a_value:
    #[lexer(modes(Code, Text))]
    enum Token { #[token("'", mode = _, push = Text)] Open, #[token(")", mode = Text, pop)] Close }
    let (mut first, mut second) = (Token::lexer("''"), Token::lexer("))"));
    assert_eq!(first.by_ref().count(), 2);
    let modes = first.modes();
    assert!(modes.iter().eq([TokenMode::Code, TokenMode::Text, TokenMode::Text]));
    assert_eq!(format!("{modes:?}"), "[Code, Text, Text]");
    second.set_modes(&modes);
    assert!(second.by_ref().eq([Ok(Token::Close), Ok(Token::Close)]));
    let distinct = std::collections::HashSet::from([modes, second.modes(), ModeStack::default()]);
    assert_eq!(distinct.len(), 2);
}

both! { a_comment_in_a_pattern_uses_no_subpattern:
    #[lexer(subpattern digit = "[0-9]")]
    enum Token { #[regex("(?x) (?&digit)+ # not (?&letter)\n \\#(?&digit)")] Number }
    check(Token::lexer("12#3"), &["Number 12#3"]);
}

both! { a_negated_property_value:
    enum Token { #[regex(r"\p{sc!=Greek}")] Other }
    check(Token::lexer("aλ"), &["Other a", "Err(Unmatched) λ"]);
}
