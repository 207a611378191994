//! What an edit of a token list costs, and edits through chunks.

use std::cell::Cell;
use std::fmt::Debug;
use std::ops::Range;

use fastrand::Rng;
use lexer_runtime::__private::steps;
use lexer_runtime::{Change, LexOwned, TokenList};

use crate::harness::*;

trait Listed:
    LexOwned<Text = str, OwnedExtras: Default + PartialEq> + Clone + PartialEq + Debug
{
}

impl<T> Listed for T where
    T: LexOwned<Text = str, OwnedExtras: Default + PartialEq> + Clone + PartialEq + Debug
{
}

/// A text with two lists: one is edited with the whole text, and one through chunks.
struct Document<T: Listed> {
    text: String,
    lists: [TokenList<T>; 2],
    /// For a keystroke.
    most_steps: u64,
}

/// What an edit cost: the steps of the costlier list, and the bytes of the chunks that were asked for.
#[derive(Debug)]
struct Cost {
    steps: u64,
    bytes: usize,
}

impl<T: Listed> Document<T> {
    fn new(text: String) -> Self {
        let list = TokenList::new(&text);
        Document { text, lists: [list.clone(), list], most_steps: 10_000 }
    }

    fn edit(&mut self, range: Range<usize>, new: &str) -> Cost {
        self.text.replace_range(range.clone(), new);
        let (text, [whole, chunked], mut bytes) = (&self.text, &mut self.lists, 0);
        let chunk_at = |offset| {
            assert!(offset < text.len());
            let start = text.floor_char_boundary(offset) / 50 * 50;
            let [start, end] = [start, start + 50].map(|edge| text.ceil_char_boundary(edge));
            bytes += end - start;
            (start, &text[start..end])
        };
        let before = steps();
        let change: Change = whole.edit(text, range.clone(), new.len());
        let between = steps();
        assert_eq!(chunked.edit_chunks(chunk_at, range, new.len()), change);
        Cost { steps: (between - before).max(steps() - between), bytes }
    }

    /// Types a few letters, which must cost little.
    #[track_caller]
    fn type_at(&mut self, offset: usize) {
        let cost = self.edit(offset..offset, "some words ");
        assert!(cost.steps < self.most_steps && cost.bytes < 16_000, "{cost:?} at {offset}");
    }

    #[track_caller]
    fn check(&self) {
        let expected: Vec<_> = T::lexer(&self.text).spanned().collect();
        for list in &self.lists {
            for (found, (item, span)) in list.iter().zip(&expected) {
                assert_eq!(found, (item, span.clone()));
            }
            assert_eq!(list.len(), expected.len());
        }
    }
}

/// Makes random edits to texts of `filler` with a few of the `rare` pieces, so that scans read far.
#[track_caller]
fn edit_at_random<T: Listed>(filler: &[&str], rare: &[&str]) {
    for seed in 0..9 {
        let mut rng = Rng::with_seed(seed);
        let pieces = |rng: &mut Rng, count| -> String {
            let mut piece = |_| {
                let among = if rng.usize(..20 << seed) == 0 { rare } else { filler };
                among[rng.usize(..among.len())]
            };
            (0..count).map(&mut piece).collect()
        };
        // The longer texts have room for a scan to leave many records.
        let mut document =
            Document::<T>::new(pieces(&mut rng, if seed < 6 { 3_000 } else { 8_000 }));
        for _ in 0..50 {
            let (text, old) = (&document.text, rare[rng.usize(..rare.len())]);
            let start = text.floor_char_boundary(rng.usize(..=text.len()));
            let end = text.floor_char_boundary(start + [0, 0, 1, 3, 600][rng.usize(..5)]);
            let (range, new) = match (rng.usize(..5), text[start..].find(old)) {
                (0 | 1, Some(distance)) => {
                    (start + distance..start + distance + old.len(), String::new())
                }
                (0..3, _) => (start..end, old.to_owned()),
                (kind, _) => (start..end, pieces(&mut rng, if kind == 3 { 1 } else { 200 })),
            };
            document.edit(range, &new);
            document.check();
        }
    }
}

