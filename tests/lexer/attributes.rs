//! The ways to spell options and patterns, `display`, and what generated code needs in scope.

use crate::harness::*;

both! { words_may_be_quoted:
    #[lexer(unmatched = "char", bom = "keep")]
    enum Token { #[token("abc")] Word }
    check(Token::lexer("\u{FEFF}ab"), &["Err(Unmatched) \u{FEFF}", "Err(UnexpectedEnd) a", "Err(Unmatched) b"]);
}

#[test]
fn the_back_end_may_be_quoted_or_left_out() {
    #[derive(Lexer, Debug)]
    #[lexer(backend = "direct")]
    enum Direct {
        #[token("a")]
        A,
    }
    #[derive(Lexer, Debug)]
    #[lexer(backend = "table")]
    enum Table {
        #[token("a")]
        A,
    }
    #[derive(Lexer, Debug)]
    enum Either {
        #[token("a")]
        A,
    }
    check(Direct::lexer("a"), &["A a"]);
    check(Table::lexer("a"), &["A a"]);
    check(Either::lexer("a"), &["A a"]);
}

both! { options_that_change_no_token:
    #[lexer(state_limit = 100_000, allow(unreachable), utf8 = true,)]
    enum Token {
        #[regex("#.*", allow_greedy = true)] Comment,
        #[regex("[a-z]+", priority = 50)] Word,
        #[token("while")] While,
    }
    check(Token::lexer("while# a"), &["Word while", "Comment # a"]);
}

both! { a_skip_takes_rule_options:
    #[lexer(skip("rem", priority = 9, ignore(case)), skip " ")]
    enum Token { #[regex("[a-zA-Z]{3,}")] Word }
    check(Token::lexer("REM remark"), &["Word remark"]);
}

both! { concatenated_patterns:
    #[lexer(skip concat!(" ", "+"))]
    enum Token { #[token(concat!("v", 1, '.', true))] Version, #[regex(concat!("[a-c]", concat!(r"\d", "+"),))] Cell }
    check(Token::lexer("v1.true  b12"), &["Version v1.true", "Cell b12"]);
}

macro_rules! generated {
    ($keyword:literal, $digits:expr, $space:tt, $callback:expr, $field:ty, $priority:literal) => {
        both! { patterns_from_a_macro:
            #[lexer(skip $space, subpattern digits = $digits)]
            enum Token {
                #[token($keyword, priority = $priority)] Keyword,
                #[regex($digits, $callback)] Number($field),
                #[regex(concat!($keyword, $digits, r"\.(?&digits)"))] Both,
            }
            check(Token::lexer("no 12 no1.2"), &["Keyword no", "Number(12) 12", "Both no1.2"]);
        }
    };
}
generated!("no", "[0-9]+", " ", |lex| lex.slice().parse(), u8, 7);

both! { other_attributes_and_variants_are_left_alone:
    #[repr(u8)]
    enum Token {
        /// Documented.
        #[token("a")] A = 7,
        #[cfg(any())] #[token("b")] Absent,
        #[cfg_attr(all(), token("c"))] r#Box,
        Synthetic,
    }
    check(Token::lexer("abc"), &["A a", "Err(Unmatched) b", "Box c"]);
    assert_eq!(Token::Synthetic as u8, 9);
}

both! { display:
    #[lexer(display)]
    enum Token<'s> {
        #[token("{")] Open,
        #[token("let")] #[lexer(name = "a binding")] Let,
        #[token("&&")] #[token("and")] And,
        #[regex("[0-9]+")] Number,
        #[regex("[a-z]+")] #[lexer(name = "identifier")] Name(&'s str),
        #[lexer(end, name = "end of input")] Eof,
    }
    let names: Vec<_> = Token::lexer("{let&&1x").flatten().map(|token| token.to_string()).collect();
    assert_eq!(names, ["{", "a binding", "And", "Number", "identifier", "end of input"]);
}

mod facade {
    pub use lexer_runtime as runtime;
}

both! { the_runtime_under_another_path:
    #[lexer(crate = crate::attributes::facade::runtime)]
    enum Token { #[token("a")] A }
    check(Token::lexer("a"), &["A a"]);
}

/// No prelude, and the names that generated code might reach for mean something else.
#[no_implicit_prelude]
#[forbid(unsafe_code)]
mod hostile_scope {
    macro_rules! hostile {
        ($backend:ident) => {
            #[allow(dead_code, non_camel_case_types)]
            mod $backend {
                struct Lexer;
                struct Option;
                struct Result;
                struct Some;
                struct None;
                struct Ok;
                struct Err;
                mod core {}
                mod lexer_runtime {}

                fn state<T>(_: T) -> bool {
                    true
                }

                #[derive(::lexer_runtime::Lexer, ::core::fmt::Debug)]
                #[lexer(backend = $backend, display, modes(Main), skip " +")]
                enum Token {
                    #[token("if", state)]
                    Source,
                    #[regex(r"\p{L}+", not_followed_by = ":")]
                    Extras,
                    #[token("(", push = Main)]
                    Error,
                    #[lexer(end)]
                    Eof,
                }

                #[::core::prelude::v1::test]
                fn lexes() {
                    let expected = ["Source if", "Extras é", "Error (", "Eof "];
                    crate::harness::check(Token::lexer("if é("), &expected);
                }
            }
        };
    }
    hostile!(direct);
    hostile!(table);
}
