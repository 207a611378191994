//! `preceded_by` and `not_preceded_by`.

use lexer_runtime::Stream;

use crate::harness::*;

/// Checks `text` in a lexer, in streams with small reads, in a feed and in a token list.
macro_rules! everywhere {
    ($text:expr, $expected:expr) => {{
        let (text, expected): (&str, &[&str]) = ($text, $expected);
        check(Token::lexer(text), expected);
        for size in [1, 2, 5] {
            let mut stream = lexer_runtime::Stream::<Token, _>::new(Reads::of(size, text));
            assert_eq!(drain!(stream), expected, "reads of {size}");
        }
        let (mut feed, mut fed) = (lexer_runtime::Feed::<Token>::new(), Vec::new());
        for byte in text.bytes().map(Some).chain([None]) {
            match byte {
                Some(byte) => feed.push([byte]),
                None => feed.finish(),
            }
            fed.extend(drain!(feed));
        }
        assert_eq!(fed, expected, "fed");
        let list = lexer_runtime::TokenList::<Token>::new(text);
        let listed = list.iter().map(|(item, span)| show(item.as_ref(), &text[span]));
        assert_eq!(listed.collect::<Vec<_>>(), expected, "listed");
    }};
}
pub(crate) use everywhere;

both! { a_keyword_after_a_dot_is_a_name:
    #[lexer(skip " +")]
    enum Token {
        #[token("type", not_preceded_by = r"\. ?")] Type,
        #[token("let")] Let,
        #[regex("[a-z]+")] Name,
        #[token(".")] Dot,
    }
    everywhere!("type a.type types", &["Type type", "Name a", "Dot .", "Name type", "Name types"]);
    everywhere!(". type.let", &["Dot .", "Name type", "Dot .", "Let let"]);
    everywhere!(".  type", &["Dot .", "Type type"]);
}

both! { a_shorter_match_takes_over:
    #[lexer(skip " +")]
    enum Token {
        #[regex("[+-][0-9]+", not_preceded_by = "[0-9] {0,3}")] Signed,
        #[regex("[0-9]+")] Number,
        #[regex("[+*-]")] Sign,
    }
    everywhere!("+1 -2*-3", &["Signed +1", "Sign -", "Number 2", "Sign *", "Signed -3"]);
}

both! { both_conditions_and_look_ahead:
    enum Token {
        #[token("x", preceded_by = "[ab]", not_preceded_by = "ab", followed_by = "!")] Special,
        #[regex("[a-z!]")] Plain,
    }
    everywhere!("ax!", &["Plain a", "Special x", "Plain !"]);
    everywhere!("bx!", &["Plain b", "Special x", "Plain !"]);
    everywhere!("abx!", &["Plain a", "Plain b", "Plain x", "Plain !"]);
    everywhere!("ax", &["Plain a", "Plain x"]);
    everywhere!("x!", &["Plain x", "Plain !"]);
}

both! { ranks_as_look_ahead_does:
    #[lexer(skip "[ .,]")]
    enum Token {
        #[regex("[a-z]+")] Plain,
        #[regex("[a-z]+", preceded_by = r"\.")] First,
        #[regex("[a-z]+", preceded_by = "[.,]")] Second,
        #[regex("[a-z]+", followed_by = ",")] Third,
        #[token("z")] Literal,
        #[regex("y", priority = 3)] Higher,
    }
    everywhere!("a .b,c d,.z.y", &["Plain a", "First b", "Second c", "Third d", "Literal z", "Higher y"]);
}

both! { anchors_in_the_condition:
    #[lexer(skip r"[ \n]")]
    enum Token {
        #[token("#", preceded_by = "(?m)^ {0,2}")] Heading,
        #[token("#", preceded_by = r"\bé")] AfterWord,
        #[regex(r"[#é\w]")] Other,
    }
    everywhere!("  # #\n#\n   #", &["Heading #", "Other #", "Heading #", "Other #"]);
    everywhere!("é#яé#", &["Other é", "AfterWord #", "Other я", "Other é", "Other #"]);
}

both! { a_skipped_byte_order_mark_is_not_seen:
    enum Token {
        #[token("b", preceded_by = r"\Aaa")] Third,
        #[token("a", not_preceded_by = "(?s).")] First,
        #[regex("[ab]")] Other,
    }
    everywhere!("\u{FEFF}aab", &["First a", "Other a", "Third b"]);
    let mut lexer = Token::lexer("\u{FEFF}aab");
    lexer.seek(5);
    check(lexer, &["Third b"]);
}

both! { skips_modes_and_case:
    #[lexer(modes(Outer, Inner), skip(" ", preceded_by = ",", mode = _))]
    enum Token {
        #[regex("[a-zA-Z,]", mode = _)] Letter,
        #[token("q", ignore(case), preceded_by = "k", switch = Inner)] Enter,
        #[token("q", preceded_by = "Q", mode = Inner, switch = Outer)] Leave,
    }
    everywhere!("KQq, q ", &["Letter K", "Enter Q", "Leave q", "Letter ,", "Letter q", "Err(Unmatched)  "]);
}

both! { an_error_ends_where_a_condition_holds:
    #[lexer(unmatched = gap)]
    enum Token {
        #[regex("[0-9]+", preceded_by = "No\\. ")] Number,
        #[lexer(fallback)] Text,
    }
    everywhere!("1 No. 23 No.4", &["Text 1 No. ", "Number 23", "Text  No.4"]);
}

