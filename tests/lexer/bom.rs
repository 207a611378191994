//! `bom = strip`. The other two values are tested with the rest of matching.

use crate::harness::*;

both! { a_rule_never_sees_the_first_mark:
    #[lexer(bom = strip, skip ",")]
    enum Token { #[regex("[^,]+")] Cell }
    every_way!("\u{FEFF}", []);
    every_way!("\u{FEFF}a,\u{FEFF}b", ["Cell a", "Cell \u{FEFF}b"]);
    every_way!("\u{FEFF}\u{FEFF}", ["Cell \u{FEFF}"]);
    // These start as the mark does.
    every_way!("\u{FEFE}a", ["Cell \u{FEFE}a"]);
    every_way!("\u{F000}", ["Cell \u{F000}"]);

    let mut lexer = Token::lexer("\u{FEFF}a");
    lexer.next();
    assert_eq!((lexer.span(), lexer.location().column), (3..4, 1));
}

both! { the_text_starts_after_the_mark:
    #[lexer(bom = strip)]
    enum Token {
        #[regex(r"\A#")] First,
        #[token("!", not_preceded_by = "(?s:.)")] Alone,
        #[regex("(?s:.)", priority = 0)] Any,
    }
    every_way!("\u{FEFF}##", ["First #", "Any #"]);
    every_way!("\u{FEFF}!!", ["Alone !", "Any !"]);
    let mut lexer = Token::lexer("\u{FEFF}#");
    lexer.seek(3);
    check(lexer, &["First #"]);
}

both! { the_mark_is_no_part_of_a_gap_and_leaves_no_mode:
    #[lexer(bom = strip, unmatched = gap, modes(Head(otherwise = Body), Body))]
    enum Token { #[token("#")] Title, #[token("*", mode = Body)] Star, #[lexer(fallback)] Text }
    every_way!("\u{FEFF}#a*", ["Title #", "Text a", "Star *"]);
    every_way!("\u{FEFF}a#", ["Text a#"]);
}

both! { over_bytes_only_a_whole_mark_is_stripped:
    #[lexer(bom = strip, utf8 = false)]
    enum Token { #[regex(b"(?s:.)")] Byte }
    for (text, expected) in [(&b"\xEF\xBB\xBFa"[..], &["Byte a"][..]), (b"\xEF\xBB", &["Byte \\xef", "Byte \\xbb"])] {
        check(Token::lexer(text), expected);
        assert_eq!(drain!(lexer_runtime::Stream::<Token, _>::new(Reads::of(1, text))), expected);
    }
}
