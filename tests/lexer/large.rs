//! Large inputs on a small stack, which an unoptimised build must not outgrow.

use crate::harness::*;

/// Counts the items on a thread with 128 KiB of stack.
fn count<'s, T: Lex<'s, Source = str, Extras = ()>>(text: &'s str) -> usize {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(128 << 10);
        let thread = thread.spawn_scoped(scope, || T::lexer(text).count());
        thread.expect("a thread").join().expect("no panic")
    })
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