both! { bytes_that_are_not_text:
    #[lexer(utf8 = false)]
    enum Token {
        #[token(b"\x00", preceded_by = b"\xFF\x80?")] Stuffed,
        #[regex(b"(?s).")] Byte,
    }
    let expected = ["Byte \\xff", "Byte \\x80", "Stuffed \0", "Byte \\x80", "Byte \0"];
    check(Token::lexer(b"\xFF\x80\x00\x80\x00"), &expected);
}

both! { a_unicode_word_boundary_among_bytes:
    #[lexer(utf8 = false)]
    enum Token {
        #[token("!", preceded_by = r"(?s-u:.)\ba[^ ]{0,40}")] AfterWord,
        #[regex(b"(?s).")] Byte,
    }
    let last = |text: &[u8]| Token::lexer(text).last();
    assert_eq!(last("→aé!".as_bytes()), Some(Ok(Token::AfterWord)));
    assert_eq!(last("яaé!".as_bytes()), Some(Ok(Token::Byte)));
    assert_eq!(last(b"b\x8Fa!"), Some(Ok(Token::AfterWord)));
}

both! { text_that_was_bumped_or_sought_over_counts:
    enum Token {
        #[token("(", |lex| lex.bump(1))] Pair,
        #[token("x", preceded_by = "!")] After,
        #[token("x")] Plain,
    }
    everywhere!("(!x(?x", &["Pair (!", "After x", "Pair (?", "Plain x"]);
    let mut lexer = Token::lexer("?!x");
    lexer.seek(2);
    check(lexer, &["After x"]);
}

both! { a_partial_lexer_waits_only_for_the_token:
    enum Token {
        #[token("ab", preceded_by = r"\.")] Member,
        #[regex("[a.]")] Other,
    }
    check(Lexer::<Token>::new_partial("a.a"), &["Other a", "Other ."]);
    check(Lexer::<Token>::new_partial("aa"), &["Other a", "Other a"]);
    check(Lexer::<Token>::new_partial(".ab"), &["Other .", "Member ab"]);
}

both! { the_longest_condition_survives_a_sliding_buffer:
    #[lexer(skip "[🌲🌳]")]
    enum Token {
        #[token("x", preceded_by = r"\B🌳🌲{63}")] Far,
        #[token("x")] Near,
    }
    let unit = format!("🌳{0}x🌳🌲{0}x🌲", "🌲".repeat(63));
    let text = unit.repeat(300);
    for size in [1, 259, 4_000] {
        let mut stream = Stream::<Token, _>::new(Reads::of(size, &text));
        assert_eq!(drain!(stream), ["Far x", "Near x"].repeat(300));
    }
}

both! { an_edit_changes_the_tokens_that_look_back_at_it:
    enum Token {
        #[token("x", preceded_by = "!🌲{63}")] Far,
        #[regex("[x!?🌲]")] Other,
    }
    // The edit falls at each place among the points from which a list can lex again.
    for before in 0..130 {
        let mut text = format!("{}?{}x{}", "?".repeat(before), "🌲".repeat(63), "?".repeat(130));
        let mut list = lexer_runtime::TokenList::<Token>::new(&text);
        for (mark, expected) in [("!", Token::Far), ("?", Token::Other)] {
            text.replace_range(before..=before, mark);
            list.edit(&text, before..before + 1, 1);
            assert_eq!(list.iter().nth(before + 64).unwrap().0, &Ok(expected), "at {before}");
        }
    }
}

/// Checks that twice as much more text takes little more than twice as many more steps. The first
/// bytes are left out, because a stream drops and counts no text until its buffer has grown.
#[cfg(debug_assertions)]
macro_rules! linear {
    ($($unit:expr),+) => {$(
        for consumer in ["lexer", "stream", "feed", "list"] {
            let steps @ [small, medium, large] = [4_000, 8_000, 16_000].map(|len| {
                let (text, before) = ($unit.repeat(len / $unit.len()), lexer_runtime::__private::steps());
                match consumer {
                    "lexer" => Token::lexer(&text).for_each(drop),
                    "stream" => {
                        let stream = lexer_runtime::Stream::<Token, _>::new(Reads::of(1, &text));
                        stream.for_each(|item| assert!(item.is_ok()));
                    }
                    "feed" => {
                        let mut feed = lexer_runtime::Feed::<Token>::new();
                        for byte in text.bytes() {
                            feed.push([byte]);
                            while feed.next().is_some() {}
                        }
                        feed.finish();
                        while feed.next().is_some() {}
                    }
                    _ => drop(lexer_runtime::TokenList::<Token>::new(&text)),
                }
                lexer_runtime::__private::steps() - before
            });
            let is_linear = small > 2_000 && 8 * (large - medium) <= 17 * (medium - small);
            assert!(is_linear, "{consumer}: {steps:?} on {:?}", $unit);
        }
    )+};
}
#[cfg(debug_assertions)]
pub(crate) use linear;

#[cfg(debug_assertions)]
both! { hostile_text_stays_linear:
    #[lexer(unmatched = gap)]
    enum Token {
        #[regex("[ab]")] Letter,
        #[regex("[ab]+!", preceded_by = "a")] AfterA,
        #[regex("[ab]+;", not_preceded_by = "a")] NotAfterA,
        #[regex("c+!", preceded_by = "x")] NeverAllowed,
        #[token("c")] C,
        #[regex("d+!", preceded_by = "x.{0,63}|d")] InAGap,
    }
    linear!("a", "b", "ab", "aab", "c", "d", "xd");
}
