//! What lexers take from the heap. A binary of its own, since it replaces the allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// This thread's live bytes, and the most that there have been.
    static USAGE: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn record(change: isize) {
    let (live, peak) = USAGE.get();
    USAGE.set((live + change, peak.max(live + change)));
}

// SAFETY: every request goes to `System` unchanged, and the bookkeeping does not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size().cast_signed());
        // SAFETY: the caller's promises are those that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        record(-layout.size().cast_signed());
        // SAFETY: `pointer` came from `System`, with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// The most bytes that `work` held at once.
fn peak(work: impl FnOnce()) -> isize {
    USAGE.set((0, 0));
    work();
    USAGE.get().1
}

#[test]
fn allocations_are_counted() {
    assert_eq!(peak(|| drop(std::hint::black_box(vec![1_u8; 100]))), 100);
}

macro_rules! on {
    ($name:ident $(, $backend:ident)?) => {
        mod $name {
            use lexer_runtime::{Lexer, Stream, TokenList};

            use super::peak;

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
