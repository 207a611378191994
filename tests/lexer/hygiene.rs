//! Generated code beside the user's names and lints.

#![deny(unused_parens)]

macro_rules! beside_lower_case_names {
    ($name:ident $(, $backend:ident)?) => {
        #[allow(dead_code, non_camel_case_types, non_upper_case_globals)]
        mod $name {
            use Token::*;

            const source: u8 = 0;
            const action: u8 = 0;
            const lexer: u8 = 0;
            const offset: u8 = 0;
            const state: u8 = 0;
            const byte: u8 = 0;
            const marks: u8 = 0;
            const value: u8 = 0;
            const f: u8 = 0;
            const extras: u8 = 0;
            const formatter: u8 = 0;

            #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
            #[lexer(display, modes(A, B), skip r"\s+" $(, backend = $backend)?)]
            enum Token {
                #[token("start")] start,
                #[token("(", push = B)] #[token(")", mode = B, pop)] mode,
                #[regex(r"\p{L}+")] text,
                #[regex(r"[0-9]+(\.[0-9]+)?", followed_by = ";")] from,
                #[regex("=(?<n>[0-9]+)(?<u>k)?")] size { n: u8, u: Option<char> },
                #[token(";", |lex| ((lex.span().start, 1)))] pair((usize, u8)),
                #[lexer(end)] end,
            }

            #[test]
            fn runs() {
                let expected = [start, text, mode, mode, from, pair((14, 1)), size { n: 2, u: None }, end];
                assert!(Token::lexer("start é ()1.5;=2").flatten().eq(expected));
            }
        }
    };
}

beside_lower_case_names!(direct, direct);
beside_lower_case_names!(table, table);
beside_lower_case_names!(default);
