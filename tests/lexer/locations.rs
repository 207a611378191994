//! Lines, columns and printable errors.

use lexer_runtime::{Error, LexError, Location};

use crate::harness::*;

fn locations<'s, T: Lex<'s>>(mut lexer: Lexer<'s, T>) -> String {
    let locations = std::iter::from_fn(|| lexer.next().map(|_| lexer.location().to_string()));
    locations.collect::<Vec<_>>().join(" ")
}

both! { files_as_people_save_them:
    #[lexer(skip r"\s+")]
    enum Token { #[regex(r"\p{L}+")] Word }
    for text in ["é b\n\n\tc\n", "é b\r\n\r\n\tc\r\n", "é b\r\r\tc", "\u{FEFF}é b\n\r\tc"] {
        assert_eq!(locations(Token::lexer(text)), "1:1 1:3 3:2", "{text:?}");
    }
    assert_eq!(locations(Token::lexer("a\u{2028}b\x0Cc")), "1:1 1:3 1:5");
    assert_eq!(Token::lexer("a").location(), Location { line: 1, column: 1 });
}

both! { a_kept_mark_takes_a_column:
    #[lexer(bom = keep)]
    enum Token { #[token("a")] A }
    assert_eq!(locations(Token::lexer("\u{FEFF}a")), "1:1 1:2");
}

both! { a_line_end_split_between_tokens_counts_once:
    enum Token { #[regex(r"[a\r\n]")] Any }
    let found = locations(Token::lexer("a\r\na\r\na"));
    assert_eq!(found.split(' ').step_by(3).collect::<Vec<_>>(), ["1:1", "2:1", "3:1"]);
}

both! { columns_in_characters_and_in_utf16:
    #[lexer(skip "[^!]")]
    enum Token { #[token("!", |lex| (lex.location().column, lex.utf16_column()))] At((usize, usize)) }
    check(Token::lexer("é語!🌲!\n🌲🌲!"), &["At((3, 3)) !", "At((5, 6)) !", "At((3, 5)) !"]);
}

both! { in_any_order:
    enum Token { #[token("a")] A }
    let text = "aé\r\n".repeat(100);
    let mut lexer = Token::lexer(&text);
    for line in [50, 99, 0, 51, 50, 50, 1] {
        lexer.seek(5 * line + 3);
        assert_eq!(lexer.location(), Location { line: line + 1, column: 3 });
    }
}

both! { messages:
    #[lexer(skip r"[ \n]", modes(Only))]
    enum Token {
        #[regex(r#""[^"]*""#)] Text,
        #[regex("[0-9]+", |lex| lex.slice().parse())] Byte(u8),
        #[token("(", push = Only)] Open,
    }
    // The error outlives both the lexer and its text.
    fn first_error(text: &str) -> Error {
        let mut lexer = Token::lexer(text);
        let kind = lexer.find_map(Result::err).expect("an error");
        lexer.locate(kind)
    }
    let error = first_error("\n\n1 2 3 4 5 6  @");
    assert_eq!((error.kind(), error.span()), (&LexError::Unmatched, 15..16));
    assert_eq!(error.location(), Location { line: 3, column: 14 });
    assert_eq!(Box::<dyn std::error::Error + Send + Sync>::from(error).to_string(), "3:14: unexpected `@`");
    assert_eq!(first_error(" \"ab").to_string(), "1:2: unexpected end of input in `\"ab`");
    assert_eq!(first_error("999").to_string(), "1:1: invalid token `999`");
    assert_eq!(first_error(&"(".repeat(256)).to_string(), "1:256: nesting too deep at `(`");

    let escaped = first_error("\"\x1B[2J\n\0\u{9B}").to_string();
    assert!(escaped.contains("[2J") && !escaped.contains(char::is_control), "{escaped:?}");
    for padding in ["", "a", "aa", "aaa"] {
        let shortened = first_error(&format!("\"{padding}{}", "🌲".repeat(10_000))).to_string();
        assert!(shortened.contains("🌲🌲") && shortened.chars().count() < 150, "{shortened}");
    }
}

both! { a_custom_error_prints_itself:
    #[lexer(error(String, |_| "no such sign".to_owned()))]
    enum Token { #[token("a")] A }
    let mut lexer = Token::lexer("ax");
    let kind = lexer.find_map(Result::err).expect("an error");
    let error = lexer.locate(kind);
    assert_eq!(error.to_string(), "1:2: no such sign at `x`");
    assert_eq!(error.into_kind(), "no such sign");
}

both! { a_byte_that_is_not_text_is_escaped:
    #[lexer(utf8 = false, skip r"\n")]
    enum Token { #[token("a")] A }
    let mut lexer = Token::lexer(b"\na\xFF");
    let kind = lexer.find_map(Result::err).expect("an error");
    assert_eq!(lexer.locate(kind).to_string().to_lowercase(), r"2:2: unexpected `\xff`");
}

both! { two_threads_may_ask_at_once:
    #[lexer(skip r"\n")]
    enum Token { #[token("a")] A }
    let text = "a\n".repeat(100);
    let mut tokens = Token::lexer(&text).lookahead();
    tokens.next();
    tokens.peek_nth(3);
    let (near, far) = (tokens.location().line, tokens.lexer().location().line);
    assert!(near < far);
    std::thread::scope(|scope| {
        scope.spawn(|| (0..100_000).for_each(|_| assert_eq!(tokens.location().line, near)));
        (0..100_000).for_each(|_| assert_eq!(tokens.lexer().location().line, far));
    });
}

#[test]
fn an_error_at_a_saved_place_quotes_nothing() {
    let location = Location { line: 2, column: 5 };
    let error = Error::at("unclosed bracket", 7..8, location);
    assert_eq!((error.span(), error.to_string()), (7..8, "2:5: unclosed bracket".into()));
    assert_eq!(Error::at(LexError::Unmatched, 7..8, location).to_string(), "2:5: unexpected input");
}

both! { every_place_in_lines_of_any_length:
    #[lexer(skip " +")]
    enum Token { #[regex("[^ ]")] Any }
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut text, mut places, mut place) = (String::new(), Vec::new(), (1, 1, 1));
    for _ in 0..400 {
        let piece = rng.choice(["a", "a", " ", " ", "\t", "é", "🌲", "\n", "\r\n", "\r "]).unwrap();
        for _ in 0..rng.choice([1, 1, 2, 63, 254, 300]).unwrap() {
            places.extend((piece != " ").then_some((text.len(), place)));
            text += piece;
            place = match piece {
                "\n" | "\r\n" => (place.0 + 1, 1, 1),
                "\r " => (place.0 + 1, 2, 2),
                _ => (place.0, place.1 + 1, place.2 + piece.encode_utf16().count()),
            };
        }
    }
    let (mut lexer, mut stream) = (Token::lexer(&text), lexer_runtime::Stream::<Token, _>::new(Reads::of(100, &text)));
    for &(offset, place) in &places {
        while stream.span().end <= offset {
            stream.next();
        }
        assert_eq!((stream.location().line, stream.location().column, stream.utf16_column()), place);
    }
    let jumps = Vec::from_iter((0..2_000).map(|_| &places[rng.usize(..places.len())]));
    for &(offset, place) in places.iter().chain(jumps) {
        lexer.seek(offset);
        assert_eq!((lexer.location().line, lexer.location().column, lexer.utf16_column()), place);
    }
}
