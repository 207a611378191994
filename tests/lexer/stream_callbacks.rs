//! With a reader that only blocks, a callback runs once and gets the answers that it would get in
//! memory. CI also runs `.ci/program.rs`, where nothing can unwind.

use std::cell::Cell;
use std::io::{ErrorKind, Read};
use std::rc::Rc;

use lexer_runtime::{LexError, Stream};

use crate::harness::*;

/// Extras that no stream may copy.
#[derive(Default)]
struct Runs(Vec<usize>);

impl Clone for Runs {
    fn clone(&self) -> Runs {
        panic!("the extras were cloned");
    }
}

/// Counts its drops during unwinding.
struct Guard(Rc<Cell<usize>>);

impl Drop for Guard {
    fn drop(&mut self) {
        self.0.set(self.0.get() + usize::from(std::thread::panicking()));
    }
}

both! { every_move_waits_for_its_text:
    #[lexer(extras = Runs, skip("#", |lex| { lex.extras.0.push(0); lex.seek(lex.span().end + 4) }))]
    enum Token {
        #[regex("(?<len>[0-9]):", |lex, len| { lex.extras.0.push(1); lex.bump(len.parse().unwrap()) })] Counted,
        #[token("?", |lex| { lex.extras.0.push(2); lex.try_bump(3) })] Tried,
        #[token("<", |lex| { lex.extras.0.push(3); lex.bump_until("-->") })] Until,
        #[token("(", |lex| { lex.extras.0.push(4); lex.bump_nested("(", ")") })] Nested,
        #[regex("[a-zé]")] Letter,
    }
    let text = "3:é!#skip<a--->(()é)?abc?abé?a";
    let mut lexer = Token::lexer(text);
    let mut expected = Vec::new();
    while let Some(item) = lexer.next() {
        expected.push(show(item, lexer.slice()));
    }
    assert_eq!(expected[..5], ["Counted 3:é!", "Until <a--->", "Nested (()é)", "Tried ?abc", "Err(Rejected) ?"]);
    for size in 1..=text.len() {
        let mut stream = Stream::<Token, _>::new(Reads::of(size, text));
        assert_eq!(drain!(stream), expected);
        assert_eq!(stream.extras().0, [1, 0, 3, 4, 2, 2, 2]);
    }
}

both! { nothing_unwinds:
    #[lexer(extras = Rc<Cell<usize>>)]
    enum Token { #[token("<", |lex| { let _guard = Guard(lex.extras.clone()); lex.bump_until(">") })] Tag }
    let mut stream = Stream::<Token, _>::new(Reads::of(1, "<abc><d>"));
    assert_eq!(drain!(stream), ["Tag <abc>", "Tag <d>"]);
    assert_eq!(stream.extras().get(), 0);
}

both! { an_error_callback_waits_too:
    #[lexer(extras = Runs, error(usize, |lex| { lex.extras.0.push(lex.span().start); lex.bump_until(";"); lex.slice().len() }))]
    enum Token { #[token("a")] A }
    let mut stream = Stream::<Token, _>::new(Reads::of(1, "a?bad;a"));
    assert_eq!(drain!(stream), ["A a", "Err(5) ?bad;", "A a"]);
    assert_eq!(stream.extras().0, [1]);
}

both! { slices_outlast_the_wait:
    enum Token {
        #[regex("<<(?<tag>[A-Z]+)\n", |lex, tag| {
            let head = lex.slice();
            lex.bump_until(format!("\n{tag}\n")).then(|| format!("{tag} {} {}", head.trim(), lex.slice().len()))
        })]
        Document(String),
    }
    let text = format!("<<END\n{}END\n", "line é\n".repeat(40_000));
    for size in [7, usize::MAX] {
        let tokens: Vec<_> = Stream::<Token, _>::new(Reads::of(size, &text)).flatten().flatten().collect();
        assert_eq!(tokens, [Token::Document(format!("END <<END {}", text.len()))]);
    }
}

both! { a_clone_reads_on_past_several_buffers:
    #[lexer(skip r"\s+")]
    enum Token {
        #[token("a", |lex| { let mut peek = lex.clone(); peek.next().map(|_| peek.span().end) })] Before(usize),
        #[regex("b+")] B,
    }
    let text = format!("a{}{}", " ".repeat(100_000), "b".repeat(100_000));
    let tokens: Vec<_> = Stream::<Token, _>::new(Reads::of(999, &text)).flatten().flatten().collect();
    assert_eq!(tokens, [Token::Before(text.len()), Token::B]);
}

both! { a_failed_read_inside_a_callback_loses_nothing:
    #[lexer(extras = u32, modes(Only))]
    enum Token { #[token("<", |lex| { lex.extras += 1; lex.push_mode(TokenMode::Only); lex.bump_until(">") })] Tag }
    let reads = Reads::new([Ok("<a"), Err(ErrorKind::WouldBlock), Ok("b"), Err(ErrorKind::Other), Ok(">")]);
    let mut stream = Stream::<Token, _>::new(reads);
    assert_eq!(drain!(stream), ["io WouldBlock", "io Other", "Tag <ab>"]);
    assert_eq!((*stream.extras(), stream.mode_depth()), (1, 1));
}

both! { tokens_before_an_invalid_byte_are_yielded:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+", |lex| !lex.remainder().starts_with('!'))] Word }
    for size in [1, 3, usize::MAX] {
        let items = drain!(Stream::<Token, _>::new(Reads::of(size, b"ab cd ef \xFF")));
        assert_eq!(items, ["Word ab", "Word cd", "Word ef", "io InvalidData"]);
    }
}

both! { zeros_that_a_grammar_can_lex_are_not_utf16:
    enum Token { #[regex("[a-z]")] Letter, #[token("\0")] Zero }
    for size in [1, usize::MAX] {
        assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(size, "a\0b\0"))), ["Letter a", "Zero \0", "Letter b", "Zero \0"]);
    }
}

