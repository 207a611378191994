//! What lexers take from the heap. A binary of its own, since it replaces the allocator.

use counting::{held, peak};
use lexer_runtime::{LexOwned, Span, TokenList};

#[path = "support/counting.rs"]
mod counting;

#[track_caller]
fn check_edits<'a, T>(text: &str, edits: impl Iterator<Item = (Span, &'a str)>)
where
    T: LexOwned<Text = str, OwnedExtras: Default + PartialEq>,
{
    let (mut list, mut text) = (TokenList::<T>::new(text), text.to_owned());
    for (range, new) in edits {
        text.replace_range(range.clone(), new);
        list.edit(&text, range, new.len());
    }
    let (edited, new) = (held(list), held(TokenList::<T>::new(&text)));
    assert!(0 < edited && edited <= 3 * new, "{edited} bytes, and {new} in a new list");
}

#[test]
fn allocations_are_counted() {
    assert_eq!(peak(|| drop(std::hint::black_box(vec![1_u8; 100]))), 100);
}

macro_rules! on {
    ($name:ident $(, $backend:ident)?) => {
        mod $name {
            use lexer_runtime::{Lexer, Stream, TokenList};

            use super::{check_edits, held, peak};

            #[derive(Lexer, Clone)]
            #[lexer($(backend = $backend,)? modes(Code), skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
            enum Token {
                #[token("let")] Let,
                #[regex(r"\p{L}+")] Name,
                #[token("#", followed_by = "[^;]*;")] Hash,
                #[regex("[/*;]")] Sign,
                #[token("(", push = Code)] Open,
                #[token("<", |lex| lex.bump_nested("<", ">"))] Group,
                #[token("'", |lex| lex.bump_until("'"))] Text,
            }

            #[test]
            fn a_short_text_needs_no_heap() {
                let text = "let é # (( <<>> 'a' ? /* ".repeat(20) + ";";
                let held = peak(|| {
                    let mut lexer = Token::lexer(&text);
                    while lexer.next().is_some() {
                        assert_eq!(lexer.clone().location().line, 1);
                    }
                    assert_eq!(lexer.mode_depth(), 40);
                });
                assert_eq!(held, 0);
            }

            #[test]
            fn a_long_text_needs_no_heap() {
                for unit in ["let name; ", ";", "/* "] {
                    let text = unit.repeat(300_000 / unit.len());
                    let held = peak(|| assert!(Token::lexer(&text).all(|item| item.is_ok())));
                    assert_eq!(held, 0, "for {unit:?}");
                }
            }

            #[test]
            fn groups_need_no_heap() {
                #[derive(Lexer)]
                #[lexer($(backend = $backend)?)]
                enum Split {
                    #[regex("(?<a>x*)(?<b>x+)", |_, a, b| a.len() - b.len())] Ambiguous(usize),
                }
                let text = "x".repeat(500);
                assert_eq!(peak(|| assert!(matches!(Split::lexer(&text).next(), Some(Ok(Split::Ambiguous(498)))))), 0);
            }

            #[test]
            fn a_list_holds_a_token_in_twelve_bytes() {
                #[derive(Lexer)]
                #[lexer($(backend = $backend,)? modes(Only), skip " ")]
                enum Unit {
                    #[regex("[a-z]+")] Word,
                    #[token("(", push = Only)] Open,
                }
                let text = "word ".repeat(200_000);
                let held = peak(|| assert_eq!(TokenList::<Unit>::new(&text).len(), 200_000));
                assert!(held <= 12 * 200_000, "{held} bytes");
            }

            #[derive(Lexer)]
            #[lexer($(backend = $backend)?)]
            enum Markup {
                #[regex("[^<]+")] Text,
                #[token("<")] Less,
                #[regex("<a(?s:.)*?a>")] A,
                #[regex("<b(?s:.)*?b>")] B,
                #[token("<c", followed_by = "(?s:.)*c>")] C,
            }

            #[test]
            fn long_tokens_and_unclosed_openers_cost_a_part_of_the_text() {
                // The text that is repeated, and how many different searches fail in it.
                for (openers, searches) in [("<", 0), ("<a", 1), ("<a<b<c", 3)] {
                    for gap in [1, 100, 1_000, 4_100] {
                        let text = (openers.to_owned() + &"-".repeat(gap)).repeat(60_000 / (gap + 6));
                        let list = TokenList::<Markup>::new(&text);
                        let per_kilobyte = if searches == 0 { 128 } else { 256 + 64 * searches };
                        let (most, held) = (12 * list.len() + per_kilobyte * text.len() / 1024, held(list));
                        assert!(held <= most.cast_signed(), "{held} > {most} for {openers} and {gap}");
                    }
                }
            }

            #[test]
            fn what_a_deleted_opener_searched_is_forgotten() {
                // Each opener is deleted again, or closed, while other searches stay unfinished.
                let undone = ["<a", "<b", "<c"].map(|opener| [(0..0, opener), (0..2, "")]);
                for (head, tail) in [("", ""), ("", "<a"), ("<a", ""), ("<c", "<b")] {
                    let text = format!("{head}{}{tail}{}", "-".repeat(200_000), "-".repeat(3_000));
                    check_edits::<Markup>(&text, undone.iter().flatten().cloned());
                    check_edits::<Markup>(&text, [(0..0, "<b"), (199_000..199_000, "b>")].into_iter());
                    // What is left of each kilobyte comes close together.
                    let cuts = (1..190).rev().map(|turn| (turn * 1_024 + 40..turn * 1_024 + 1_000, ""));
                    check_edits::<Markup>(&text, cuts);
                }
            }

            #[test]
            fn an_edited_list_holds_at_most_three_times_a_new_one() {
                #[derive(Lexer)]
                #[lexer($(backend = $backend,)? extras = Vec<[u64; 4]>, skip " ")]
                enum Growing { #[regex("[a-z]+", |lex| lex.extras.push([0; 4]))] Word }

                let words = "word ".repeat(10_000);
                // Edits all over the text, and typing a text from nothing.
                check_edits::<Growing>(&words, (0..100).map(|turn| (turn * 500..turn * 500 + 1, "c")));
                check_edits::<Growing>("", (0..400).map(|turn| (turn * 100..turn * 100, &words[..100])));
                // Most of each block is deleted.
                check_edits::<Token>(&words, (0..78).rev().map(|turn| (turn * 640 + 10..turn * 640 + 635, "")));
                // A comment is opened and closed.
                check_edits::<Token>(&words, [(0..0, "/*"), (50_002..50_002, "*/")].into_iter());
            }

            #[test]
            fn a_stream_holds_its_buffer_and_the_longest_token() {
                // Neither tokens nor skips may pile up.
                for (head, count) in [("name ", 4_000), ("", 0)] {
                    let text = format!("{head}/*{}*/", "-".repeat(1_000)).repeat(4_000);
                    let held = peak(|| assert_eq!(Stream::<Token, _>::new(text.as_bytes()).count(), count));
                    assert!(held < 1_000_000, "{held} bytes");
                }
            }
        }
    };
}
on!(direct, direct);
on!(table, table);
on!(default);
