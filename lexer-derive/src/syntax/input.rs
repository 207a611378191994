//! A cursor over the comma-separated list inside an attribute.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};

use super::tokens::{flatten, inside, is_keyword, is_punct, is_word, trees};
use super::value::{Quoted, Value};
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

/// It sees through the invisible groups that `macro_rules!` puts around its fragments, but
/// [`take`](Input::take) leaves them whole.
#[derive(Clone)]
pub struct Input {
    code: Vec<TokenTree>,
    at: usize,
    /// The closing bracket.
    end: Span,
}

impl Input {
    pub fn new(group: &Group) -> Input {
        Input { code: trees(group.stream()), at: 0, end: group.span_close() }
    }

    /// Parses each item of the list. After a mistake it goes on from the next comma.
    pub fn each(
        &mut self,
        diagnostics: &mut Diagnostics,
        item: &mut dyn FnMut(&mut Input, &mut Diagnostics) -> Result<()>,
    ) {
        while !self.is_empty() {
            let start = self.at;
            let error = match item(self, diagnostics) {
                Ok(()) if self.is_empty() || self.eat(',') => continue,
                Ok(()) => self.error("expected `,`"),
                Err(error) => error,
            };
            diagnostics.add(error);
            self.at = start;
            while !self.is_empty() {
                self.at += 1;
                if is_punct(self.code.get(self.at - 1), ',') {
                    break;
                }
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.at == self.code.len()
    }

    /// Whether the current item has no more tokens.
    pub fn is_item_over(&self) -> bool {
        self.is_empty() || self.has(0, ',')
    }

    pub fn peek(&self, distance: usize) -> Option<TokenTree> {
        let end = self.code.len().min(self.at + distance + 1);
        flatten(&self.code[self.at..end]).get(distance).cloned()
    }

    pub fn has(&self, distance: usize, punct: char) -> bool {
        is_punct(self.peek(distance).as_ref(), punct)
    }

    pub fn has_word(&self, distance: usize, word: &str) -> bool {
        is_word(self.peek(distance).as_ref(), word)
    }

    /// The next token, if it is a name that is not a keyword.
    pub fn peek_name(&self) -> Option<Ident> {
        match self.peek(0) {
            Some(TokenTree::Ident(name)) if !is_keyword(&name) => Some(name),
            _ => None,
        }
    }

    /// Passes the token that `peek(0)` gives.
    pub fn advance(&mut self) {
        while let Some(mut inner) = inside(&self.code[self.at], Delimiter::None) {
            inner.extend_from_slice(&self.code[self.at + 1..]);
            self.code.truncate(self.at);
            self.code.append(&mut inner);
        }
        self.at += 1;
    }

    pub fn eat(&mut self, punct: char) -> bool {
        let is_next = self.has(0, punct);
        if is_next {
            self.advance();
        }
        is_next
    }

    /// Takes as much as `len` says.
    pub fn take(&mut self, len: fn(&[TokenTree]) -> usize) -> Vec<TokenTree> {
        let start = self.at;
        self.at += len(&self.code[start..]);
        self.code[start..self.at].to_vec()
    }

    /// That of the next token, or else of the closing bracket.
    pub fn span(&self) -> Span {
        match self.peek(0) {
            Some(TokenTree::Group(group)) => group.span_open(),
            Some(tree) => tree.span(),
            None => self.end,
        }
    }

    pub fn error(&self, message: &str) -> Error {
        let prefix = if self.is_empty() { "unexpected end of input, " } else { "" };
        Error::new(self.span(), format!("{prefix}{message}"))
    }

    /// A name, which may be a keyword. `problem` is the message if there is none.
    pub fn name(&mut self, problem: &str) -> Result<Ident> {
        let Some(TokenTree::Ident(name)) = self.peek(0) else {
            return Err(Error::new(self.span(), problem));
        };
        self.advance();
        Ok(name)
    }

    /// A name, bare or in quotes.
    pub fn word(&mut self, problem: &str) -> Result<Ident> {
        let Some(quoted) = self.quoted() else { return self.name(problem) };
        match &quoted.code()[..] {
            [TokenTree::Ident(word)] => Ok(word.clone()),
            _ => Err(Error::new(quoted.span, problem)),
        }
    }

    /// Takes a string, if one is next.
    pub fn quoted(&mut self) -> Option<Quoted> {
        let tree = self.peek(0)?;
        let Value::Str(value) = Value::of(&tree)? else { return None };
        self.advance();
        Some(Quoted { value, span: tree.span() })
    }

    /// Takes parentheses, if they are next.
    pub fn parentheses(&mut self) -> Option<Input> {
        match self.peek(0) {
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis => {
                self.advance();
                Some(Input::new(&group))
            }
            _ => None,
        }
    }

    /// Takes the parentheses after the option `name`, which must hold something.
    pub fn list(&mut self, name: &Ident, example: &str) -> Result<Input> {
        match self.parentheses() {
            Some(list) if !list.is_empty() => Ok(list),
            _ => Err(expected(name, example)),
        }
    }

    /// Passes the `=` after the option `name`, so that its value is next.
    pub fn value(&mut self, name: &Ident, example: &str) -> Result<&mut Input> {
        if !self.eat('=') || self.is_item_over() {
            return Err(expected(name, example));
        }
        Ok(self)
    }

    /// Parses `= "text"` after the option `name`.
    pub fn string(&mut self, name: &Ident, example: &str) -> Result<Quoted> {
        match self.value(name, example)?.quoted() {
            Some(quoted) => Ok(quoted),
            None => Err(Error::new(self.span(), format!("expected `{example}`"))),
        }
    }

    /// Parses `= 12` after the option `name`.
    pub fn number(&mut self, name: &Ident, example: usize) -> Result<usize> {
        let example = format!("{name} = {example}");
        let span = self.value(name, &example)?.span();
        let is_negative = self.eat('-');
        let Some(Value::Integer(digits)) = self.peek(0).as_ref().and_then(Value::of) else {
            return Err(Error::new(span, format!("expected `{example}`")));
        };
        self.advance();
        match digits.parse() {
            Ok(number) if !is_negative => Ok(number),
            _ => {
                Err(Error::new(span, format!("`{name}` takes a whole number that is not negative")))
            }
        }
    }

    /// Parses one of `words`, and gives its index.
    pub fn among(&mut self, what: &str, words: &[&str]) -> Result<usize> {
        index_of(&self.word("expected one word")?, what, words)
    }

    /// The same for `= word` after the option `name`.
    pub fn choice(&mut self, name: &Ident, words: &[&str]) -> Result<usize> {
        let example = format!("{name} = {}", words.join(&format!("` or `{name} = ")));
        let word = self.value(name, &example)?.word(&format!("expected `{example}`"))?;
        index_of(&word, &format!("`{name}` value"), words)
    }
}

fn index_of(word: &Ident, what: &str, words: &[&str]) -> Result<usize> {
    match words.iter().position(|known| word == known) {
        Some(index) => Ok(index),
        None => Err(Error::new(word.span(), unknown(what, &word.to_string(), words))),
    }
}

pub fn expected(name: &Ident, example: &str) -> Error {
    Error::new(name.span(), format!("expected `{example}`"))
}

/// Stores an option's value, unless it has one.
pub fn set_once<T>(slot: &mut Option<T>, name: &Ident, value: T) -> Result<()> {
    if slot.is_some() {
        return given_twice(name);
    }
    *slot = Some(value);
    Ok(())
}

pub fn given_twice(name: &Ident) -> Result<()> {
    Err(Error::new(name.span(), format!("`{name}` is given twice")))
}
