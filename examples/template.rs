//! Modes: prints a template's tokens, indented by how deeply they nest.
//! The lexer is in `languages/template.rs`.
//!
//! `cargo run --example template -- FILE`

mod input;
#[path = "languages/template.rs"]
mod template;

use std::error::Error;
use std::process::ExitCode;

use lexer_runtime::LexError;
use template::{Token, TokenMode};

fn outline(source: &str) -> Result<String, Box<dyn Error>> {
    let mut text = String::new();
    let mut lex = Token::lexer(source);
    let mut depth = 0;
    while let Some(token) = lex.next() {
        let token = match token {
            Ok(token) => token,
            Err(template::Error::Unexpected) => return Err(lex.locate(LexError::Unmatched).into()),
            Err(error) => return Err(lex.locate(error).into()),
        };
        // A token that opens or closes a level stands on the outer one.
        let margin = "  ".repeat(depth.min(lex.mode_depth()));
        text += &format!("{margin}{token:?} {:?}\n", lex.slice());
        depth = lex.mode_depth();
    }
    match lex.mode() {
        TokenMode::Text => Ok(text),
        TokenMode::Tag => Err("the template ends before `}}`".into()),
        TokenMode::Braces => Err("the template ends before `}`".into()),
        TokenMode::Quoted => Err("the template ends inside a string".into()),
    }
}

fn main() -> ExitCode {
    input::run(include_str!("samples/sample.tpl"), |source, out| {
        Ok(write!(out, "{}", outline(source)?)?)
    })
}

#[test]
fn tokens_are_indented_by_depth() {
    let expected = r#"OpenTag "{{"
  OpenQuote "\""
    Interpolate "${"
      Name "a"
    CloseBrace "}"
  CloseQuote "\""
CloseTag "}}"
"#;
    assert_eq!(outline(r#"{{ "${a}" }}"#).unwrap(), expected);
}

#[test]
fn mistakes_are_reported() {
    let message = |source| outline(source).unwrap_err().to_string();
    assert_eq!(message("a\n{{ ? }}"), "2:4: unexpected `?`");
    assert_eq!(message("a {# b"), "1:3: unclosed comment at `{# b`");
    assert_eq!(message("{{ a"), "the template ends before `}}`");
    assert_eq!(message("{{ \"${a"), "the template ends before `}`");
    assert_eq!(message("{{ \"a }}"), "the template ends inside a string");
}
