//! Linear time on the inputs that make other scanners quadratic, by counting the bytes read.

use lexer_runtime::__private::steps;
use lexer_runtime::{Feed, Stream, TokenList};

use crate::harness::*;

/// Like `both!`, and with the back end left to the derive, which may combine the two.
macro_rules! all_three {
    ($name:ident: $($body:tt)*) => {
        both!($name: $($body)*);
        stamp!($name, [], $($body)*);
    };
}

/// The steps that `work` takes.
fn steps_of<R>(work: impl FnOnce() -> R) -> u64 {
    let before = steps();
    work();
    steps() - before
}

/// Four times the text may take little more than four times the steps. The text is `head`, then
/// `unit` over and over, then `tail`.
#[track_caller]
fn assert_linear([head, unit, tail]: [&str; 3], lex: impl Fn(&str)) {
    let [small, large] = [16_000, 64_000].map(|len| {
        let text = [head, &unit.repeat(len / unit.len()), tail].concat();
        let taken = steps_of(|| lex(&text));
        // Bytes that a callback bumps over are never read, but most must have been counted.
        assert!(taken >= len as u64 / 2, "only {taken} steps for {len} bytes of {unit:?}");
        taken
    });
    assert!(
        2 * large <= 9 * small,
        "{small} steps, then {large}, on {head:?} {unit:?}... {tail:?}"
    );
}

/// Checks each shape of text in memory, and streamed one byte a read.
macro_rules! linear {
    ($($shape:expr),+ $(,)?) => {
        for shape in [$($shape),+] {
            assert_linear(shape, |text| Token::lexer(text).for_each(drop));
            assert_linear(shape, |text| {
                assert!(Stream::<Token, _>::new(Reads::of(1, text)).all(|item| item.is_ok()));
            });
        }
    };
}

all_three! { unclosed_comments:
    #[lexer(skip " +")]
    enum Token {
        #[regex("[/*<!-]")] Sign,
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Note,
        #[regex("<!--(?s:.)*?-->")] Lazy,
    }
    linear!(["", "/* ", ""], ["", "<!-- ", ""], ["", "/* <!-- ?", ""], ["/*", " é", "*/"]);
}

all_three! { unfinished_texts_under_longer_attempts:
    enum Token {
        #[regex("<a>", unfinished = unmatched)] Short,
        #[regex("<[<a]*!")] Long,
        #[regex(r"/\*(?s:.)*?\*/", unfinished = unmatched)] Note,
        #[regex("(ab)+", followed_by = "[ab]*;", unfinished = unmatched)] Pairs,
    }
    linear!(["", "<a", ""], ["", "/* ", ""], ["", "ab", ""], ["", "aba", ""]);
}

