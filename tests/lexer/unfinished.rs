//! The option `unfinished`.

use lexer_runtime::LexError;

use crate::harness::*;

#[derive(Clone, Debug, Default, PartialEq)]
enum Problem {
    #[default]
    Other,
    Text,
    Note,
    Exponent,
}

impl From<u8> for Problem {
    fn from(_: u8) -> Self {
        Problem::Exponent
    }
}

both! { a_token_that_was_begun_is_one_error:
    #[lexer(error = Problem, skip r"\s+", skip(r"/\*(?s:.)*?\*/", unfinished = Problem::Note))]
    enum Token {
        #[regex("'[^'\n]*'", unfinished = Problem::Text)] Text,
        #[regex("[0-9]+(e-?[0-9]+)?", unfinished = 7_u8)] Number,
        #[regex("[/*e]")] Sign,
    }
    every_way!("'é' 'é\n' ", ["Text 'é'", "Err(Text) 'é", "Err(Text) ' "]);
    every_way!("1e-2 1e- 1e 1", ["Number 1e-2", "Err(Exponent) 1e-", "Err(Exponent) 1e", "Number 1"]);
    every_way!("/ ? /*/ 1 *", ["Sign /", "Err(Other) ?", "Err(Note) /*/ 1 *"]);
    // The first closer has ended the lazy search, so the text after it is no open comment.
    every_way!("/* 1 */ 2 /**/", ["Number 2"]);
    let long = format!("/*{}", "é * / ".repeat(40));
    every_way!(&format!("1 {long}"), ["Number 1", &format!("Err(Note) {long}")]);
}

both! { the_longest_wins_then_a_match_then_the_first_written:
    #[lexer(error = Problem, skip " ")]
    enum Token {
        #[regex("<a*>", unfinished = Problem::Text, priority = 1)] First,
        #[regex("<[ab]*!", unfinished = Problem::Note, priority = 9)] Second,
        #[regex("<aa", priority = 0)] Match,
        #[token("<acd")] Longer,
    }
    every_way!("<a <ab <aa <aaa", ["Err(Text) <a", "Err(Note) <ab", "Match <aa", "Err(Text) <aaa"]);
    // A rule without the option rolls back, here to an unfinished text.
    every_way!("<ac <acd", ["Err(Text) <a", "Err(Other) c", "Longer <acd"]);
}

