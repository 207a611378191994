//! Several tokens from one match.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use lexer_runtime::__private::steps;
use lexer_runtime::{Feed, Filter, LexError, LexOwned, Skip, Span, Stream, TokenList};

use crate::harness::*;

trait Subject:
    LexOwned<Text = str, OwnedExtras: Default + PartialEq> + Clone + PartialEq + Debug
{
}

impl<T> Subject for T where
    T: LexOwned<Text = str, OwnedExtras: Default + PartialEq> + Clone + PartialEq + Debug
{
}

/// An item, and all that its driver tells of it.
macro_rules! view {
    ($item:expr, $driver:expr) => {{
        let item = $item;
        let at_fault = item.is_err().then(|| $driver.error_span());
        (item, $driver.span(), $driver.slice().to_owned(), $driver.location(), at_fault)
    }};
}

/// Every driver must give what a lexer over the whole text gives, however the text is cut.
#[track_caller]
fn compare_drivers<T: Subject>(text: &str, cuts: &[usize]) {
    let (mut lexer, mut expected) = (T::lexer(text), Vec::new());
    while let Some(item) = lexer.next() {
        assert_eq!(lexer.remainder(), &text[lexer.span().end..]);
        expected.push(view!(item, lexer));
    }
    let spanned = Vec::from_iter(expected.iter().map(|view| (view.0.clone(), view.1.clone())));
    assert_eq!(Vec::from_iter(T::lexer(text).spanned()), spanned);
    let list = TokenList::<T>::new(text);
    assert_eq!(Vec::from_iter(list.iter().map(|(item, span)| (item.clone(), span))), spanned);

    let (mut tokens, mut found) = (T::lexer(text).lookahead(), Vec::new());
    while let Some(item) = tokens.next() {
        tokens.peek_nth(found.len() % 4);
        found.push(view!(item, tokens));
    }
    assert_eq!(found, expected);

    for &size in cuts {
        let (mut stream, mut found) = (Stream::<T, _>::new(Reads::of(size, text)), Vec::new());
        while let Some(item) = stream.next() {
            found.push(view!(item.unwrap().map_err(|error| error.into_kind()), stream));
        }
        assert_eq!(found, expected, "in reads of {size}");

        let (mut feed, mut found) = (Feed::<T>::new(), Vec::new());
        for chunk in text.as_bytes().chunks(size).map(Some).chain([None]) {
            match chunk {
                Some(chunk) => feed.push(chunk),
                None => feed.finish(),
            }
            while let Some(item) = feed.next() {
                found.push(view!(item.unwrap().map_err(|error| error.into_kind()), feed));
            }
        }
        assert_eq!(found, expected, "in pushes of {size}");

        let part = &text[..text.floor_char_boundary(size)];
        let found = Vec::from_iter(Lexer::<T>::new_partial(part).spanned());
        assert_eq!(found, spanned[..found.len()], "in {part:?}");
    }
}

#[track_caller]
fn check_all<T: Subject>(text: &str, expected: &[&str]) {
    check(T::lexer(text), expected);
    compare_drivers::<T>(text, &Vec::from_iter(1..=text.len()));
}

fn panic_message(call: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(call)).unwrap_err().downcast().unwrap()
}

both! { what_the_callback_returns_comes_last_with_the_rest_of_the_text:
    #[lexer(emit, skip " ")]
    enum Token {
        #[regex("[a-zé]+")] Name,
        #[regex(r"[0-9]+\.\.", |lex| {
            let digits = lex.slice().len() - 2;
            lex.emit(Token::Number(lex.slice()[..digits].into()), 0..digits);
        })]
        Dots,
        Number(String),
        #[token("<é-b>", |lex| { lex.emit(Token::Name, 1..3); lex.emit(Token::Name, 4..5); })]
        #[token("!", |lex| lex.emit(Token::Name, 0..1))]
        #[token("?", |lex| lex.emit(Token::Name, 0..0))]
        Rest,
    }
    check_all::<Token>("12..x <é-b>!?", &[
        "Number(\"12\") 12", "Dots ..", "Name x", "Name é", "Name b", "Rest >",
        "Name !", "Rest ", "Name ", "Rest ?",
    ]);
}

