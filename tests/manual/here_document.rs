//! The recipe for here-documents, however its input is cut.

use std::io::Read;

use lexer_runtime::{Feed, LexError, Lexer, Stream};

use crate::{in_repository, read};

// The recipe starts.
#[derive(Lexer, Debug, PartialEq)]
enum Token {
    #[regex(r"<<(?<word>[A-Z]+)", followed_by = r"\r?\n", |lex, word| document(lex, word))]
    Document(String),
}

/// Extends the token through the line that holds only `word`, and gives the lines before that.
fn document(lex: &mut Lexer<Token>, word: &str) -> Option<String> {
    let close = format!("\n{word}");
    while lex.bump_until(&close) {
        let word_end = lex.span().len();
        lex.bump_until("\n");
        let (text, after_word) = lex.slice().split_at(word_end);
        if matches!(after_word, "\n" | "\r\n" | "") {
            let (_opening, body) = text.strip_suffix(word)?.split_once('\n')?;
            return Some(body.to_owned());
        }
        // The line only starts with the word. The next search needs its `\n`.
        lex.truncate(word_end);
    }
    None
}
// The recipe ends.

#[test]
fn this_is_the_recipe_of_the_manual() {
    let file = read(&in_repository(file!()));
    let recipe = file.split("// The recipe ").nth(1).unwrap().trim_start_matches("starts.\n");
    assert!(recipe.contains("fn document"));
    assert!(read(&in_repository("docs/recipes.md")).contains(recipe));
}

fn streamed(reader: impl Read) -> Vec<Result<Token, LexError>> {
    let items = Stream::<Token, _>::new(reader);
    items.map(|item| item.unwrap().map_err(|error| error.into_kind())).collect()
}

fn fed(pieces: [&[u8]; 2]) -> Vec<Result<Token, LexError>> {
    let (mut feed, mut items) = (Feed::<Token>::new(), Vec::new());
    for piece in pieces {
        feed.push(piece);
        items.extend(&mut feed);
    }
    feed.finish();
    items.extend(feed);
    items.into_iter().map(|item| item.unwrap().map_err(|error| error.into_kind())).collect()
}

#[test]
fn a_document_ends_at_its_word_wherever_the_input_is_cut() {
    let cases: [(&str, &[Option<&str>]); 8] = [
        ("<<A\nA", &[Some("")]),
        ("<<A\r\nA\r\n<<B\nA\nB\n", &[Some(""), Some("A\n")]),
        ("<<END\r\né\r\nEND", &[Some("é\r\n")]),
        ("<<END\nENDé\nEND \n END\nEND\n", &[Some("ENDé\nEND \n END\n")]),
        ("<<END\nEND\rx\nEND\r\n", &[Some("END\rx\n")]),
        ("<<END\nENDING", &[None]),
        ("<<END\r\nEN", &[None]),
        ("<<END\n", &[None]),
    ];
    for (text, bodies) in cases {
        let item = |body: &Option<&str>| body.map(|body| Token::Document(body.into()));
        let expected: Vec<_> = bodies.iter().map(|b| item(b).ok_or(LexError::Rejected)).collect();
        assert_eq!(Token::lexer(text).collect::<Vec<_>>(), expected, "{text:?}");
        for cut in 0..text.len() {
            let (head, tail) = text.as_bytes().split_at(cut);
            assert_eq!(streamed(head.chain(tail)), expected, "{text:?} cut at {cut}");
            assert_eq!(fed([head, tail]), expected, "{text:?} cut at {cut}");
        }
    }
}

#[test]
#[cfg(debug_assertions)]
fn lines_that_start_with_the_word_take_linear_time() {
    use lexer_runtime::__private::steps;

    let body = "ENDING\r\n".repeat(20_000);
    let text = format!("<<END\r\n{body}END");
    let expected = [Ok(Token::Document(body))];
    let before = steps();
    assert!(Token::lexer(&text).collect::<Vec<_>>() == expected);
    assert!(streamed(text.as_bytes()) == expected);
    let (steps, len) = (steps() - before, text.len() as u64);
    assert!((len..10 * len).contains(&steps), "{steps} steps for {len} bytes");
}