both! { a_deleted_byte_order_mark_leaves_no_trace:
    #[lexer(extras = bool)]
    enum Token {
        #[regex("^=", priority = 3)] First,
        #[regex("[a-z=]")] Other,
        #[token(".", |lex| if !std::mem::replace(&mut lex.extras, true) { lex.seek(3) })] Again,
    }
    let text = format!("xyz={}.", "w".repeat(700));
    let mut list = TokenList::<Token>::new(&format!("\u{FEFF}{text}"));
    list.edit(&text, 0..3, 0);
    assert!(list == TokenList::new(&text));
}

both! { ranges_that_tile_the_text_give_items_with_no_text_once:
    #[lexer(modes(Before, At))]
    enum Token {
        #[token("a", |lex| lex.truncate(0), switch = At)] Empty,
        #[token("a", mode = At, switch = Before)] Letter,
        #[lexer(end)] End,
    }
    for len in [0, 1, 300] {
        let list = TokenList::<Token>::new(&"a".repeat(len));
        assert_eq!(list.len(), 2 * len + 1);
        assert!(list.range(0..len).eq(&list));
        for cut in (0..=len).filter(|_| len > 0) {
            let tiles = [0..cut, cut..cut, cut..len, len..len + 9];
            assert!(tiles.into_iter().flat_map(|tile| list.range(tile)).eq(&list), "at {cut}");
        }
    }
}

