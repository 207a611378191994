//! The `Logos` spelling, and the defaults that it keeps.

macro_rules! on {
    ($backend:ident) => {
        mod $backend {
            use logos::{Lexer, Logos};

            use crate::harness::check;

            #[derive(Logos, Debug, PartialEq)]
            #[logos(backend = $backend, extras = usize, subpattern digit = "[0-9]")]
            #[logos(skip " +", skip(r"\n", |lex| lex.extras += 1))]
            enum Token<'s> {
                #[token("fn", ignore(case))]
                Function,
                #[regex("[a-z]+")]
                Name(&'s str),
                #[regex("(?&digit)+", number)]
                Number(u8),
                #[regex("#.*", logos::skip, allow_greedy = true)]
                Comment,
            }

            fn number<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<u8> {
                lex.slice().parse().ok()
            }

            #[test]
            fn the_error_type_is_unit() {
                check(
                    Token::lexer("FN a 7 256? # b"),
                    &["Function FN", r#"Name("a") a"#, "Number(7) 7", "Err(()) 256", "Err(()) ?"],
                );
            }

            #[test]
            fn a_byte_order_mark_is_kept() {
                check(Token::lexer("\u{FEFF}fn"), &["Err(()) \u{FEFF}", "Function fn"]);
            }

            #[test]
            fn the_trait_has_both_names() {
                let mut lexer: Lexer<Token> = <Token as logos::Lex>::lexer_with_extras("\n\nfn", 1);
                let item: Option<Result<_, <Token as Logos>::Error>> = lexer.next();
                assert_eq!((item, lexer.extras), (Some(Ok(Token::Function)), 3));
            }

            #[test]
            #[deny(deprecated)]
            fn no_inherent_function_and_no_warning_is_generated() {
                #[derive(Logos, Debug)]
                #[logos(backend = $backend)]
                enum Hidden {
                    #[regex("[a-z]+", priority = 50)]
                    Word,
                    #[token("while")]
                    While,
                }
                impl Hidden {
                    fn lexer() -> Lexer<'static, Self> {
                        Lexer::new("while")
                    }
                }
                check(Hidden::lexer(), &["Word while"]);
            }

            #[test]
            #[allow(deprecated)]
            fn range_is_the_old_name_of_span() {
                #[derive(Logos)]
                #[logos(backend = $backend, skip " ")]
                enum Letter {
                    #[token("a")]
                    A,
                }
                let mut lexer = Letter::lexer(" a");
                assert!(Letter::lex(&mut lexer).is_some());
                assert_eq!(lexer.range(), 1..2);
            }

            #[test]
            fn the_new_options_are_there_too() {
                #[derive(Logos, Debug)]
                #[logos(backend = $backend, bom = skip, error = logos::LexError, modes(Out, In))]
                enum Modal {
                    #[token("<", push = In)]
                    Open,
                    #[regex(".*?>", mode = In, pop)]
                    Rest,
                    #[logos(end)]
                    Eof,
                }
                check(
                    Modal::lexer("\u{FEFF}<a>>"),
                    &["Open <", "Rest a>", "Err(Unmatched) >", "Eof "],
                );
            }
        }
    };
}
on!(direct);
on!(table);

macro_rules! older_versions {
    ($name:ident, $backend:ident) => {
        #[test]
        fn $name() {
            use logos::Logos;

            use crate::harness::check;

            #[derive(Logos, Debug, PartialEq)]
            #[logos(backend = $backend, source = [u8])]
            enum Declared {
                #[token("a")]
                A,
            }
            check(Declared::lexer(b"a\xFF"), &["A a", r"Err(()) \xff"]);

            #[derive(Logos, Debug, PartialEq)]
            #[logos(backend = $backend)]
            enum Inferred {
                #[token(b"\xCA\xFE")]
                Magic,
                #[regex(b"[\x80-\x8F]+")]
                High,
            }
            check(Inferred::lexer(b"\xCA\xFE\x80"), &[r"Magic \xca\xfe", r"High \x80"]);

            #[derive(Logos, Debug, PartialEq)]
            #[logos(backend = $backend, skip " *")]
            enum Nullable {
                #[regex("[0-9]*")]
                Digits,
            }
            check(Nullable::lexer("12  3x"), &["Digits 12", "Digits 3", "Err(()) x"]);
        }
    };
}
older_versions!(code_for_older_versions_direct, direct);
older_versions!(code_for_older_versions_table, table);
