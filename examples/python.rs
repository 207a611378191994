//! Significant indentation: prints Python's tokens a statement to a line, blocks in braces.
//! The lexer is in `languages/python.rs`.
//!
//! `cargo run --example python -- "$(cat FILE)"`

#[path = "languages/python.rs"]
mod python;

use std::process::ExitCode;

use python::Token;

/// Rebuilds the block structure from the tokens alone.
fn with_braces(source: &str) -> Result<String, String> {
    let mut text = String::new();
    for (token, span) in python::tokens(source) {
        match token.map_err(|error| format!("bytes {span:?}: {error}"))? {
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
    let source = std::env::args().nth(1);
    match with_braces(source.as_deref().unwrap_or(include_str!("samples/sample.py"))) {
        Ok(text) => print!("{text}"),
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn blocks_become_braces() {
    let text = with_braces("if a:\n  b(1,\n2) # c\nd").unwrap();
    assert_eq!(text, "if a : ;\n{\nb ( 1 , 2 ) ;\n}\nd ;\n");
}

#[test]
fn a_stray_margin_is_reported() {
    let message = with_braces("if a:\n  b\n c").unwrap_err();
    assert_eq!(message, "bytes 10..11: the line is aligned with no enclosing block");
}