both! { a_list_starts_in_the_given_modes:
    #[lexer(modes(Page, Code))]
    enum Token { #[regex("[a-z]")] Text, #[regex("[a-z]", mode = Code)] Name, #[token("}", mode = Code, pop)] Close }
    let mut lexer = Token::lexer("");
    lexer.push_mode(TokenMode::Code);
    let mut list = TokenList::<Token>::with_modes("a", (), &lexer.modes());
    assert!(list.iter().eq([(&Ok(Token::Name), 0..1)]));
    list.edit("b}a", 0..0, 2);
    assert!(list.iter().map(|(item, _)| item).eq(&[Token::Name, Token::Close, Token::Text].map(Ok)));
}

both! { typing_costs_little_wherever_a_scan_has_read_far:
    #[lexer(skip r"\s+", unmatched = char)]
    enum Token {
        #[regex(r"/\*(?s:.)*?\*/")] Comment,
        #[regex("'[^']*'")] Text,
        #[token("#", followed_by = "[^;]*;")] Directive,
        #[regex("[/*;]")] Sign,
        #[regex(r"\p{L}+")] Word,
    }
    let lines = "une pièce * de plus\n".repeat(5_000);
    for (open, close) in [("/*", "*/"), ("'", "'"), ("#", ";"), ("/* ' # /*", "*/")] {
        let made = Document::<Token>::new(format!("{lines}{open} {lines}"));
        let mut typed = Document::<Token>::new(format!("{lines} {lines}"));
        typed.edit(lines.len()..lines.len(), open);
        for document in [&mut { made }, &mut typed] {
            // Each scan that is under way has its own records to check.
            document.most_steps *= open.split(' ').count() as u64;
            let (after, end) = (lines.len() + open.len(), document.text.len());
            for offset in [end, after + 1 + 21 * 2_500, after + 1 + 21 * 10].into_iter().chain((after..after + 700).step_by(11)) {
                document.type_at(offset);
            }
            document.type_at(lines.len());
            document.check();
            let end = document.text.len();
            assert!(document.edit(end..end, close).steps < 20 * end as u64);
            document.check();
            document.edit(end..end + close.len(), "");
            document.type_at(end);
            document.check();
        }
    }
}

both! { typing_costs_little_among_errors_skips_and_long_tokens:
    #[lexer(skip r"\s+", skip "//[^\n]*\n", skip("#[^\n]*\n", |_| ()))]
    enum Token { #[regex("[a-z]+")] Word, #[regex("'[^']*'")] Text, #[regex("=(?<n>[0-9]+)", |_, n| n.parse().ok())] Number(u8) }
    for unit in ["ab  ? =999 ", "// note\n", "#  note\n"] {
        let mut document = Document::<Token>::new(unit.repeat(20_000));
        for offset in [19_000, 10_000, 0].map(|count| count * unit.len() + 2) {
            document.type_at(offset);
        }
        document.check();
    }
    let mut document = Document::<Token>::new(format!("one two three '{}' four five", "-".repeat(100_000)));
    for offset in [100_021, 4] {
        document.type_at(offset);
    }
    document.check();
}

both! { a_keystroke_costs_the_same_however_far_another_scan_has_read:
    #[lexer(skip r"\s+")]
    enum Token { #[regex(r"/\*(?s:.)*?\*/")] Comment, #[regex("[/*]")] Sign, #[regex("[a-z]+")] Word }
    let line = "w".repeat(99) + "\n";
    let [short, long] = [200, 20_000].map(|lines| {
        let closed = format!("/* {} */\n", "a notice ".repeat(600));
        let mut document = Document::<Token>::new(format!("{closed}{}/* {}", line.repeat(50), line.repeat(lines)));
        // In the closed comment, at the far end of the open one, and back again.
        let end = document.text.len() - 9;
        let costs = [5, end, 5, end].map(|offset| document.edit(offset..offset + 1, "x"));
        // Deleting the opener reads nothing of what its scan read.
        let opener = closed.len() + 50 * line.len();
        assert!(document.edit(opener..opener + 2, "").bytes < 32_000);
        document.check();
        costs
    });
    for (short, long) in short.iter().zip(&long) {
        assert!(long.bytes < 2 * short.bytes, "{short:?}, then {long:?}");
        // Other builds count no steps.
        #[cfg(debug_assertions)]
        assert!(long.steps < 2 * short.steps, "{short:?}, then {long:?}");
    }
}

both! { chunks_are_copied_only_near_what_is_lexed_again:
    #[lexer(skip r"\s+")]
    enum Token {
        #[regex("[a-z]+")] Word,
        #[regex("[/*]")] Sign,
        #[regex(r"/\*(?s:.)*?\*/")] Comment,
        #[token("@", |lex| lex.span().start)] Offset(usize),
        #[token("#", |lex| lex.location().line)] Line(usize),
    }
    let lines = |count| ("w".repeat(99) + "\n").repeat(count);
    // Many places far apart ask for their offset.
    let mut document = Document::<Token>::new((lines(400) + "@").repeat(70));
    let cost = document.edit(0..0, "x");
    assert!(cost.bytes < 71 * 10_000, "{cost:?}");
    document.check();
    // Many places ask for their line, and so read all before them, but nothing after.
    let mut document = Document::<Token>::new((lines(90) + "#").repeat(40) + &lines(30_000));
    let cost = document.edit(0..0, "\n");
    assert!(cost.bytes < 6 * 360_000, "{cost:?}");
    document.check();
    // Closing a comment goes back through it from record to record.
    let mut document = Document::<Token>::new(format!("{0}/*{1}{0}", lines(15_000), lines(1_000)));
    let cost = document.edit(1_600_002..1_600_002, "*/");
    assert!(cost.bytes < 8 * 100_000, "{cost:?}");
    document.check();
}

both! { random_edits_where_scans_read_far:
    #[lexer(skip r"\s+", unmatched = char)]
    enum Token {
        #[regex(r"/\*(?s:.)*?\*/")] Comment,
        #[regex(r"<[^>!]*>\b")] Tag,
        #[regex(r"\{[^}]*?", followed_by = r"![^;]*;")] Lazy,
        #[token("#", followed_by = "[^;!]*;")] Directive,
        #[token("%", not_followed_by = "[^;]*$")] Early,
        #[regex("[/*;]")] Sign,
        #[regex("[a-zé]+")] Word,
    }
    edit_at_random::<Token>(&["ab ", "é", "\n", "* ", "c"], &["/*", "/*", "*/", "<", ">", "!", "#", ";", "%", "{", "}"]);
}

both! { random_edits_with_look_behind_and_the_options_of_modes:
    #[lexer(modes(Page(unmatched = gap), Code(unmatched = run), Path(otherwise = pop)), skip(" +", mode = Code))]
    enum Token {
        #[regex("<[^<>]*>")] Tag,
        #[token("{", push = Code)] Open,
        #[token("}", mode = Code, pop)] Close,
        #[token("@", mode(Page, Code), push = Path)] At,
        #[regex(r"[ab]|\([^)]*\)", mode = Path)] Step,
        #[token("a", preceded_by = "é[^é]{20,40}", mode(Page, Code))] Late,
        #[regex("[ab]", mode = Code, priority = 1)] Letter,
    }
    edit_at_random::<Token>(&["a", "ab ", "b b b b ", "a a a", "é"], &["<", ">", "{", "}", "@", "@(", ")", "é", "\u{FEFF}"]);
}

both! { random_edits_with_callbacks_that_read_beyond_their_match:
    #[lexer(skip r"\s+", extras = Vec<usize>)]
    enum Token {
        #[regex("[a-zé]+")] Word,
        #[token("<", |lex| lex.bump_nested("<", ">"))] Group,
        #[token("+", |lex| lex.try_bump(3_000))] Jump,
        #[token("%", |lex| lex.remainder().len())] Rest(usize),
        #[token("@", |lex| lex.location().line)] Line(usize),
        #[token("$", |lex| lex.source()[..lex.span().start].matches('é').count())] Before(usize),
        #[token("!", |lex| lex.locate_span(0..0, ()).location().line)] First(usize),
        #[token("?", |lex| { let mut peek = lex.clone(); peek.seek(0); peek.remainder().len() })] Whole(usize),
        #[token("^", |lex| {
            let end = lex.span().end;
            lex.seek(0);
            assert_eq!(lex.span(), 0..0);
            lex.seek(end);
        })] Back,
        #[token("=", |lex| { lex.extras.push(0); lex.extras.len() })] Count(usize),
    }
    edit_at_random::<Token>(&["ab ", "é", "\r\n"], &["<", ">", ">", "+", "%", "@", "$", "!", "?", "^", "="]);
}