both! { after_a_skip_nothing_more_comes:
    #[lexer(emit, skip(r"\([a-z]*\)", |lex| lex.emit(Token::Open, 0..1)), skip("-", |_| ()))]
    enum Token {
        #[regex("[a-z]")] Letter,
        #[regex("[0-9]", |lex| { lex.emit(Token::Letter, 1..1); Filter::<()>::Skip })]
        #[token("#", |lex| { lex.emit(Token::Letter, 0..1); Skip })]
        Open,
    }
    check_all::<Token>("(ab)c-1#(d)", &["Open (", "Letter c", "Letter ", "Letter #", "Open ("]);
    let mut lexer = Token::lexer("(ab)");
    assert_eq!((lexer.next(), lexer.next(), lexer.span()), (Some(Ok(Token::Open)), None, 4..4));
}

both! { indentation_through_every_driver_and_random_edits:
    #[lexer(emit, extras = Vec<usize>, skip " +", skip(r"(\r\n?|\n) *", margin))]
    enum Token {
        #[regex("[a-zé]+")] Name,
        #[token(":")] Colon,
        Newline,
        Indent,
        #[lexer(end, repeat = |lex| lex.extras.pop().is_some())] Dedent,
    }
    fn margin(lex: &mut Lexer<Token>) {
        let end = lex.slice().len();
        let start = lex.slice().trim_end_matches(' ').len();
        lex.emit(Token::Newline, 0..start);
        if end - start > lex.extras.last().copied().unwrap_or(0) {
            lex.extras.push(end - start);
            lex.emit(Token::Indent, start..end);
        }
        while lex.extras.pop_if(|open| *open > end - start).is_some() {
            lex.emit(Token::Dedent, end..end);
        }
    }
    check_all::<Token>("a:\n b\r\n  c\rd\n e", &[
        "Name a", "Colon :", "Newline \n", "Indent  ", "Name b", "Newline \r\n", "Indent   ",
        "Name c", "Newline \r", "Dedent ", "Dedent ", "Name d", "Newline \n", "Indent  ", "Name e",
        "Dedent ",
    ]);

    let mut rng = Rng::with_seed(1);
    let pieces = ["name ", "é", ":", "?", "\n", "\r", "\n ", "\r\n  ", "\n    ", " "];
    let some = |rng: &mut Rng, count| -> String {
        (0..count).map(|_| pieces[rng.usize(..pieces.len())]).collect()
    };
    let deep: String = (0..300).map(|depth| " ".repeat(depth) + "a\n").collect();
    let mut text = some(&mut rng, 3_000) + &deep + &some(&mut rng, 3_000);
    compare_drivers::<Token>(&text, &[7, 3_000]);
    let mut list = TokenList::<Token>::new(&text);
    for _ in 0..40 {
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let (end, count) = (text.floor_char_boundary(start + rng.usize(..8)), rng.usize(..3));
        let (new, old) = (some(&mut rng, count), list.clone());
        text.replace_range(start..end, &new);
        let change = list.edit(&text, start..end, new.len());
        assert_eq!(list, TokenList::new(&text));
        assert!(old.iter().take(change.removed.start).eq(list.iter().take(change.inserted.start)));
        let after = |list: &TokenList<Token>, index| -> Vec<_> {
            list.iter().skip(index).map(|(item, _)| item.clone()).collect()
        };
        assert_eq!(after(&old, change.removed.end), after(&list, change.inserted.end));
    }
    let before = steps();
    text.insert(0, 'a');
    list.edit(&text, 0..0, 1);
    assert!(steps() - before < text.len() as u64 / 4);
}

both! { a_failure_comes_after_the_tokens_and_has_the_rest:
    #[lexer(emit, error(Option<Span>, |lex| Some(lex.span())))]
    enum Token {
        #[token("abc", |lex| { lex.emit(Token::Part, 0..1); false })]
        #[token("def", |lex| { lex.emit(Token::Part, 0..1); Err::<(), _>(None) })]
        #[token("ghi", |lex| { lex.emit(Token::Part, 0..1); lex.narrow_error(2..3); false })]
        Part,
    }
    check_all::<Token>("abcdefghi", &[
        "Part a", "Err(Some(1..3)) bc", "Part d", "Err(None) ef", "Part g", "Err(Some(7..9)) hi",
    ]);
    let mut lexer = Token::lexer("abcdefghi");
    assert_eq!([(); 3].map(|()| { lexer.nth(1); lexer.error_span() }), [1..3, 4..6, 8..9]);
}

both! { an_error_callback_can_emit:
    #[lexer(emit, unmatched = run, error(LexError, recover))]
    enum Token {
        #[regex("[0-9]+")] Number(u8),
        #[token("ab", |lex| { lex.emit(Token::Missing, 0..0); false })] Refused,
        Missing,
    }
    fn recover(lex: &mut Lexer<Token>) -> LexError {
        lex.emit(Token::Missing, 0..1);
        lex.error_kind()
    }
    check_all::<Token>("1??300ab", &[
        "Number(1) 1", "Missing ?", "Err(Unmatched) ?", "Missing 3", "Err(Rejected) 00",
        "Missing ", "Missing a", "Err(Rejected) b",
    ]);
    let mut lexer = Token::lexer("???");
    assert_eq!((lexer.nth(1), lexer.error_span()), (Some(Err(LexError::Unmatched)), 1..3));
}

