//! Lazy parts in a choice, beside look-ahead, and at the end of a rule.

use lexer_runtime::Stream;

use crate::harness::*;

both! { a_match_that_passes_no_lazy_part_competes_by_length:
    #[lexer(skip " ")]
    enum Token {
        #[regex(r"-|->|--\[.*?\]")] Dash,
        #[regex(r"\{.*?\}|\+|\+\+")] Plus,
        #[regex(r"@(?:<.*?>)?(?:a|ab)")] At,
        #[token("b")] B,
    }
    let text = "-> - --[a] ++ {}{} @ab @<>ab";
    let expected = ["Dash ->", "Dash -", "Dash --[a]", "Plus ++", "Plus {}", "Plus {}", "At @ab", "At @<>a", "B b"];
    check(Token::lexer(text), &expected);
    assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(1, text))), expected);
}

both! { a_match_through_a_lazy_part_ends_the_branches_after_it:
    #[lexer(allow(unreachable))]
    enum Token {
        #[regex(r"\(.*?\)|\(.*")] Round,
        #[regex("``|`.*?`")] Quoted,
        #[regex("=|=[a-z]*?;")] Longer,
        #[regex("#(?:a*?|b)*;?")] Hash,
        #[token("b")] B,
    }
    check(Token::lexer("(a)```b`=b;=#b(b"), &["Round (a)", "Quoted ``", "Quoted `b`", "Longer =b;", "Longer =", "Hash #", "B b", "Round (b"]);
}

both! { only_a_lazy_match_whose_look_ahead_holds_ends_other_branches:
    enum Token {
        #[regex("a|a,a|a[bc]*?c|a[b-d,]*d", followed_by = ",")] Item,
        #[token(",")] Comma,
        #[token("d")] D,
    }
    check(Token::lexer("a,a,ac,d,acd,"), &["Item a,a", "Comma ,", "Item ac", "Comma ,", "D d", "Comma ,", "Item acd", "Comma ,"]);
}

both! { groups_are_found_in_whichever_branch_won:
    enum Token<'s> {
        #[regex("(?<short>%)|(?<long>%=+)|%=*<(?<body>.*?)>")]
        Sign { short: bool, long: Option<&'s str>, body: Option<&'s str> },
    }
    assert_eq!(Vec::from_iter(Token::lexer("%==%=<a>%").flatten()), [
        Token::Sign { short: false, long: Some("%=="), body: None },
        Token::Sign { short: false, long: None, body: Some("a") },
        Token::Sign { short: true, long: None, body: None },
    ]);
}

both! { a_lazy_part_grows_until_the_context_holds:
    enum Token {
        #[regex("//.*?", followed_by = r"\?>|\n")] Comment,
        #[regex("a+?", not_followed_by = "a")] Run,
        #[regex(r"\?>|\n|;")] Stop,
    }
    let (text, expected) = ("//a?b?>//\naaa;//é?", ["Comment //a?b", "Stop ?>", "Comment //", "Stop \n", "Run aaa", "Stop ;", "Err(UnexpectedEnd) //é?"]);
    check(Token::lexer(text), &expected);
    assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(1, text))), expected);
}

both! { and_until_an_anchor_holds:
    #[lexer(skip r"\s")]
    enum Token { #[regex(r"(?m)#.*?$")] Line, #[regex(r"@.+?\b")] Name }
    check(Token::lexer("# a b\n@ab @é"), &["Line # a b", "Name @ab", "Name @é"]);
}

both! { a_lazy_end_never_repeats:
    #[lexer(allow(unreachable))]
    enum Token { #[regex(";[a-z]*?")] Comment, #[regex("[a-z]+")] Word }
    check(Token::lexer(";ab"), &["Comment ;", "Word ab"]);
}

macro_rules! as_in_logos {
    ($($backend:ident)*) => {$(
        #[test]
        fn $backend() {
            #[derive(logos::Logos, Debug, PartialEq)]
            #[logos(backend = $backend)]
            enum Token {
                #[regex(r"//[^\r\n]*?")] Line,
                #[regex(r"#.*?\n?")] Hash,
                #[regex(r"/\*.*?\*/")] Block,
                #[regex(r"\n")] Break,
            }
            check(Token::lexer("// a\n# b\n/*c*//*d*/"), &["Line // a", "Break \n", "Hash # b\n", "Block /*c*/", "Block /*d*/"]);
        }
    )*};
}

mod under_the_logos_derive_it_is_greedy {
    use super::*;

    as_in_logos!(direct table);
}