both! { the_empty_text_is_not_unfinished:
    #[lexer(error = Problem)]
    enum Token { #[regex("(ab)*c", unfinished = Problem::Text)] Pairs }
    every_way!("", []);
    every_way!("?ab?abc", ["Err(Other) ?", "Err(Text) ab", "Err(Other) ?", "Pairs abc"]);
}

both! { unmatched_gives_the_kind_that_unmatched_text_would:
    #[lexer(skip "\n", unmatched = run)]
    enum Token { #[regex("'[^'\n]*'", unfinished = unmatched)] Text, #[token("'")] Quote }
    every_way!("'a\n'\n'b", ["Err(Unmatched) 'a", "Quote '", "Err(UnexpectedEnd) 'b"]);
    every_way!("??'a\n", ["Err(Unmatched) ??", "Err(Unmatched) 'a"]);
}

both! { unmatched_gives_the_fallback_of_the_mode:
    #[lexer(modes(Outer, Inner(includes = Outer)), skip " ")]
    enum Token {
        #[regex("<[a-z]*>", unfinished = unmatched, push = Inner)] Tag,
        #[lexer(fallback, mode = Inner)] Stray(String),
    }
    every_way!("<a <b> <c <", ["Err(Unmatched) <a", "Tag <b>", "Stray(\"<c\") <c", "Stray(\"<\") <"]);
    let mut lexer = Token::lexer("<a><b <c");
    assert_eq!((lexer.by_ref().count(), lexer.mode_depth()), (3, 1));
}

both! { only_unmatched_runs_the_error_callback:
    #[lexer(skip " ", error(String, |lex| { lex.narrow_error(0..1); format!("{:?}", lex.error_kind()) }))]
    enum Token {
        #[regex("<[a-z]*>", unfinished = unmatched)] Tag,
        #[regex("'[a-z]*'", unfinished = "open")] Text,
    }
    every_way!("<a 'b <c", ["Err(\"Unmatched\") <a", "Err(\"open\") 'b", "Err(\"UnexpectedEnd\") <c"]);
    let mut lexer = Token::lexer("<ab 'cd");
    assert_eq!([(); 2].map(|()| { lexer.next(); lexer.error_span() }), [0..1, 4..7]);
}

both! { the_error_runs_no_callback_and_leaves_the_mode_alone:
    #[lexer(error = Problem, extras = usize, modes(Outer, Inner(otherwise = pop)), skip(" ", mode = _))]
    enum Token {
        #[regex("<(?<name>[a-z]*)>", |lex, name| lex.extras += name.len(), unfinished = Problem::Text, push = Inner)] Open,
        #[token("end", unfinished = Problem::Note, mode = Inner, pop)] Close,
        #[regex("[a-z]")] Letter,
    }
    every_way!("<ab e <a> en end e", ["Err(Text) <ab", "Letter e", "Open <a>", "Err(Note) en", "Close end", "Letter e"]);
    // Only text that is not even unfinished takes the way of `otherwise`.
    every_way!("<a> ex", ["Open <a>", "Err(Note) e", "Letter x"]);
    let mut lexer = Token::lexer("<ab");
    assert_eq!((lexer.by_ref().count(), lexer.extras, lexer.mode_depth()), (1, 0, 0));
}

both! { an_unfinished_text_ends_a_gap:
    #[lexer(error = Problem, unmatched = gap)]
    enum Token { #[regex("<[a-z]*>", unfinished = Problem::Text)] Tag, #[lexer(fallback)] Words }
    every_way!("so <a> or <b, no", ["Words so ", "Tag <a>", "Words  or ", "Err(Text) <b", "Words , no"]);
}

both! { a_text_that_can_never_be_completed_is_not_unfinished:
    #[lexer(error = Problem, skip "[ \n]")]
    enum Token {
        #[regex(r"<(a+>|bb\b[a-z]|cc$c)", unfinished = Problem::Text)] Tag,
        #[regex(r"=+(?m:$)", unfinished = Problem::Note)] Rule,
        #[regex("[<a-z]")] Sign,
    }
    every_way!("<aa <b <c", ["Err(Text) <aa", "Sign <", "Sign b", "Sign <", "Sign c"]);
    every_way!("==\n== =", ["Rule ==", "Err(Note) ==", "Rule ="]);
}

both! { look_behind_must_hold_and_look_ahead_plays_no_part:
    #[lexer(error = Problem, skip " ")]
    enum Token {
        #[regex("/[a-z]+/", not_preceded_by = "[0-9]", unfinished = Problem::Text)] Pattern,
        #[regex("[a-z]+(-[a-z]+)*", followed_by = ":", unfinished = Problem::Note)] Key,
        #[regex("[a-z0-9/:]")] Sign,
    }
    every_way!("1/a /a", ["Sign 1", "Sign /", "Sign a", "Err(Text) /a"]);
    every_way!("ab: ab a-:", ["Key ab", "Sign :", "Sign a", "Sign b", "Err(Note) a-", "Sign :"]);
}

both! { keywords:
    #[lexer(error = Problem, skip " ")]
    enum Token {
        #[regex("[a-z]+:", unfinished = Problem::Text)] Label,
        #[token("if")] If,
        #[regex("[A-Z]+[0-9]")] Register,
        #[token("AB1", unfinished = Problem::Note)] Special,
    }
    every_way!("if i iff if: AB AB1 AB2", [
        "If if", "Err(Text) i", "Err(Text) iff", "Label if:", "Err(Note) AB", "Special AB1", "Register AB2",
    ]);
}

both! { over_bytes_a_part_of_a_character_can_be_unfinished:
    #[lexer(utf8 = false, error = Problem)]
    enum Token { #[regex("'é'", unfinished = Problem::Text)] Text }
    check(Token::lexer(b"'\xC3'\xC3\xA9'"), &["Err(Text) \\'\\xc3", "Text 'é'"]);
}

both! { the_value_may_name_the_enum_and_its_parameters:
    #[lexer(type T = &'s str, error = Option<&'s str>)]
    enum Token<'s, T> {
        #[regex("'[a-z]*'", unfinished = Self::OPEN)] Text(T),
        #[regex("<[a-z]*>", unfinished = None::<&'s str>)] Tag(&'s str),
    }
    impl<T> Token<'_, T> {
        const OPEN: &'static str = "open";
    }
    check(Token::lexer("'a<b"), &["Err(Some(\"open\")) 'a", "Err(None) <b"]);
}

both! { the_bare_word_is_a_callback:
    enum Token { #[token("a", unfinished)] A(usize) }
    fn unfinished(lex: &mut Lexer<Token>) -> usize {
        lex.span().end
    }
    check(Token::lexer("a"), &["A(1) a"]);
}

both! { a_stream_that_ends_early_does_not_call_the_token_unfinished:
    #[lexer(skip "\n")]
    enum Token { #[regex("'[^'\n]*'", unfinished = LexError::Rejected)] Text }
    let stream = |text: &'static [u8]| lexer_runtime::Stream::<Token, _>::new(text);
    assert_eq!(drain!(stream(b"'a\n'b\xFF'")), ["Err(Rejected) 'a", "io InvalidData"]);
    assert_eq!(drain!(stream(b"'a\n'bcdefghijklmno'").with_token_limit(8)), ["Err(Rejected) 'a", "io InvalidData"]);
}

#[test]
fn the_logos_derive_has_it_too() {
    #[derive(logos::Logos, Debug, PartialEq)]
    #[logos(skip(r"/\*[^/]*\*/", unfinished = unmatched))]
    enum Token {
        #[regex("[/*a]")]
        Sign,
        #[regex("'a*'", unfinished = ())]
        Text,
    }
    check(Lexer::<Token>::new("'a/ /*a"), &["Err(()) 'a", "Sign /", "Err(())  ", "Err(()) /*a"]);
}