both! { a_repeat_callback_can_emit:
    #[lexer(emit, extras = u8)]
    enum Token {
        #[token("(", |lex| lex.extras += 1)] Open,
        #[lexer(end, repeat = |lex| {
            lex.emit(Token::Stop, 0..0);
            lex.extras.checked_sub(1).map(|left| lex.extras = left).is_some()
        })]
        Close,
        Stop,
    }
    check_all::<Token>("((", &["Open (", "Open (", "Stop ", "Close ", "Stop ", "Close ", "Stop "]);
}

both! { a_callback_can_bump_between_tokens_and_an_abandoned_run_emits_nothing:
    #[lexer(emit, skip " ")]
    enum Token {
        #[token("<", |lex| {
            lex.emit(Token::Open, 0..1);
            lex.bump_while(char::is_alphabetic);
            lex.emit(Token::Body, 1..lex.slice().len());
            lex.bump_until(">")
        })]
        Close,
        #[token("#", |lex| { lex.bump(2); lex.emit(Token::Open, 0..1); lex.emit(Token::Body, 1..3); Skip })]
        Open,
        Body,
    }
    check_all::<Token>("<né 1> #ab <c", &[
        "Open <", "Body né", "Close  1>", "Open #", "Body ab", "Open <", "Body c", "Err(Rejected) ",
    ]);
    check(Lexer::<Token>::new_partial("#ab<a"), &["Open #", "Body ab"]);
    check(Lexer::<Token>::new_partial("#a"), &[]);
    // The stream drops the front of its buffer while tokens wait.
    compare_drivers::<Token>(&format!("<{} > ", "a".repeat(900)).repeat(20), &[100, 1_000]);

    let mut stream = Stream::<Token, _>::new("<abcdefgh>".as_bytes()).with_token_limit(5);
    assert_eq!(drain!(stream), ["io InvalidData"]);
}

both! { a_callback_keeps_its_tokens_unless_it_gives_their_text_back:
    #[lexer(emit)]
    enum Token {
        #[regex("[a-z]")] Letter,
        #[token("1ab", |lex| { lex.emit(Token::Part, 0..1); lex.truncate(2) })]
        #[token("2ab", |lex| { lex.emit(Token::Part, 0..2); lex.truncate(1) })]
        #[token("3ab", |lex| { lex.emit(Token::Part, 0..1); lex.seek(lex.span().start + 2) })]
        Rest,
        #[token("4", |lex| { lex.emit(Token::Part, 0..0); lex.truncate(0); Skip })]
        Part,
    }
    check_all::<Token>("1ab2ab3ab", &[
        "Part 1", "Rest a", "Letter b", "Rest 2", "Letter a", "Letter b", "Rest ", "Letter b",
    ]);
    let mut stalled = vec!["Part "; 257];
    stalled.push("Err(Rejected) 4");
    check_all::<Token>("4", &stalled);
}

both! { a_callback_can_take_a_token_of_a_later_match:
    #[lexer(emit, skip " ")]
    enum Token {
        #[regex("[a-z]+")] Name,
        #[token("@", |lex| lex.next().is_some())] Takes,
        #[token("!", |lex| lex.next().is_none())] Fails,
        #[regex("[0-9]+", |lex| { lex.emit(Token::Name, 0..0); lex.emit(Token::Name, 0..1); })] Digits,
    }
    check_all::<Token>("@12 a !34", &[
        "Takes ", "Name 1", "Digits 2", "Name a", "Err(Rejected) ", "Name 3", "Digits 4",
    ]);
    compare_drivers::<Token>(&"a b @12 c d ".repeat(50), &[1_000]);
}

both! { the_mode_changes_with_the_match:
    #[lexer(emit, modes(Outer, Inner))]
    enum Token {
        #[token("x(", |lex| lex.emit(Token::Name, 0..1), push = Inner, mode(Outer, Inner))] Open,
        #[token("y", mode = Inner)] Name,
    }
    check_all::<Token>("x(y", &["Name x", "Open (", "Name y"]);
    let mut lexer = Token::lexer("x(y");
    assert_eq!((lexer.next(), lexer.pop_mode()), (Some(Ok(Token::Name)), Some(TokenMode::Inner)));
    check(lexer, &["Open (", "Err(Unmatched) y"]);
    let text = "x(".repeat(256);
    let mut lexer = Token::lexer(&text);
    lexer.nth(2 * 255 - 1);
    check(lexer, &["Name x", "Err(TooDeep) ("]);
}