all_three! { overshoots_out_of_phase:
    enum Token { #[token("a")] A, #[regex("(aa)+b|(aaa)+c")] Closed }
    linear!(["", "a", ""], ["", "a", "!"], ["aa", "aaa", "c"]);
}

all_three! { lexing_again_after_a_seek:
    enum Token { #[token("a")] A, #[regex("a+b")] Closed }
    assert_linear(["", "a", ""], |text| {
        let mut lexer = Token::lexer(text);
        assert_eq!(lexer.by_ref().take(text.len() / 2).count(), text.len() / 2);
        lexer.seek(0);
        assert_eq!(lexer.count(), text.len());
    });
}

all_three! { overshoots_between_modes:
    #[lexer(modes(Even, Odd))]
    enum Token {
        #[token("a", switch = Odd)] #[token("a", mode = Odd, switch = Even)] A,
        #[regex("a+b")] #[regex("a+c", mode = Odd)] Closed,
    }
    linear!(["", "a", ""]);
}

all_three! { overshoots_after_keywords_and_before_anchors:
    #[lexer(skip "-")]
    enum Token { #[token("if")] If, #[regex("[a-z]+")] Name, #[regex("(?m)[a-z-]+$", priority = 1)] Line }
    linear!(["", "if-ab-", "!"]);
}

all_three! { prefix_errors:
    enum Token { #[regex("<[^>]*>")] Tag }
    linear!(["", "<", ""], ["", "?", ""]);
}

all_three! { one_character_errors:
    #[lexer(unmatched = char)]
    enum Token { #[regex("<[^>!]*>")] Tag, #[token("a")] A }
    linear!(["", "<", ""], ["", "<a", "!"], ["", "<é", ""]);
}

all_three! { runs_of_errors:
    #[lexer(unmatched = run)]
    enum Token { #[regex("<[^>!]*>")] Tag, #[token("a")] A, #[regex("a[^>]*>")] Long }
    linear!(["", "<", ""], ["", "?", ""], ["", "<!", ""], ["", "?a", ""]);
}

all_three! { unbounded_contexts:
    enum Token {
        #[token("a", followed_by = "[a-z]*;")] Before,
        #[token("b", not_followed_by = "[a-z]*;")] NotBefore,
        #[regex("[ab;]")] Other,
    }
    linear!(["", "a", ""], ["", "a", ";"], ["", "b", ""], ["", "b", ";"], ["", "ab", "!"], ["", "ab", ";"]);
}

all_three! { contexts_at_every_length_of_a_rule:
    enum Token { #[regex("a+", followed_by = "a*;")] Before, #[regex("b+", not_followed_by = "b*;")] NotBefore, #[regex("[ab;]")] Other }
    linear!(["", "a", ""], ["", "a", ";"], ["", "b", ""], ["", "b", ";"]);
}

all_three! { many_look_aheads_of_which_one_is_unbounded:
    #[lexer(skip " +")]
    enum Token {
        #[token("<", followed_by = "[^;]*/>")] Empty,
        #[token("<")] Open,
        #[token("a", followed_by = "1")] #[token("b", followed_by = "2")] #[token("c", not_followed_by = "3")]
        #[token("d", followed_by = "4")] #[token("e", followed_by = "5")] Letter,
    }
    linear!(["", "< ", ""], ["", "<", "/>"], ["", "<c", ";"]);
}

all_three! { a_wide_look_ahead_costs_nothing_where_its_rule_does_not_occur:
    enum Token {
        #[token("(", followed_by = "[^;]*=>")] Arrow,
        #[token("(")] Open,
        #[token("[", followed_by = "[^x]{0,200}x")] Wide,
    }
    let text = "(".repeat(8_000);
    let taken = steps_of(|| assert_eq!(Token::lexer(&text).flatten().count(), text.len()));
    assert!(taken < 100 * text.len() as u64, "{taken} steps");
    linear!(["", "(", ""], ["", "([x", ""]);
}

all_three! { a_look_ahead_with_many_threads_at_once:
    enum Token { #[token("a", followed_by = "(a{7})*;")] Seventh, #[regex("[a;]")] Other }
    linear!(["", "a", ""], ["", "a", ";"]);
}

all_three! { masks_that_guess_wrong_or_are_cut_short:
    #[lexer(skip r"\s+")]
    enum Token { #[regex("'[^']*'")] Text, #[regex("[a-z]+")] Word, #[regex(r"[0-9]+(\.[0-9]+)?")] Number, #[token(".")] Dot }
    linear!(["", "ab 12 ", ""], ["'", "\n''", "'"], ["'", "a\n", "'"], ["", "a ? ", ""], ["", "1.a ", ""]);
}

all_three! { callbacks_that_move_the_cursor:
    #[lexer(skip r"\s")]
    enum Token {
        #[token("#", |lex| lex.bump(usize::from(!lex.remainder().is_empty())))] Escape,
        #[token("ab", |lex| lex.truncate(1))] #[token("b")] Letter,
        #[token("<", |lex| lex.bump_until("-->"))] Until,
        #[token("(", |lex| lex.bump_nested("(", ")"))] Nested,
        #[token("/")] #[regex(r"/[^!]*!")] Slash,
    }
    linear!(["", "#'\n", ""], ["", "ab ", ""], ["", "<--> ", ""], ["", "(())", ""], ["", "/#'\n", ""], ["", "/ab", ""]);
    linear!(["<", "--", ">"], ["", "<", ""], ["", "(", ""], ["(", "()", ")"]);
}

all_three! { a_cursor_move_costs_little:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] Word, #[token("#", |lex| lex.bump(1))] Escape }
    // Reading far ahead again for each move would still be linear, so bound the constant.
    let text = "word #a ".repeat(10_000);
    let taken = steps_of(|| assert_eq!(Token::lexer(&text).count(), 20_000));
    assert!(taken <= 8 * text.len() as u64, "{taken} steps");
}

all_three! { a_location_for_every_token:
    enum Token { #[regex(r"[a-zé\n]")] Any }
    for unit in ["é", "a\n"] {
        assert_linear(["", unit, ""], |text| {
            let mut tokens = Token::lexer(text).lookahead();
            while tokens.next().is_some() {
                tokens.peek_nth(3);
                assert!(tokens.location().column <= tokens.span().end);
            }
        });
    }
}

all_three! { a_location_on_every_clone:
    enum Token { #[regex(r"[a-z\n]")] Any }
    assert_linear(["", "abc\n", ""], |text| {
        let mut lexer = Token::lexer(text);
        while lexer.next().is_some() {
            if lexer.slice() == "a" && lexer.span().start % 64 == 0 {
                assert_eq!(lexer.clone().location().line, lexer.span().start / 4 + 1);
            }
        }
    });
}

all_three! { gaps_full_of_false_starts:
    #[lexer(unmatched = gap)]
    enum Token { #[regex(r"\[[^\]!]+\]")] Link, #[regex("@[0-9]+")] Mention, #[lexer(fallback)] Text }
    linear!(["", "[", ""], ["", "[a@", "!"], ["", "[@1", ""], ["", "é", ""]);
}

all_three! { lazy_parts_before_contexts:
    enum Token { #[regex("#.*?", followed_by = "[a-z#]*;")] Lazy, #[regex("[a-z#;!]")] Other }
    linear!(["#", "a", ""], ["", "#", ""], ["", "#a", "!"], ["#", "a", "!;"]);
}

all_three! { ambiguous_groups:
    enum Token { #[regex("(?<a>(?:x*)*)(?<b>x*x*)y", |_, a, b| a.len() + b.len())] Split(usize), #[token("x")] X }
    linear!(["", "x", "y"], ["", "xxy", ""]);
}

all_three! { delimiters_from_the_input:
    enum Token { #[regex(r"\{+", |lex| lex.bump_nested(lex.slice(), lex.slice().replace('{', "}")))] Block }
    let [small, large] = [4_000, 16_000].map(|len| {
        let text = "{".repeat(len) + &"}".repeat(len - 1) + &" ".repeat(len);
        steps_of(|| assert_eq!(Token::lexer(&text).count(), 1))
    });
    assert!(small >= 8_000 && 2 * large <= 9 * small, "{small} steps, then {large}");
}

all_three! { a_here_document_read_line_by_line:
    enum Token {
        #[token("<<\n", |lex| loop {
            let is_last = lex.remainder().starts_with("END\n");
            if !lex.bump_until("\n") || is_last {
                break is_last;
            }
        })]
        Document,
    }
    linear!(["<<\n", "a line\n", "END\n"]);
}

all_three! { the_memo_costs_a_few_plain_scans_at_most:
    enum Token { #[regex(r"\[[^\]]{1,299}\]: *<")] Definition, #[token("[")] Open }
    let text = "[".repeat(1_000) + "]:" + &" ".repeat(1_000);
    let plain = 1_000 * 300 + 300 * 1_000;
    let taken = steps_of(|| assert_eq!(Token::lexer(&text).flatten().count(), 1_000));
    assert!(taken <= 5 * plain, "{taken} steps");
}

all_three! { an_edit_costs_the_same_in_any_text:
    #[lexer(skip r"\s+", modes(Only), extras = bool)]
    enum Token { #[regex("[a-z]+")] Word, #[regex(r"/\*(?s:.)*?\*/")] Note, #[token("/", |lex| lex.extras ^= true)] Slash }
    for count in [1_000, 30_000] {
        let mut text = "word /* a */ / ".repeat(count);
        let mut list = TokenList::<Token>::new(&text);
        for place in [0, count / 2 * 15, text.len() - 15] {
            text.insert(place, 'x');
            let taken = steps_of(|| list.edit(&text, place..place, 1));
            assert!((1..8_000).contains(&taken), "{taken} steps at {place}");
        }
    }
}

all_three! { finding_an_item_takes_logarithmic_steps:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] Word }
    for count in [1_000_usize, 100_000] {
        let list = TokenList::<Token>::new(&"word ".repeat(count));
        for index in [0, count / 3, count - 1] {
            let by_index = steps_of(|| assert_eq!(list.get(index).unwrap().1.start, 5 * index));
            let by_offset = steps_of(|| assert_eq!(list.index_at(5 * index), index));
            for taken in [by_index, by_offset] {
                assert!((1..=2 * u64::from(count.ilog2())).contains(&taken), "{taken} steps among {count}");
            }
        }
    }
}

/// Counts the entries that its clones copy.
#[derive(Default, PartialEq)]
struct Symbols(Vec<usize>);

thread_local!(static COPIED: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });

impl Clone for Symbols {
    fn clone(&self) -> Self {
        COPIED.set(COPIED.get() + self.0.len());
        Symbols(self.0.clone())
    }
}

all_three! { a_growing_symbol_table:
    #[lexer(skip " ", extras = Symbols)]
    enum Token { #[regex("[a-z]+", |lex| lex.extras.0.push(lex.slice().len()))] Name }
    let text = "ab ".repeat(40_000);
    assert_eq!(TokenList::<Token>::new(&text).len(), 40_000);
    assert_eq!(Stream::<Token, _>::new(Reads::of(1, &text)).count(), 40_000);
    let mut feed = Feed::<Token>::new();
    for chunk in text.as_bytes().chunks(2) {
        feed.push(chunk);
        feed.by_ref().for_each(drop);
    }
    assert_eq!(feed.extras().0.len(), 40_000);
    assert!(COPIED.get() <= 20 * 40_000, "{} entries were copied", COPIED.get());
}
