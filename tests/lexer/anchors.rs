//! Assertions inside patterns, which see the text on both sides of a token.

use crate::harness::*;

both! { start_of_line:
    #[lexer(skip r"\s+")]
    enum Token { #[regex("(?m)^#[a-z]+")] Directive, #[token("#")] Hash, #[regex("[a-z]+")] Word }
    check(Token::lexer("#if a #b\n#end"), &["Directive #if", "Word a", "Hash #", "Word b", "Directive #end"]);
    check(Token::lexer("\u{FEFF}#if\r#b"), &["Directive #if", "Hash #", "Word b"]);
}

both! { start_of_text:
    #[lexer(skip r"\s+")]
    enum Token { #[regex("^#!")] Caret, #[regex(r"\A%!")] Start, #[regex("[#%!]")] Sign }
    check(Token::lexer("#!\n#!"), &["Caret #!", "Sign #", "Sign !"]);
    check(Token::lexer("\u{FEFF}%!%!"), &["Start %!", "Sign %", "Sign !"]);
    check(Token::lexer(" #!"), &["Sign #", "Sign !"]);
}

both! { end_of_text_and_line:
    #[lexer(skip r"\s+")]
    enum Token { #[regex(r"[a-z]+\z")] Last, #[regex("(?m)[a-z]+$")] EndsLine, #[regex("[a-z]+")] Word, #[regex("!$")] Bang }
    check(Token::lexer("a b\nc\r\nd"), &["Word a", "EndsLine b", "Word c", "Last d"]);
    check(Token::lexer("!\n!"), &["Err(Unmatched) !", "Bang !"]);
}

both! { crlf_mode:
    enum Token { #[regex("(?mR)^[a-z]+$")] Line, #[regex(r"(?mR)^\n")] Blank, #[regex(r"[\r\n]", priority = 1)] Break }
    check(Token::lexer("a\r\nb\rc\n\n"), &["Line a", "Break \r", "Break \n", "Line b", "Break \r", "Line c", "Break \n", "Blank \n"]);
}

both! { phrase_at_a_word_boundary:
    #[lexer(skip " +")]
    enum Token { #[regex(r"sort by\b")] SortBy, #[token("sort")] Sort, #[regex(r"\p{L}+")] Word }
    check(Token::lexer("sort bytes sort by"), &["Sort sort", "Word bytes", "SortBy sort by"]);
    check(Token::lexer("sort byé"), &["Sort sort", "Word byé"]);
    check(Token::lexer("sort by→"), &["SortBy sort by", "Err(Unmatched) →"]);
}

both! { ascii_word_boundary:
    enum Token { #[regex(r"by(?-u:\b)")] By, #[regex(r"\w")] Letter }
    check(Token::lexer("byébyeby"), &["By by", "Letter é", "Letter b", "Letter y", "Letter e", "By by"]);
}

both! { leading_word_boundaries:
    #[lexer(skip "[ →]")]
    enum Token { #[regex(r"\b[0-9]+")] Number, #[regex(r"\B[0-9][0-9]")] Suffix, #[regex(r"\p{L}")] Letter }
    check(Token::lexer("12 é34→56"), &["Number 12", "Letter é", "Suffix 34", "Number 56"]);
}

both! { an_anchor_sees_past_a_seek:
    enum Token { #[regex("(?m)^a", priority = 3)] First, #[regex("[a\n]")] Other }
    for (offset, token) in [(0, Token::First), (1, Token::Other), (3, Token::First)] {
        let mut lexer = Token::lexer("aa\na");
        lexer.seek(offset);
        assert_eq!(lexer.next(), Some(Ok(token)));
    }
}

both! { a_seek_to_the_end_of_a_skipped_mark_is_at_the_start:
    enum Token { #[regex("^a", priority = 9)] First, #[token("a")] Later }
    let mut lexer = Token::lexer("\u{FEFF}aa");
    lexer.seek(3);
    check(lexer, &["First a", "Later a"]);
}
