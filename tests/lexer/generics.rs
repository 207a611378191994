//! Enums with lifetimes and type parameters, and code that is generic over grammars.

use crate::harness::*;

both! { a_slice_outlives_its_lexer:
    enum Token<'text> { #[regex("[a-z]+", |lex| &lex.slice()[1..])] Tail(&'text str) }
    fn first(text: &str) -> Option<Token<'_>> {
        Token::lexer(text).next()?.ok()
    }
    assert_eq!(first("abc"), Some(Token::Tail("bc")));
}

both! { extras_may_borrow_the_source:
    #[lexer(extras = Vec<&'s str>, skip " ")]
    enum Token<'s> { #[regex("[a-z]+", |lex| { let word = lex.slice(); lex.extras.push(word); word })] Word(&'s str) }
    let mut lexer = Token::lexer("a bc");
    assert_eq!(lexer.by_ref().count(), 2);
    assert_eq!(lexer.extras, ["a", "bc"]);
}

both! { one_of_two_lifetimes_is_the_source:
    #[lexer(lifetime = 'text, extras = &'table [&'table str])]
    enum Token<'table, 'text> {
        #[regex("[0-9]", |lex| lex.extras.get(lex.slice().parse::<usize>().ok()?).copied())] Entry(&'table str),
        #[regex("[a-z]")] Letter(&'text str),
    }
    check(Token::lexer_with_extras("1a2", &["x", "y"]), &[r#"Entry("y") 1"#, r#"Letter("a") a"#, "Err(Rejected) 2"]);
}

both! { no_lifetime_is_the_source:
    #[lexer(lifetime = none, extras = &'s str)]
    enum Token<'s> { #[token("$", |lex| lex.extras)] Value(&'s str) }
    let token = {
        let text = String::from("$");
        Token::lexer_with_extras(&text, "kept").next()
    };
    assert_eq!(token, Some(Ok(Token::Value("kept"))));
}

both! { type_parameters:
    #[lexer(type S = &str, type N = u8)]
    enum Token<S, N> where N: Copy {
        #[regex("[a-z]+")] Word(S),
        #[regex("[0-9]+", |lex| lex.slice().parse())] Number(N),
    }
    check(Token::lexer("ab12"), &[r#"Word("ab") ab"#, "Number(12) 12"]);
}

both! { type_parameters_inside_fields:
    #[lexer(type T = &'a str)]
    enum Token<'a, T> { #[token("a")] Plain(&'a str), #[token("b", |lex| vec![lex.slice()])] Nested(Vec<T>) }
    check(Token::lexer("ab"), &[r#"Plain("a") a"#, r#"Nested(["b"]) b"#]);
}

both! { generic_code_uses_the_trait:
    #[lexer(extras = u8)]
    enum Token { #[token("a", |lex| lex.extras)] A(u8) }
    fn firsts<'s, T: Lex<'s, Extras: Default>>(text: &'s T::Source, extras: T::Extras) -> [Option<Result<T, T::Error>>; 2] {
        [T::lexer(text).next(), T::lexer_with_extras(text, extras).next()]
    }
    assert_eq!(firsts("a", 7), [Some(Ok(Token::A(0))), Some(Ok(Token::A(7)))]);
}

both! { any_lifetime_in_a_fixed_type_is_the_source:
    #[lexer(type S = &'any str)]
    enum Token<S: std::ops::Deref> where S::Target: std::fmt::Debug {
        #[token("a")] Word(S),
        #[token("b", |_| Option::None)] Never,
    }
    check(Token::lexer("ab"), &[r#"Word("a") a"#, "Err(Rejected) b"]);
}