both! { an_edit_after_a_panic_is_right:
    #[lexer(skip " ")]
    enum Token {
        #[regex(r"/\*(?s:.)*?\*/")] Comment,
        #[regex("[a-z/*]")] Other,
        #[token("!", |_| -> bool { panic!("a callback") })] Panics,
    }
    let mut document = Document::<Token>::new(format!("{0}/*{0}", "a ".repeat(2_000)));
    let (end, failed) = (document.text.len(), format!("{}!{}", "a".repeat(900), document.text));
    for list in &mut document.lists {
        assert!(panics(|| _ = list.edit(&failed, 0..0, 901)));
    }
    document.check();
    document.edit(0..0, "b");
    document.edit(end..end, "*/");
    document.check();
}

both! { bad_chunks_panic_and_change_nothing:
    enum Token { #[regex("[aé]")] Letter }
    let mut list = TokenList::<Token>::new("aé");
    for (start, chunk, replaced) in [(0, "", 0..1), (1, "aé", 0..1), (0, "aéa", 0..1), (0, "aé", 2..3), (0, "aé", 3..4)] {
        assert!(panics(|| _ = list.edit_chunks(|_| (start, chunk), replaced, 1)), "{chunk}");
        assert_eq!(list, TokenList::new("aé"));
    }
    list.edit_chunks(|_| panic!("an empty text has no chunks"), 0..3, 0);
    assert!(list.is_empty());
}

/// Counts its live copies.
#[derive(Default, PartialEq)]
struct Table(Vec<u8>);

thread_local!(static COPIES: Cell<isize> = const { Cell::new(0) });

impl Clone for Table {
    fn clone(&self) -> Self {
        COPIES.set(COPIES.get() + 1);
        Table(self.0.clone())
    }
}

impl Drop for Table {
    fn drop(&mut self) {
        COPIES.set(COPIES.get() - 1);
    }
}

both! { few_copies_of_costly_extras_keep_typing_cheap:
    #[lexer(skip " ", extras = Table)]
    enum Token { #[regex("[a-z]+", |lex| lex.extras.0.push(0))] Name }
    let mut text = "name ".repeat(40_000);
    let mut list = TokenList::<Token>::new(&text);
    for offset in (0..40).map(|turn| turn * 7 % 40 * 5_000 + 1) {
        for most in [text.len() as u64 / 2, 6_000] {
            text.replace_range(offset..offset + 1, "o");
            let before = steps();
            list.edit(&text, offset..offset + 1, 1);
            assert!(steps() - before < most, "{} steps at {offset}", steps() - before);
        }
        assert!(COPIES.get() <= 30, "{} copies", COPIES.get());
    }
}
