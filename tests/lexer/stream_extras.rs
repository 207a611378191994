//! What becomes of the extras, and of a reader's errors, when a callback has to be run again.

use std::cell::Cell;
use std::io::ErrorKind::{Other, TimedOut, WouldBlock};
use std::rc::Rc;

use lexer_runtime::{Feed, Stream};

use crate::harness::*;

/// Extras that own memory, and count their clones.
#[derive(Default)]
struct Table {
    entries: Vec<usize>,
    clones: Rc<Cell<usize>>,
}

impl Clone for Table {
    fn clone(&self) -> Table {
        self.clones.set(self.clones.get() + 1);
        Table { entries: self.entries.clone(), clones: self.clones.clone() }
    }
}

both! { always_restores_whatever_came_before:
    #[lexer(extras = Table, restore_extras = always)]
    enum Token { #[regex("[a<]", sign)] Sign }
    fn sign(lex: &mut Lexer<Token>) -> bool {
        lex.extras.entries.push(lex.span().start);
        lex.slice() == "a" || lex.bump_until(">")
    }
    for quiet in [0, 3, 700] {
        let head = "a".repeat(quiet) + "<";
        let expected = Vec::from_iter(0..=quiet);
        for kind in [WouldBlock, TimedOut, Other] {
            let mut stream = Stream::<Token, _>::new(Reads::new([Ok(&*head), Err(kind), Ok(">")]));
            assert_eq!(drain!(stream)[quiet..], [&format!("io {kind:?}"), "Sign <>"]);
            assert_eq!(stream.extras().entries, expected);
        }
        let mut feed = Feed::<Token>::new();
        feed.push(&head);
        assert_eq!((drain!(feed).len(), &feed.extras().entries[..]), (quiet, &expected[..quiet]));
        feed.push(">");
        assert_eq!((drain!(feed).len(), &feed.extras().entries), (1, &expected));
    }
}

both! { always_clones_once_for_each_callback_that_may_read_on:
    #[lexer(extras = Table, restore_extras = always)]
    enum Token {
        #[token("a", |lex| lex.extras.entries.push(lex.span().start))] Stays,
        #[token("(", |lex| lex.bump_until(")"))] Spares,
        #[token("<", |lex| { lex.extras.entries.push(0); lex.bump_until(">") })] Both,
    }
    let mut stream = Stream::<Token, _>::new(Reads::of(2, "a(b)<c>".repeat(50)));
    assert_eq!((drain!(stream).len(), stream.extras().clones.get()), (150, 50));
}

both! { never_leaves_the_extras_as_the_callback_left_them:
    #[lexer(extras = Table, restore_extras = never)]
    enum Token {
        #[token("<", |lex| { lex.extras.entries.push(1); lex.bump_until(">"); lex.extras.entries.push(2) })] Tag,
    }
    let mut stream = Stream::<Token, _>::new(Reads::new([Ok("<a"), Err(WouldBlock), Ok(">")]));
    assert_eq!(drain!(stream), ["io WouldBlock", "Tag <a>"]);
    assert_eq!((&stream.extras().entries[..], stream.extras().clones.get()), (&[1, 1, 2][..], 0));
    let mut feed = Feed::<Token>::new();
    for chunk in ["<a", "><b>"] {
        feed.push(chunk);
        drain!(feed);
    }
    assert_eq!((&feed.extras().entries[..], feed.extras().clones.get()), (&[1, 1, 2, 1, 2][..], 0));
}

both! { never_holds_for_plain_data_too:
    #[lexer(extras = u8, restore_extras = never)]
    enum Token { #[token("<", |lex| { lex.extras += 1; lex.bump_until(">") })] Tag }
    let mut stream = Stream::<Token, _>::new(Reads::new([Ok("<"), Err(TimedOut), Ok(">")]));
    assert_eq!((drain!(stream).len(), *stream.extras()), (2, 2));
}

both! { by_default_a_callback_hides_no_error_of_the_reader:
    #[lexer(extras = Vec<usize>)]
    enum Token {
        #[token("<", |lex| { lex.bump_until(">"); lex.extras.push(1) })] Closure,
        #[token("(", function)] Function,
        #[token("#", |lex| { let len = lex.remainder().len(); lex.bump(len); lex.extras.push(1) })] Line,
    }
    fn function(lex: &mut Lexer<Token>) {
        lex.bump_until(">");
        lex.extras.push(1);
    }
    for kind in [WouldBlock, TimedOut] {
        for (head, name) in [("<", "Closure"), ("(", "Function"), ("#", "Line")] {
            let mut stream = Stream::<Token, _>::new(Reads::new([Ok(head), Err(kind), Ok(">")]));
            assert_eq!(drain!(stream), [format!("io {kind:?}"), format!("{name} {head}>")]);
            assert_eq!(stream.extras(), &[1]);
        }
    }
}

both! { by_default_only_a_lone_would_block_is_passed_over_to_save_the_extras:
    #[lexer(extras = Vec<usize>)]
    enum Token { #[token("<", |lex| { lex.extras.push(1); lex.bump_until(">") })] Tag }
    let lex = |errors: &[_]| {
        let reads = [Ok("<")].into_iter().chain(errors.iter().copied().map(Err)).chain([Ok(">")]);
        drain!(Stream::<Token, _>::new(Reads::new(reads)))
    };
    assert_eq!(lex(&[WouldBlock]), ["Tag <>"]);
    assert_eq!(lex(&[WouldBlock, WouldBlock]), ["io WouldBlock", "Tag <>"]);
    assert_eq!(lex(&[TimedOut]), ["io TimedOut", "Tag <>"]);
}

both! { a_destructor_may_use_the_lexer_while_its_callback_is_abandoned:
    enum Token { #[token("<", tag)] Tag }
    struct TakesOneMore<'a, 's>(&'a mut Lexer<'s, Token>);
    impl Drop for TakesOneMore<'_, '_> {
        fn drop(&mut self) {
            self.0.bump(1);
        }
    }
    fn tag(lex: &mut Lexer<Token>) -> bool {
        TakesOneMore(lex).0.bump_until(">")
    }
    let mut stream = Stream::<Token, _>::new(Reads::new([Ok("<a"), Err(Other), Ok(">!")]));
    assert_eq!(drain!(stream), ["io Other", "Tag <a>!"]);
}
