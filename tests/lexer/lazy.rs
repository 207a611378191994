//! Lazy parts beside look-ahead, and at the end of a rule.

use lexer_runtime::Stream;

use crate::harness::*;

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
