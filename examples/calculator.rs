//! The textbook calculator scanner, over bytes. Its minimal automaton has 18 states and 14 classes.
//!
//! `cargo run --example calculator -- FILE`

mod input;

use std::process::ExitCode;

use lexer_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false)]
#[lexer(skip r"[ \t\n]+")]
#[lexer(skip r"(?-u)/\*([^*]|\*+[^*/])*\*+/|//[^\n]*\n")]
enum Token {
    #[regex("[a-zA-Z][a-zA-Z0-9]*")]                   Name,
    #[regex(r"[0-9]+|[0-9]*(\.[0-9]|[0-9]\.)[0-9]*")]  Number,
    #[token(":=")]                                     Assign,
    #[token("+")]                                      Plus,
    #[token("-")]                                      Minus,
    #[token("*")]                                      Times,
    #[token("/")]                                      Divide,
    #[token("(")]                                      Open,
    #[token(")")]                                      Close,
}

fn main() -> ExitCode {
    input::run("half := (a + .5) / 2 /* mean */", |source, out| {
        // The textbook's `//` comment needs its line end, which a last line may lack.
        let source = format!("{source}\n");
        let mut errors = Vec::new();
        let mut lex = Token::lexer(source.as_bytes());
        while let Some(token) = lex.next() {
            match token {
                Ok(token) => writeln!(out, "{token:?} {}", lex.slice().escape_ascii())?,
                Err(error) => errors.push(lex.locate(error).to_string()),
            }
        }
        if errors.is_empty() { Ok(()) } else { Err(errors.join("\n").into()) }
    })
}

#[cfg(test)]
mod tests {
    use lexer_runtime::LexError;

    use super::Token::{self, *};

    fn tokens(source: &[u8]) -> Vec<Result<Token, LexError>> {
        Token::lexer(source).collect()
    }

    #[test]
    fn scans_every_token() {
        let expected = [Name, Assign, Open, Number, Plus, Number, Close, Times, Minus, Number];
        assert_eq!(tokens(b"x1 := (1. + .5) * -20"), expected.map(Ok));
    }

    #[test]
    fn a_slash_divides_unless_it_opens_a_comment() {
        let source = b"a / /* \xFF **/ b // c\n";
        assert_eq!(tokens(source), [Name, Divide, Name].map(Ok));
    }

    #[test]
    fn goes_on_after_half_a_token() {
        assert_eq!(tokens(b":x"), [Err(LexError::Unmatched), Ok(Name)]);
    }
}
