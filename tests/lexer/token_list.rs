//! A list of all the tokens, and edits to it. The random tests apply edits for every grammar.

use std::fmt::Debug;
use std::ops::Range;

use lexer_runtime::{Change, LexError, LexOwned, TokenList};

/// Makes an edit, and checks the list against a new one.
#[track_caller]
fn edit<T>(list: &mut TokenList<T>, text: &mut String, range: Range<usize>, new: &str) -> Change
where
    T: LexOwned<Text = str, OwnedExtras: Default + PartialEq> + PartialEq + Debug,
{
    text.replace_range(range.clone(), new);
    let change = list.edit(text, range, new.len());
    assert!(*list == TokenList::new(text), "the list differs from a new one");
    change
}

both! { items_by_index_and_by_place:
    #[lexer(skip " +")]
    enum Token { #[regex("[a-z]+")] Word, #[regex("[0-9]+")] Number(u8), #[lexer(end)] End }
    let list = TokenList::<Token>::new(" ab 12?  c ");
    assert_eq!((list.len(), list.is_empty()), (5, false));
    assert_eq!(list.get(1), Some((&Ok(Token::Number(12)), 4..6)));
    assert_eq!(list.get(2), Some((&Err(LexError::Unmatched), 6..7)));
    assert_eq!((list.get(4), list.get(5)), (Some((&Ok(Token::End), 11..11)), None));
    assert_eq!([0, 2, 3, 6, 7, 10, 11, 99].map(|offset| list.index_at(offset)), [0, 0, 1, 2, 3, 4, 5, 5]);
    let spans = |span| list.range(span).map(|(_, span)| span).collect::<Vec<_>>();
    assert_eq!(spans(2..7), [1..3, 4..6, 6..7]);
    assert_eq!(spans(7..9), []);
    assert!(list.iter().rev().map(|(_, span)| span.start).eq([11, 9, 6, 4, 1]));
}

both! { a_long_text_equals_the_lexer:
    #[lexer(skip r"\s+")]
    enum Token { #[regex(r"\p{L}+")] Word, #[regex("'[^']*'")] Text, #[regex("[0-9]+")] Number(u8) }
    let text = format!("{0}'{1}'{1}{0}", "ab é 12 999 ? ".repeat(2_000), " ".repeat(70_000));
    let list = TokenList::<Token>::new(&text);
    assert!(list.iter().map(|(item, span)| (item.clone(), span)).eq(Token::lexer(&text).spanned()));
    for (index, (item, span)) in list.iter().enumerate() {
        assert_eq!((list.index_at(span.start), list.get(index)), (index, Some((item, span))));
    }
}

both! { a_change_is_tight:
    #[lexer(skip r"\s+")]
    enum Token { #[regex("[a-z]+")] Word, #[regex("[0-9]+")] Number(u32) }
    let mut text = "one 22 ".repeat(2_000);
    let mut list = TokenList::<Token>::new(&text);
    assert_eq!(edit(&mut list, &mut text, 7_001..7_001, " "), Change { removed: 2_000..2_001, inserted: 2_000..2_002 });
    assert_eq!(edit(&mut list, &mut text, 4..5, "3"), Change { removed: 1..2, inserted: 1..2 });
    assert_eq!(edit(&mut list, &mut text, 7..7, " "), Change { removed: 2..2, inserted: 2..2 });
    let len = text.len();
    assert_eq!(edit(&mut list, &mut text, 0..len, ""), Change { removed: 0..4_001, inserted: 0..0 });
    assert!(list.is_empty());
}

both! { an_edit_reaches_back_as_far_as_a_scan_read:
    #[lexer(skip r"\s+")]
    enum Token {
        #[regex(r"/\*(?s:.)*?\*/")] Comment,
        #[regex("[/*;>]")] Sign,
        #[regex("[a-z]+")] Word,
        #[token("#", followed_by = "[^;]*;")] Directive,
        #[token("<", |lex| lex.bump_until(">"))] Tag,
        #[token("%", |lex| lex.remainder().ends_with('!'))] Peeks,
    }
    for (open, close, count) in [("/*", "*/", 1), ("#", ";", 3_002), ("<", ">", 1), ("%", "!", 3_002)] {
        let mut text = format!("{open} {}", "word\n".repeat(3_000));
        let (mut list, len) = (TokenList::<Token>::new(&text), text.len());
        assert_eq!(edit(&mut list, &mut text, len..len, close).removed.start, 0);
        assert!(list.len() == count && list.get(0).unwrap().0.is_ok());
        assert_eq!(edit(&mut list, &mut text, len..len + close.len(), "").removed.start, 0);
    }
}

both! { and_on_as_far_as_modes_extras_and_places_differ:
    #[lexer(modes(Code, Text), extras = Vec<String>, skip(r"\s+", mode = _))]
    enum Token {
        #[token("'", push = Text)] #[token("'", mode = Text, pop)] Quote,
        #[regex("[a-z]+", mode = Text)] Quoted,
        #[regex("[a-z]+", |lex| lex.extras.iter().any(|name| name == lex.slice()))] Declared,
        #[regex("=(?<name>[a-z]+)", |lex, name| lex.extras.push(name.into()))] Declaration,
        #[token("@", |lex| lex.location().line)] Line(usize),
    }
    let mut text = format!("=a {} @", "a\n".repeat(3_000));
    let mut list = TokenList::<Token>::new(&text);
    assert_eq!(edit(&mut list, &mut text, 3..3, "\n").inserted.end, 3_002);
    assert_eq!(list.get(3_001).unwrap().0, &Ok(Token::Line(3_002)));
    edit(&mut list, &mut text, 1..2, "b");
    assert_eq!(list.get(3_000).unwrap().0, &Err(LexError::Rejected));
    edit(&mut list, &mut text, 0..0, "'");
    assert_eq!(list.get(3_000).unwrap().0, &Ok(Token::Quoted));
}

both! { a_byte_order_mark_comes_and_goes:
    enum Token { #[regex("^a")] First, #[regex("[a-z]", priority = 1)] Letter }
    let mut text = "a".repeat(300);
    let mut list = TokenList::<Token>::new(&text);
    edit(&mut list, &mut text, 0..0, "\u{FEFF}");
    assert_eq!(list.get(0), Some((&Ok(Token::First), 3..4)));
    edit(&mut list, &mut text, 0..0, "b");
    assert_eq!(list.get(2), Some((&Ok(Token::Letter), 4..5)));
}

both! { bad_arguments_panic_and_change_nothing:
    enum Token { #[regex("[aé]")] Letter, #[token("!", |_| -> bool { panic!("a callback") })] Panics }
    let mut list = TokenList::<Token>::new("aéa");
    let before = list.clone();
    let backwards = Range { start: 3, end: 1 };
    for (text, range, inserted, words) in [
        ("aéaa", 5..5, 1, "outside"),
        ("aéa", backwards, 0, "outside"),
        ("aéaa", 4..4, 2, "add up"),
        ("aéa", 0..0, usize::MAX, "add up"),
        ("aéa", 2..2, 0, "inside a character"),
        ("aéa!", 4..4, 1, "a callback"),
    ] {
        let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| list.edit(text, range, inserted))).expect_err(text);
        let message = panic.downcast_ref::<String>().map_or_else(|| *panic.downcast_ref::<&str>().unwrap(), String::as_str);
        assert!(message.contains(words), "{message}");
        assert_eq!(list, before);
    }
}

both! { bytes_and_given_extras:
    #[lexer(utf8 = false, extras = u8)]
    enum Token { #[regex(b"[\x80-\xFF]", |lex| lex.extras)] High(u8) }
    let mut list = TokenList::<Token>::with_extras(b"\x80", 7);
    list.edit(b"\xFF\x80", 0..0, 1);
    assert!(list.iter().eq([(&Ok(Token::High(7)), 0..1), (&Ok(Token::High(7)), 1..2)]));
}