both! { a_clone_copies_the_tokens_that_wait_and_a_move_drops_them:
    #[lexer(emit, skip("-ab", |lex| lex.emit(Token::Part, 0..1)))]
    enum Token {
        #[regex("[a-z]")] Letter,
        #[token("+abc", |lex| (0..3).for_each(|at| lex.emit(Token::Part, at..at + 1)))] Rest,
        Part,
    }
    let after = |text, change: fn(&mut Lexer<Token>)| {
        let mut lexer = Token::lexer(text);
        lexer.next();
        change(&mut lexer);
        lexer
    };
    let waiting = ["Part a", "Part b", "Rest c"];
    check(after("+abc", |lex| check(lex.clone(), &["Part a", "Part b", "Rest c"])), &waiting);
    check(after("+abc", |lex| assert!(!lex.try_bump(9))), &waiting);
    // Lexing goes on from the end of the current token, where `remainder` starts.
    check(after("+abc", |lex| lex.bump(1)), &["Letter b", "Letter c"]);
    check(after("+abc", |lex| assert!(lex.try_bump(2))), &["Letter c"]);
    check(after("+abc", |lex| assert!(lex.bump_until("b"))), &["Letter c"]);
    check(after("+abc", |lex| lex.bump_while(|c| c < 'c')), &["Letter c"]);
    check(after("+abc", |lex| lex.seek(3)), &["Letter c"]);
    check(after("+abc", |lex| lex.truncate(0)), &["Part +", "Part a", "Part b", "Rest c"]);
    check(after("+abc", |_| ()).morph::<Token>(), &["Letter a", "Letter b", "Letter c"]);
    check(after("-abc", |lex| lex.bump(1)), &["Letter b", "Letter c"]);

    let mut feed = Feed::<Token>::new();
    feed.push("+abcd");
    feed.next();
    assert_eq!(feed.into_remainder(), b"abcd");
}

both! { outside_a_callback_the_token_comes_next:
    #[lexer(emit)]
    enum Token { #[token(">")] Greater, #[token(">>")] Shift, #[token(";")] Stop }
    let mut lexer = Token::lexer(";>>;");
    assert_eq!(lexer.nth(1), Some(Ok(Token::Shift)));
    lexer.emit(Token::Greater, 1..2);
    assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Token::Greater)), 2..3));
    check(lexer, &["Stop ;"]);
}

both! { a_bad_range_panics_and_changes_nothing:
    #[lexer(emit)]
    enum Token { #[token("aébc")] Word }
    let mut lexer = Token::lexer("aébcaébc");
    lexer.next();
    lexer.emit(Token::Word, 0..1);
    for range in [0..0, 0..3, 1..2, 2..3, Span { start: 4, end: 3 }, 4..6, 6..6, usize::MAX..usize::MAX] {
        assert_eq!(
            panic_message(|| lexer.emit(Token::Word, range.clone())),
            format!(
                "Invalid Lexer emit: ranges go forward and do not overlap, so {range:?} must follow \
                 the last one; it must also slice the token, which has 5 bytes"
            )
        );
    }
    check(lexer, &["Word a", "Word aébc"]);
}

both! { tokens_and_errors_may_borrow_from_bytes:
    #[lexer(emit, utf8 = false, error = Option<&'s [u8]>)]
    enum Token<'s> {
        #[regex("é+", |lex| {
            lex.emit(Token::Bytes(&lex.slice()[..1]), 0..1);
            Err(Some(&lex.slice()[1..]))
        })]
        Bytes(&'s [u8]),
    }
    check(Token::lexer("é".as_bytes()), &[r"Bytes([195]) \xc3", r"Err(Some([169])) \xa9"]);
}

both! { one_match_gives_any_number_of_tokens_in_linear_time:
    #[lexer(emit, skip(r"\[a*\]", |lex| (1..lex.slice().len()).for_each(|at| lex.emit(Token::Part, at..at + 1))))]
    enum Token { Part, #[token("[")] Open, #[token("a")] Letter }
    let text = format!("[{}]", "a".repeat(70_000)) + &"[a".repeat(5_000);
    let before = steps();
    assert_eq!(Token::lexer(&text).count(), 80_001);
    assert!(steps() - before < 4 * text.len() as u64);
    compare_drivers::<Token>(&text, &[4_096]);
}
