//! What looks beyond its token gets the same answer wherever the input is cut.

use std::fmt::Debug;
use std::io::ErrorKind::WouldBlock;

use lexer_runtime::{Feed, LexError, LexOwned, Location, Stream};

use crate::harness::*;

/// Checks the items of `text` in memory, and in two pieces from a feed and from readers that block
/// or fail at the cut.
#[track_caller]
fn check_every_cut<T>(text: &str, expected: &[T])
where
    T: LexOwned<Text = str, OwnedExtras = (), OwnedError = LexError> + Debug + PartialEq,
{
    assert_eq!(Vec::from_iter(T::lexer(text).map(Result::unwrap)), expected);
    for (head, tail) in (1..text.len()).filter_map(|cut| text.split_at_checked(cut)) {
        for reads in [&[Ok(head), Ok(tail)][..], &[Ok(head), Err(WouldBlock), Ok(tail)]] {
            let stream = Stream::<T, _>::new(Reads::new(reads.iter().copied()));
            assert_eq!(Vec::from_iter(stream.flatten().map(Result::unwrap)), expected, "{reads:?}");
        }
        let (mut feed, mut items) = (Feed::<T>::new(), Vec::new());
        for piece in [head, tail] {
            feed.push(piece);
            items.extend(feed.by_ref());
        }
        feed.finish();
        let tokens = items.into_iter().chain(feed).map(|item| item.unwrap().unwrap());
        assert_eq!(Vec::from_iter(tokens), expected, "fed {head:?} first");
    }
}

both! { a_place_inside_a_line_end:
    #[lexer(skip "[a-z\n]")]
    enum Token {
        #[token("\r", |lex| { let end = lex.span().end; lex.locate_span(end..end, ()).location() })] After(Location),
        #[token("!\r", |lex| { lex.seek(lex.span().end); lex.location() })] Sought(Location),
    }
    let at = |line, column| Location { line, column };
    let expected = [Token::After(at(1, 2)), Token::After(at(3, 1)), Token::Sought(at(3, 3)), Token::Sought(at(5, 1))];
    check_every_cut("a\r\n\rb!\r\n!\r", &expected);
}

both! { a_callback_locates_text_that_is_yet_to_come:
    #[lexer(skip "[a-z\n]")]
    enum Token { #[token("!", |lex| { let end = lex.span().end; lex.locate_span(end + 2..end + 4, "here").to_string() })] Mark(String) }
    check_every_cut("!a\nbcd", &[Token::Mark("2:1: here at `bc`".into())]);
}

both! { a_peek_over_skips_and_unmatched_text:
    #[lexer(skip " ", modes(Gaps(unmatched = gap), Inner(otherwise = pop)))]
    enum Token {
        #[token("@", peek)] Peeks(String),
        #[token("(", peek, push = Inner)] Open(String),
        #[token("!", peek, mode = Inner)] Inside(String),
        #[regex("[0-9]+")] Number,
        #[lexer(fallback)] Text,
    }
    fn peek(lex: &mut Lexer<Token>) -> String {
        let mut peek = lex.clone();
        peek.next();
        peek.slice().to_owned()
    }
    use Token::*;
    let expected = [Peeks("12".into()), Number, Peeks("ab".into()), Text, Open("!".into()), Inside("3".into()), Number];
    check_every_cut("@   12@  ab(!3", &expected);
}

#[cfg(debug_assertions)]
both! { a_long_peek_takes_linear_time:
    #[lexer(skip " ", skip "#[a-z]*;", unmatched = gap)]
    enum Token { #[token("@", |lex| lex.clone().next().is_some())] Peeks, #[token("1")] One }
    let steps = lexer_runtime::__private::steps;
    for unit in [" ", "#ab; ", "?", "#?"] {
        let text = format!("@{}1", unit.repeat(4_000 / unit.len()));
        let (mut feed, before) = (Feed::<Token>::new(), steps());
        let mut count = 0;
        for byte in text.bytes() {
            feed.push([byte]);
            count += feed.by_ref().count();
        }
        let taken = steps() - before;
        assert_eq!(count, if unit.contains('?') { 3 } else { 2 });
        assert!((4_000..80_000).contains(&taken), "{taken} steps over {unit:?}");
    }
}

both! { look_behind_outlasts_the_buffer:
    #[lexer(skip "[-<🌲]")]
    enum Token {
        #[token("x", preceded_by = "<🌲{60}")] Far,
        #[token("!", |lex| { let mut back = lex.clone(); back.seek(lex.span().start - 1_024); back.next() == Some(Ok(Token::Far)) })] Back,
    }
    let text = format!("<{}x{}!", "🌲".repeat(60), "-".repeat(1_023)).repeat(20);
    for size in [1, 613, 1_266] {
        assert_eq!(drain!(Stream::<Token, _>::new(Reads::of(size, &text))), ["Far x", "Back !"].repeat(20));
    }
}

both! { groups_with_anchors:
    #[lexer(skip "[a-z \né]")]
    enum Token {
        #[regex("(?m)(?<last>;$)|;")] Stop { last: Option<char> },
        #[regex(r"(?<whole>1\b)|1")] One { whole: Option<u8> },
        #[regex(r"(?<last>\.\z)|\.", |_, last| last.is_some())] Dot(bool),
    }
    use Token::*;
    let expected = [Stop { last: None }, Stop { last: Some(';') }, One { whole: None }, One { whole: Some(1) }, Dot(false), Dot(true)];
    check_every_cut("a;b;\n1é 1 ..", &expected);
}
