//! Compares tokens with logos' before anything is timed.

use anyhow::{Result, bail};
use suite::consumer::Role;
use suite::rules::Form;
use suite::{Grammar, Lexeme};

/// Fails at the first difference, showing the text there.
pub fn same_tokens(text: &str, expected: &[Lexeme], found: &[Lexeme]) -> Result<()> {
    if expected == found {
        return Ok(());
    }
    let index = expected.iter().zip(found).take_while(|(a, b)| a == b).count();
    let show = |tokens: &[Lexeme]| match tokens.get(index) {
        Some((kind, span)) => {
            format!("kind {kind} at {span:?}, {:.60?}", text.get(span.clone()).unwrap_or(""))
        }
        None => "the end".to_owned(),
    };
    bail!("token {index} is {}, but logos gives {}", show(found), show(expected))
}

/// Tokens as a hand-written lexer reports them: no kinds, and operators a character at a time.
pub fn boundaries(grammar: Grammar, tokens: &[Lexeme]) -> Vec<Lexeme> {
    let rules = grammar.rules().tokens;
    let mut boundaries = Vec::new();
    for (kind, span) in tokens {
        match rules.get(*kind as usize) {
            Some(rule) if (rule.role, rule.form) == (Role::Operator, Form::Token) => {
                boundaries.extend(span.clone().map(|start| (0, start..start + 1)));
            }
            _ => boundaries.push((0, span.clone())),
        }
    }
    boundaries
}
