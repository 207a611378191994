//! `followed_by` and `not_followed_by`.

use crate::harness::*;

both! { number_before_range:
    enum Token {
        #[regex(r"[0-9]+\.[0-9]+")] #[regex(r"[0-9]+\.", not_followed_by = r"\.")] Real,
        #[regex("[0-9]+")] Whole,
        #[token("..")] Upto,
    }
    check(Token::lexer("7..9"), &["Whole 7", "Upto ..", "Whole 9"]);
    check(Token::lexer("7."), &["Real 7."]);
}

both! { context_overlaps_its_rule:
    enum Token { #[regex("[0-9]+", followed_by = "0")] Head, #[regex("[0-9]")] Digit }
    check(Token::lexer("5100"), &["Head 510", "Digit 0"]);
    check(Token::lexer("51077"), &["Head 51", "Digit 0", "Digit 7", "Digit 7"]);
}

both! { a_context_adds_no_length:
    enum Token { #[token("a", followed_by = "bcd")] Short, #[token("ab")] Long, #[regex("[cd]+")] Rest }
    check(Token::lexer("abcd"), &["Long ab", "Rest cd"]);
}

both! { contexts_beat_none_and_go_by_the_order_written:
    #[lexer(skip "[ (:]", subpattern gap = " *")]
    enum Token {
        #[regex("[a-z]+")] Name,
        #[regex("[a-z]+", followed_by = r"(?&gap)\(")] Call,
        #[regex("[a-z]+", followed_by = "(?&gap)[(:]")] Label,
        #[token("f")] F,
    }
    check(Token::lexer("a  (b : c f("), &["Call a", "Label b", "Name c", "F f"]);
}

both! { unbounded_contexts:
    #[lexer(skip r"[ \n]", skip("=", followed_by = "[^;]*;"))]
    enum Token { #[regex("[a-z]", not_followed_by = r"[^\n]*=")] Value, #[regex("[a-z]")] Target, #[regex("[=;]", priority = 1)] Sign }
    check(Token::lexer("a b = c;\nd ="), &["Target a", "Target b", "Value c", "Sign ;", "Target d", "Sign ="]);
}

both! { a_context_may_hold_an_anchor:
    #[lexer(skip "[; ]")]
    enum Token { #[regex("[a-z]", followed_by = ";|$")] Last, #[regex("[a-z]")] Letter }
    check(Token::lexer("ab;c d"), &["Letter a", "Last b", "Letter c", "Last d"]);
}

both! { a_failed_context_leaves_the_viable_prefix_as_the_error:
    enum Token { #[regex("[a-z]+", followed_by = ":")] Label, #[regex("[:!]")] Sign }
    check(Token::lexer("ab!cd"), &["Err(Unmatched) ab", "Sign !", "Err(UnexpectedEnd) cd"]);
}
