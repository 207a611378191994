//! Longest match, priorities, ties and the pattern dialect.

use crate::harness::*;

both! { first_use:
    #[lexer(skip r"\s+", skip r"//[^\n]*")]
    enum Token<'s> {
        #[token("let")] Let,
        #[token("=")] Assign,
        #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name(&'s str),
        #[regex("[0-9]+", |lex| lex.slice().parse())] Number(u64),
    }
    let tokens: Result<Vec<_>, _> = Token::lexer("let größe = 42 // cm").collect();
    assert_eq!(tokens, Ok(vec![Token::Let, Token::Name("größe"), Token::Assign, Token::Number(42)]));
    check(Token::lexer(""), &[]);
    check(Token::lexer(" // nothing\n"), &[]);
}

both! { rollback_to_the_last_accept:
    enum Token { #[token("$")] One, #[token("${")] Two, #[token("${env")] Long, #[regex("[a-z]{1,9}")] Word }
    check(Token::lexer("${en"), &["Two ${", "Word en"]);
    check(Token::lexer("${env$"), &["Long ${env", "One $"]);
    check(Token::lexer("abcdefghijk"), &["Word abcdefghi", "Word jk"]);
}

both! { half_read_suffix:
    enum Token { #[regex("[0-9]+(x[+-]?[0-9]+)?")] Amount, #[regex("[a-z]+")] Word, #[token("+")] Plus }
    check(Token::lexer("6xl"), &["Amount 6", "Word xl"]);
    check(Token::lexer("6x+"), &["Amount 6", "Word x", "Plus +"]);
    check(Token::lexer("6x+1"), &["Amount 6x+1"]);
}

both! { unclosed_comment:
    #[lexer(skip " +")]
    enum Token { #[token("/")] Slash, #[token("*")] Star, #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Note }
    check(Token::lexer("/* a **/*"), &["Note /* a **/", "Star *"]);
    check(Token::lexer("/* /"), &["Slash /", "Star *", "Slash /"]);
}

both! { line_comment:
    #[lexer(skip r"[ \n]+")]
    enum Token { #[regex(r"%[^\n]*")] Remark, #[regex("[a-z]+")] Word }
    check(Token::lexer("go % later\nstop"), &["Word go", "Remark % later", "Word stop"]);
}

both! { whole_characters:
    enum Token { #[regex(r"\^.")] Escape, #[token("a←")] Back, #[token("→")] Right }
    check(Token::lexer("^🌲ñ"), &["Escape ^🌲", "Err(Unmatched) ñ"]);
    check(Token::lexer("a→"), &["Err(Unmatched) a", "Right →"]);
}

both! { alternation_takes_the_longest_branch:
    enum Token { #[regex("a|ab|abc")] Prefix }
    check(Token::lexer("abcaba"), &["Prefix abc", "Prefix ab", "Prefix a"]);
}

both! { default_priority_counts_the_shortest_path:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]+")] One, #[regex("a[a-z]+")] Two, #[regex("ab(c|de)f*")] Three }
    check(Token::lexer("a ax abc abde abdex"), &["One a", "Two ax", "Three abc", "Three abde", "Two abdex"]);
}

both! { default_priority_counts_bytes_of_a_token_and_characters_of_a_regex:
    enum Token { #[token("é")] Four, #[regex("ñ|ññ")] Two, #[regex("[éñü]", priority = 3)] Three }
    check(Token::lexer("éñü"), &["Four é", "Three ñ", "Three ü"]);
}

both! { length_comes_before_priority:
    #[lexer(skip " ")]
    enum Token { #[regex("[a-z]{2}", priority = 90)] Pair, #[regex("[a-z]+", priority = 1)] Word }
    check(Token::lexer("a ab abc"), &["Word a", "Pair ab", "Word abc"]);
}

both! { a_token_beats_a_regex_or_skip_of_its_priority:
    #[lexer(skip r"\s")]
    enum Token { #[regex("[a-z]")] Letter, #[token("x")] Times, #[token("\n")] Newline }
    check(Token::lexer("a x\n"), &["Letter a", "Times x", "Newline \n"]);
}

both! { rules_with_the_same_effect_may_overlap:
    #[lexer(skip "[ ,]", skip "[,;]")]
    enum Token { #[regex("[a-q]+")] #[regex("[h-z]+")] Word }
    check(Token::lexer("ab,jk;az"), &["Word ab", "Word jk", "Word a", "Word z"]);
}

both! { lazy_comment:
    #[lexer(skip " +")]
    enum Token { #[regex(r"\{-(?s:.)*?-\}")] Note, #[regex("[a-z]+")] Word }
    check(Token::lexer("{- p -} keep {- q -}"), &["Note {- p -}", "Word keep", "Note {- q -}"]);
    check(Token::lexer("{-}"), &["Err(UnexpectedEnd) {-}"]);
}

both! { a_lazy_rule_then_competes_on_length:
    #[lexer(allow(unreachable))]
    enum Token { #[regex("<.*?>")] Tag, #[token("<a>>")] Arrow, #[regex("(?U)[0-9]+")] Digit, #[regex("(?:x|xy)z??")] X }
    check(Token::lexer("<a>><b>12"), &["Arrow <a>>", "Tag <b>", "Digit 1", "Digit 2"]);
    check(Token::lexer("xyxz"), &["X x", "Err(Unmatched) y", "X x", "Err(Unmatched) z"]);
}

both! { the_whole_dialect:
    #[lexer(skip " ")]
    enum Token {
        #[regex(r"[a-z&&[^aeiou]]+")] Consonants,
        #[regex(r"[\p{Greek}--\p{Lu}]+")] SmallGreek,
        #[regex(r"(?x) \# (?<_digits> [[:xdigit:]]{3} ){1,2}  # a colour")] Colour,
        #[regex(r"\d+")] Digits,
        #[regex(r"!(?i:q)\u{1F332}\x21")] Flags,
    }
    check(Token::lexer("xyza λΛ"), &["Consonants xyz", "Err(Unmatched) a", "SmallGreek λ", "Err(Unmatched) Λ"]);
    check(Token::lexer("#0aF12 ٣4 !Q🌲!"), &["Colour #0aF", "Digits 12", "Digits ٣4", "Flags !Q🌲!"]);
}

both! { subpattern_in_class:
    #[lexer(subpattern stop = "[,;]")]
    enum Token { #[regex("[^(?&stop)]+")] Cell, #[regex("(?&stop)")] Sep }
    check(Token::lexer("plum;fig"), &["Cell plum", "Sep ;", "Cell fig"]);
    check(Token::lexer("(?&stop)"), &["Cell (?&stop)"]);
}

both! { a_subpattern_is_one_unit:
    #[lexer(subpattern bit = "on|off", subpattern pair = "(?&bit){2}", skip "_(?&bit)")]
    enum Token { #[regex("<(?&pair)>")] Pair, #[regex(r"\(?&bit")] Escaped }
    check(Token::lexer("<offon>_off(&bit"), &["Pair <offon>", "Escaped (&bit"]);
}

both! { byte_order_mark:
    #[lexer(skip r"\s+")]
    enum Token { #[regex("[a-z]+")] Word }
    check(Token::lexer("\u{FEFF}one\r\ntwo"), &["Word one", "Word two"]);
    check(Token::lexer("\u{FEFF}"), &[]);
    check(Token::lexer("\u{FEFF}\u{FEFF}a\u{FEFF}"), &["Err(Unmatched) \u{FEFF}", "Word a", "Err(Unmatched) \u{FEFF}"]);
    assert_eq!(Token::lexer("\u{FEFF}one").spanned().next(), Some((Ok(Token::Word), 3..6)));
}

both! { a_mark_that_a_rule_matches_is_text:
    #[lexer(bom = skip)]
    enum Token { #[regex("[^,]+")] Cell }
    check(Token::lexer("\u{FEFF}one"), &["Cell \u{FEFF}one"]);
}

both! { a_kept_mark:
    #[lexer(bom = keep)]
    enum Token { #[regex("[a-z]+")] Word }
    check(Token::lexer("\u{FEFF}one"), &["Err(Unmatched) \u{FEFF}", "Word one"]);
}

both! { bytes:
    #[lexer(utf8 = false, skip b"\0+")]
    enum Token {
        #[token(b"\xCA\xFE")] Magic,
        #[regex(b"[\x80-\x8F]+")] High,
        #[regex(r"(?-u)\xFF.")] Escape,
        #[regex("[α-ω]+")] Greek,
    }
    check(Token::lexer(b"\xCA\xFE\0\0\x80\x8F\xFF\xFF"), &[r"Magic \xca\xfe", r"High \x80\x8f", r"Escape \xff\xff"]);
    check(Token::lexer("λω".as_bytes()), &["Greek λω"]);
    check(Token::lexer("é".as_bytes()), &[r"Err(Unmatched) \xc3", r"Err(Unmatched) \xa9"]);
    check(Token::lexer(b"\xCE\xBB\xCE"), &["Greek λ", r"Err(UnexpectedEnd) \xce"]);
}

both! { classes_end_exactly_at_their_edges_in_every_plane:
    enum Token { #[regex(r"\p{Uppercase}")] Upper, #[regex(r"\p{Lowercase}")] Lower, #[regex(r"[\u{FFFF}\u{10000}\u{10FFFF}]")] Edge }
    let chars = ('\u{80}'..'\u{250}').chain('\u{FF00}'..'\u{10500}').chain('\u{1D400}'..'\u{1D800}').chain('\u{10FFF0}'..=char::MAX);
    let expected = chars.clone().map(|c| match c {
        '\u{FFFF}' | '\u{10000}' | char::MAX => Some(Token::Edge),
        c if c.is_uppercase() => Some(Token::Upper),
        c => c.is_lowercase().then_some(Token::Lower),
    });
    assert!(Token::lexer(&chars.collect::<String>()).map(Result::ok).eq(expected));
}
