//! The grammars of this package's library, which compile under its restrictions, also run.

macro_rules! runs {
    ($($backend:ident),*) => {$(
        #[test]
        fn $backend() {
            use lexer_compile_tests::$backend::{Empty, Entry, Packet, Program, Single};

            let mut lexer = Program::lexer("SELECT é /* /**/ */ to: 1.5 @abd \"a b\" ?");
            let tokens: Vec<_> = lexer.by_ref().map(|token| token.unwrap().to_string()).collect();
            assert_eq!(
                tokens.join(", "),
                "Keyword, Name, Label, a mistake, Number, Tangle, \", Text, \", a mistake, End"
            );
            assert_eq!(lexer.extras, 1);

            let packets: Vec<_> = Packet::lexer(b"\x80\xFFab").collect();
            assert!(matches!(packets[..], [Ok(Packet::High(2)), Err(2)]));
            assert!(matches!(lexer_runtime::Lexer::new("a").next(), Some(Ok(Single::A))));
            let entries: Vec<_> = Entry::lexer("k=1 <xx>").collect();
            assert!(matches!(entries[..], [Ok(Entry::Pair { key: "k", value: Some(1) }), Err(_), Ok(Entry::Split(1, 1)), Ok(Entry::Last)]));
            assert!(matches!(Empty::lexer("a").next(), Some(Err(0))));
        }
    )*};
}

runs!(direct, table, default);

/// Not in the library, where a type in lower case would break the lints.
#[expect(dead_code, non_camel_case_types)]
mod primitives_shadowed {
    struct u8;
    struct u16;
    struct u32;
    struct u64;
    struct usize;
    struct bool;
    struct str;
    struct char;

    macro_rules! grammar {
        ($name:ident $(, $backend:ident)?) => {
            #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
            #[lexer(display, modes(Code, Text), skip " +" $(, backend = $backend)?)]
            enum $name {
                #[token("if", mode = _)]
                If,
                #[regex(r"\p{L}+")]
                Name,
                #[regex(r"[0-9]+(\.[0-9]+)?", switch = Text)]
                Number,
            }
        };
    }

    grammar!(Direct, direct);
    grammar!(Table, table);
    grammar!(Chosen);

    #[test]
    fn runs() {
        assert!(Direct::lexer("if é").eq([Ok(Direct::If), Ok(Direct::Name)]));
        assert!(Table::lexer("if é").eq([Ok(Table::If), Ok(Table::Name)]));
        assert!(Chosen::lexer("if é").eq([Ok(Chosen::If), Ok(Chosen::Name)]));
    }
}

#[test]
fn the_keywords_of_later_editions_are_names_in_the_first() {
    let grammar = |backend| {
        format!(
            r#"#[allow(non_camel_case_types)]
            pub mod {backend} {{
                #[derive(::lexer_runtime::Lexer)]
                #[lexer(backend = {backend})]
                pub enum Token {{
                    #[token("a")] dyn,
                    #[regex("(?<async>[0-9])")] Digit {{ async: u8 }},
                    #[token("b", |_| {{ let try = 1; try }})] One(u8),
                }}
            }}"#
        )
    };
    let source = format!("extern crate lexer_runtime; {} {}", grammar("direct"), grammar("table"));
    let scratch = crate::scratch::Scratch::new("first_edition").in_edition("2015");
    assert_eq!(scratch.check(&source), Ok(String::new()));
}
