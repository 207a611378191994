//! A recursive-descent calculator on `lookahead`. The lexer is in `languages/calculator.rs`.
//!
//! ```text
//! program   = statement*
//! statement = name ":=" sum | sum
//! sum       = product (("+" | "-") product)*
//! product   = factor (("*" | "/") factor)*
//! factor    = number | name | "-" factor | "(" sum ")"
//! ```
//!
//! `cargo run --example recursive_descent -- FILE`

#[path = "languages/calculator.rs"]
mod calculator;
mod input;

use std::collections::HashMap;
use std::error::Error;
use std::process::ExitCode;

use calculator::Token;
use lexer_runtime::{LexError, Lookahead};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Keeps the recursion far from the end of the stack.
const MAX_DEPTH: usize = 200;

struct Calculator<'s> {
    tokens: Lookahead<'s, Token>,
    variables: HashMap<&'s str, f64>,
}

impl Calculator<'_> {
    /// The value of each statement that is not an assignment.
    fn program(&mut self) -> Result<Vec<f64>> {
        let mut values = Vec::new();
        while self.tokens.peek().is_some() {
            // Both kinds of statement can begin with a name: the second token tells them apart.
            if self.tokens.peek_nth(1) == Some(&Ok(Token::Assign)) {
                self.assignment()?;
            } else {
                values.push(self.sum(0)?);
            }
        }
        Ok(values)
    }

    fn assignment(&mut self) -> Result<()> {
        self.expect(Token::Name)?;
        let name = self.tokens.slice();
        self.expect(Token::Assign)?;
        let value = self.sum(0)?;
        self.variables.insert(name, value);
        Ok(())
    }

    fn sum(&mut self, depth: usize) -> Result<f64> {
        let mut value = self.product(depth)?;
        loop {
            if self.eat(Token::Plus) {
                value += self.product(depth)?;
            } else if self.eat(Token::Minus) {
                value -= self.product(depth)?;
            } else {
                return Ok(value);
            }
        }
    }

    fn product(&mut self, depth: usize) -> Result<f64> {
        let mut value = self.factor(depth)?;
        loop {
            if self.eat(Token::Times) {
                value *= self.factor(depth)?;
            } else if self.eat(Token::Divide) {
                value /= self.factor(depth)?;
            } else {
                return Ok(value);
            }
        }
    }

    fn factor(&mut self, depth: usize) -> Result<f64> {
        if depth > MAX_DEPTH {
            return Err(self.error("the expression nests too deeply"));
        }
        match self.next("a value")? {
            Token::Number => Ok(self.tokens.slice().parse()?),
            Token::Name => {
                let name = self.tokens.slice();
                let value = self.variables.get(name).copied();
                value.ok_or_else(|| self.error(&format!("`{name}` has no value")))
            }
            Token::Minus => Ok(-self.factor(depth + 1)?),
            Token::Open => {
                let value = self.sum(depth + 1)?;
                self.expect(Token::Close)?;
                Ok(value)
            }
            found => Err(self.error(&format!("expected a value, found {found}"))),
        }
    }

    /// Takes the next token if it is `wanted`.
    fn eat(&mut self, wanted: Token) -> bool {
        self.tokens.next_if(|&token| token == wanted).is_some()
    }

    fn expect(&mut self, wanted: Token) -> Result<()> {
        match self.next(wanted)? {
            found if found == wanted => Ok(()),
            found => Err(self.error(&format!("expected {wanted}, found {found}"))),
        }
    }

    fn next(&mut self, wanted: impl std::fmt::Display) -> Result<Token> {
        match self.tokens.next() {
            Some(Ok(token)) => Ok(token),
            Some(Err(calculator::Error::Unexpected)) => {
                Err(self.tokens.locate(LexError::Unmatched).into())
            }
            Some(Err(error)) => Err(self.tokens.locate(error).into()),
            None => Err(format!("expected {wanted} at the end of the input").into()),
        }
    }

    /// An error at the token last taken.
    fn error(&self, message: &str) -> Box<dyn Error> {
        format!("{}: {message}", self.tokens.location()).into()
    }
}

fn evaluate(source: &str) -> Result<Vec<f64>> {
    let mut calculator =
        Calculator { tokens: Token::lexer(source).lookahead(), variables: HashMap::new() };
    calculator.program()
}

fn main() -> ExitCode {
    input::run(include_str!("samples/sample.calc"), |source, out| {
        Ok(evaluate(source)?.iter().try_for_each(|value| writeln!(out, "{value}"))?)
    })
}

#[cfg(test)]
mod tests {
    use super::evaluate;

    #[test]
    fn operators_bind_and_associate_as_in_arithmetic() {
        assert_eq!(evaluate("1 + 2 * 3").unwrap(), [7.0]);
        assert_eq!(evaluate("8 - 4 - 2  8 / 4 / 2").unwrap(), [2.0, 1.0]);
        assert_eq!(evaluate("-(1 + .5) * 2.").unwrap(), [-3.0]);
    }

    #[test]
    fn the_second_token_tells_an_assignment_from_a_sum() {
        assert_eq!(evaluate("a := 2  a  a := a * a  a + 1").unwrap(), [2.0, 5.0]);
    }

    #[test]
    fn errors_name_their_place() {
        let message = |source: &str| evaluate(source).unwrap_err().to_string();
        assert_eq!(message("1 +\n  @"), "2:3: unexpected `@`");
        assert_eq!(message("1 + /* 2"), "1:5: unclosed comment at `/* 2`");
        assert_eq!(message("1 + * 2"), "1:5: expected a value, found *");
        assert_eq!(message("(1 2"), "1:4: expected ), found a number");
        assert_eq!(message("1 := 2"), "1:1: expected a name, found a number");
        assert_eq!(message("2 * pi + 1"), "1:5: `pi` has no value");
        assert_eq!(message("(1"), "expected ) at the end of the input");
        assert_eq!(message(&"(".repeat(100_000)), "1:201: the expression nests too deeply");
    }
}