both! { zeros_that_a_fallback_takes_are_not_utf16:
    enum Token { #[regex("[a-z]")] Letter, #[lexer(fallback)] Other }
    assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(1, "a\0b\0"))), ["Letter a", "Other \0", "Letter b", "Other \0"]);
}

both! { the_reader_and_the_unlexed_bytes_come_back:
    enum Token { #[regex("[A-Z]+\n")] Header }
    let mut stream = Stream::<Token, _>::new(b"HEAD\nbo\xFFdy".chain(&b" and more"[..]));
    assert_eq!(stream.next().unwrap().unwrap(), Ok(Token::Header));
    assert_eq!(stream.get_ref().get_ref().1.len(), 9);
    stream.get_mut().read_exact(&mut [0; 4]).unwrap();
    let (mut reader, mut rest) = stream.into_parts();
    reader.read_to_end(&mut rest).unwrap();
    assert_eq!(rest, b"bo\xFFdy more");
}

both! { try_bump_changes_nothing_where_bump_would_panic:
    enum Token { #[token("a")] A }
    let mut lexer = Token::lexer("aéb");
    lexer.next();
    assert_eq!([1, 4, usize::MAX].map(|len| lexer.try_bump(len)), [false; 3]);
    assert_eq!(lexer.span(), 0..1);
    assert!(lexer.try_bump(3) && lexer.try_bump(0));
    assert_eq!(lexer.slice(), "aéb");
}

both! { a_partial_lexer_stops_where_a_callback_runs_out:
    #[lexer(modes(Only), skip(r"/\*", |lex| lex.bump_nested("/*", "*/")))]
    enum Token {
        #[token("[", |lex| lex.push_mode(TokenMode::Only) && lex.bump_until("]"))] Raw,
        #[token("#", |lex| lex.bump(2))] Counted,
        #[token("?", |lex| lex.try_bump(2))] Tried,
        #[token(";")] Stop,
    }
    for text in [";[ab", ";/* /* */", ";#a", ";?a"] {
        let mut lexer = Lexer::<Token>::new_partial(text);
        assert_eq!(lexer.next(), Some(Ok::<_, LexError>(Token::Stop)));
        assert_eq!((lexer.next(), lexer.span(), lexer.mode_depth()), (None, 1..1, 0), "{text}");
    }
    check(Lexer::<Token>::new_partial("[a]/**/#ab?ab"), &["Raw [a]", "Counted #ab", "Tried ?ab"]);
}

both! { a_first_callback_outlasts_a_reader_that_keeps_stalling:
    #[lexer(extras = Vec<usize>)]
    enum Token { #[token("<", |lex| { lex.extras.push(lex.span().start); lex.bump_until(">") })] Tag }
    let stalls = (0..30).flat_map(|_| [Err(ErrorKind::WouldBlock), Ok("a")]);
    let reads = [Ok("<")].into_iter().chain(stalls).chain([Ok("><"), Err(ErrorKind::WouldBlock), Ok(">")]);
    let mut stream = Stream::<Token, _>::new(Reads::new(reads));
    assert_eq!(drain!(stream)[1..], ["io WouldBlock", "Tag <>"]);
    assert_eq!(stream.extras(), &[0, 32]);
}

both! { callbacks_that_keep_to_their_match:
    #[lexer(extras = usize, modes(Outer, Inner), skip(" ", |lex| lex.extras += 1, mode = _))]
    enum Token {
        #[regex("[0-9]+", |lex| { lex.extras += 100; lex.slice().parse().ok() }, mode = _)] Byte(u8),
        #[token("@", |lex| lex.span().start)] At(usize),
        #[token("(", push = Inner)] Open,
        #[token(")", mode = Inner, pop)] Close,
    }
    let text = format!("{}7 (256)@", " ".repeat(200_000));
    for size in [999, usize::MAX] {
        let mut stream = Stream::<Token, _>::new(Reads::of(size, &text));
        let items: Vec<_> = stream.by_ref().map(|item| item.unwrap().map_err(|error| error.span())).collect();
        let expected = [Ok(Token::Byte(7)), Ok(Token::Open), Err(200_003..200_006), Ok(Token::Close), Ok(Token::At(200_007))];
        assert_eq!((&items[..], *stream.extras()), (&expected[..], 200_201));
    }
}

both! { a_failed_read_in_an_error_callback_undoes_the_rule_too:
    #[lexer(extras = u32, error(usize, |lex| { lex.bump_until(";"); lex.slice().len() }))]
    enum Token {
        #[token("a", |lex| { lex.extras += 1; false })] Counted,
        #[token("b", |_| false)] Uncounted,
    }
    let reads = Reads::new([Ok("a."), Err(ErrorKind::WouldBlock), Ok(";b."), Err(ErrorKind::WouldBlock), Ok(";")]);
    let mut stream = Stream::<Token, _>::new(reads);
    assert_eq!(drain!(stream), ["io WouldBlock", "Err(3) a.;", "io WouldBlock", "Err(3) b.;"]);
    assert_eq!(*stream.extras(), 1);
}
