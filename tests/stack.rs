//! Large inputs and large patterns on a small stack, which an unoptimised build must not outgrow.
//!
//! The profile `test` optimises part of the runtime, so `.ci/run` also runs these under `dev`.

#[macro_use]
#[path = "lexer/harness.rs"]
#[allow(dead_code, unused_imports, unused_macros, reason = "the other tests use the rest")]
mod harness;

use harness::{Lex, Lexer};

fn on_a_small_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let thread = std::thread::Builder::new().stack_size(128 << 10);
    std::thread::scope(|scope| thread.spawn_scoped(scope, work).unwrap().join().unwrap())
}

fn count<'s, T: Lex<'s, Source = str, Extras = ()>>(text: &'s str) -> usize {
    on_a_small_stack(|| T::lexer(text).count())
}

both! { many_skips:
    #[lexer(skip r";[a-z ]*\n")]
    enum Token { #[regex("[a-z]+")] Word }
    assert_eq!(count::<Token>(&("; a\n".repeat(1_000_000) + "end")), 1);
}

both! { many_skipping_callbacks:
    enum Token { #[token(";", lexer_runtime::skip)] Stop, #[regex("[a-z]+")] Word }
    assert_eq!(count::<Token>(&(";".repeat(300_000) + "end")), 1);
}

both! { long_token:
    enum Token { #[regex("`([^`~]|~.)*`")] Text }
    assert_eq!(count::<Token>(&format!("`{}`", "é~n".repeat(1_000_000))), 1);
}

both! { unclosed_comments:
    #[lexer(skip " +")]
    enum Token { #[token("/")] Slash, #[token("*")] Star, #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Note }
    assert_eq!(count::<Token>(&"/* ".repeat(300_000)), 600_000);
}

both! { deep_nesting_long_context_and_long_error:
    #[lexer(unmatched = run)]
    enum Token { #[token("(", |lex| lex.bump_nested("(", ")"))] Group, #[token("a", followed_by = r"\?*!")] A }
    let [open, close, unmatched] = ["(", ")", "?"].map(|text| text.repeat(200_000));
    assert_eq!(count::<Token>(&format!("{open}{close}a{unmatched}!")), 3);
}

both! { a_thousand_states_that_decode_characters:
    enum Token { #[regex("[aé]*a[aé]{9};")] Code }
    assert_eq!(count::<Token>(&"éaééééééééa;".repeat(100)), 100);
}

both! { a_huge_ambiguous_token_needs_no_stack:
    enum Token { #[regex("(?<a>(?:x|xx)*)(?<b>xx)", |_, a, b| (a.len(), b.len()))] Split(usize, usize) }
    let lex = || Token::lexer(&"x".repeat(100_000)).next();
    assert_eq!(on_a_small_stack(lex), Some(Ok(Token::Split(99_998, 2))));
}

both! { counted_parts_beside_an_assertion_need_little_stack:
    enum Token {
        #[regex(r"(?<a>x{1,900})-(?<b>y{1,900})-(?<c>z+)(?<d>z+)(?<e>z)\b", |_, a, b, c, d, e| [a, b, c, d, e].map(str::len))]
        Lengths([usize; 5]),
    }
    assert_eq!(on_a_small_stack(|| Token::lexer("x-yy-zzzzz").next()), Some(Ok(Token::Lengths([1, 2, 3, 1, 1]))));
}

both! { many_threads_with_many_groups_need_little_stack:
    enum Token {
        #[regex("(?<a>x*)(?<b>x{800})(?<c>y)?(?<d>z)(?<e>z*)(?<f>z)", |_, a, b, c: bool, d, e, f| {
            [a.len(), b.len(), c.into(), d.len(), e.len(), f.len()]
        })]
        Lengths([usize; 6]),
    }
    let text = "x".repeat(803) + "zzzz";
    assert_eq!(on_a_small_stack(|| Token::lexer(&text).next()), Some(Ok(Token::Lengths([3, 800, 0, 1, 2, 1]))));
}

/// The back end has no part in finding groups.
#[test]
fn more_threads_than_any_small_stack_holds() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("(?<a>(?:x*){9000})(?<b>x)", |_, a, b| [a.len(), b.len()])]
        Lengths([usize; 2]),
    }
    assert_eq!(on_a_small_stack(|| Token::lexer("xxx").next()), Some(Ok(Token::Lengths([2, 1]))));
}

/// Wraps `$pattern` in a choice of 32 branches for each `$level`.
macro_rules! nested_choices {
    ([$($pattern:tt)*]) => {
        both! { a_group_inside_many_wide_choices:
            #[lexer(subpattern pair = "aa|bb|cc|dd|ee|ff|gg|hh|ii|jj|kk|ll|mm|nn|oo|pp|qq|rr|ss|tt|uu|vv|ww|xx|yy|zz|00|11|22|33|44")]
            enum Token { #[regex(concat!($($pattern)*, ",+"))] Path { core: bool } }
            let text = "<".repeat(60) + "*,<<qq,,";
            let tokens = on_a_small_stack(|| Vec::from_iter(Token::lexer(&text)));
            assert_eq!(tokens, [Ok(Token::Path { core: true }), Ok(Token::Path { core: false })]);
        }
    };
    ([$($pattern:tt)*] $level:tt $($levels:tt)*) => {
        nested_choices!(["(?:<", $($pattern)*, "|(?&pair))"] $($levels)*);
    };
}
nested_choices!([r"(?<core>\*)"]
    . , . , . , . , . , . , . , . , . , . , . , . , . , . , . ,
    . , . , . , . , . , . , . , . , . , . , . , . , . , . , . ,
);
