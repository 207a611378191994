//! Significant indentation: prints Python's tokens a statement to a line, blocks in braces.
//! The lexer is in `languages/python.rs`.
//!
//! `cargo run --example python -- FILE`

mod input;
#[path = "languages/python.rs"]
mod python;

use std::process::ExitCode;

use python::Token;

/// Rebuilds the block structure from the tokens alone.
fn with_braces(source: &str) -> Result<String, String> {
    let mut text = String::new();
    for (token, span) in python::tokens(source) {
        let locate = |error| Token::lexer(source).locate_span(span.clone(), error).to_string();
        match token.map_err(locate)? {
            Token::Indent => text += "{\n",
            Token::Dedent => text += "}\n",
            Token::Newline => text += ";\n",
            Token::Comment | Token::Nl | Token::EndMarker => {}
            Token::Name | Token::Number | Token::String | Token::Op => {
                text.extend([&source[span], " "]);
            }
        }
    }
    Ok(text)
}

fn main() -> ExitCode {
    input::run(include_str!("samples/sample.py"), |source, out| {
        Ok(write!(out, "{}", with_braces(source)?)?)
    })
}

#[test]
fn blocks_become_braces() {
    let text = with_braces("if a:\n  b(1,\n2) # c\nd").unwrap();
    assert_eq!(text, "if a : ;\n{\nb ( 1 , 2 ) ;\n}\nd ;\n");
}

#[test]
fn a_stray_margin_is_reported() {
    let message = with_braces("if a:\n  b\n c").unwrap_err();
    assert_eq!(message, "3:1: the line is aligned with no enclosing block at ` `");
}

#[test]
fn an_unclosed_string_is_reported() {
    let message = with_braces("a = f'b\nc").unwrap_err();
    assert_eq!(message, "1:5: a string is never closed at `f'b`");
}
