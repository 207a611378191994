//! Keywords beside a rule for names, which the derive is free to look up by hash.

use crate::harness::*;

both! { two_word_keyword:
    #[lexer(skip " +")]
    enum Token { #[token("end loop")] EndLoop, #[token("end")] End, #[regex("[a-z]+")] Word }
    check(Token::lexer("end lot end loop ends"), &["End end", "Word lot", "EndLoop end loop", "Word ends"]);
}

both! { near_misses_are_names:
    #[lexer(skip " ")]
    enum Token {
        #[token("in")] In,
        #[token("int")] Int,
        #[token("interface")] Interface,
        #[token("prefixed_a_long_suffixed")] Long,
        #[regex(r"[a-zA-Z_\x00]+")] Name,
    }
    check(Token::lexer("i in int inT in\0 interfaces interface"),
        &["Name i", "In in", "Int int", "Name inT", "Name in\0", "Name interfaces", "Interface interface"]);
    let keyword = "prefixed_a_long_suffixed";
    check(Token::lexer(keyword), &[&format!("Long {keyword}")]);
    for at in 0..keyword.len() {
        let name = format!("{}z{}", &keyword[..at], &keyword[at + 1..]);
        check(Token::lexer(&name), &[&format!("Name {name}")]);
    }
}

both! { ignore_case_folds_beyond_ascii:
    #[lexer(skip " ")]
    enum Token {
        #[token("ask", ignore(case))] Ask,
        #[token("größe", ignore(case))] Size,
        #[token("ski", ignore(ascii_case))] Ski,
        #[regex(r"\p{L}+")] Name,
    }
    check(Token::lexer("ASK aſ\u{212A} GRÖẞE GRÖSSE"), &["Ask ASK", "Ask aſ\u{212A}", "Size GRÖẞE", "Name GRÖSSE"]);
    check(Token::lexer("SkI ſki s\u{212A}i"), &["Ski SkI", "Name ſki", "Name s\u{212A}i"]);
}

both! { a_folded_keyword_can_outrun_an_ascii_name:
    #[lexer(skip " ")]
    enum Token { #[token("ask", ignore(case))] Ask, #[regex("[a-zA-Z]+")] Name }
    check(Token::lexer("aſk as\u{212A}s aſ"), &["Ask aſk", "Ask as\u{212A}", "Name s", "Name a", "Err(Unmatched) ſ"]);
}

both! { only_letters_fold:
    #[lexer(skip " ")]
    enum Token { #[token("a_1[", ignore(case))] Keyword, #[regex(r"[^ ]+")] Name }
    check(Token::lexer("A_1[ a\x7F1[ a_\x11[ a_1{"), &["Keyword A_1[", "Name a\x7F1[", "Name a_\x11[", "Name a_1{"]);
}

both! { case_options_on_regexes:
    #[lexer(skip " ")]
    enum Token { #[regex("0[j-lé]+", ignore(case))] Any, #[regex("1[j-lé]+", ignore(ascii_case))] Ascii }
    check(Token::lexer("0J\u{212A}É 1Kké"), &["Any 0J\u{212A}É", "Ascii 1Kké"]);
    check(Token::lexer("1k\u{212A}1éÉ"), &["Ascii 1k", "Err(Unmatched) \u{212A}", "Ascii 1é", "Err(Unmatched) É"]);
}

both! { a_keyword_keeps_its_own_callback_and_mode:
    #[lexer(modes(Plain, Async), skip(" ", mode(Plain, Async)))]
    enum Token {
        #[token("async", switch = Async)] Async,
        #[token("await", mode = Async)] Await,
        #[token("true", |_| true)] #[token("false", |_| false)] Bool(bool),
        #[regex("[a-z]+", |lex| lex.slice().len(), mode(Plain, Async))] Name(usize),
    }
    check(Token::lexer("await false async await true"),
        &["Name(5) await", "Bool(false) false", "Async async", "Await await", "Name(4) true"]);
}
