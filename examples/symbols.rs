//! Interns names as they are scanned. The symbol table is the lexer's `extras`, and a token holds
//! a small number that later stages compare in place of a string.
//!
//! `cargo run --example symbols -- FILE`

mod input;

use std::collections::HashMap;
use std::process::ExitCode;

use lexer_runtime::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = SymbolTable)]
#[lexer(skip r"\s+")]
enum Token {
    #[token("let")]
    Let,
    #[token("=")]
    Assign,
    #[token(";")]
    Semicolon,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*", |lex| lex.extras.intern(lex.slice()))]
    Name(Symbol),
}

/// An index into [`SymbolTable::names`].
#[derive(Clone, Copy, Debug, PartialEq)]
struct Symbol(usize);

/// It owns its names, so one table can serve many files.
#[derive(Default)]
struct SymbolTable {
    names: Vec<String>,
    symbols: HashMap<String, Symbol>,
}

impl SymbolTable {
    fn intern(&mut self, name: &str) -> Symbol {
        if let Some(&symbol) = self.symbols.get(name) {
            return symbol;
        }
        let symbol = Symbol(self.names.len());
        self.names.push(name.to_owned());
        self.symbols.insert(name.to_owned(), symbol);
        symbol
    }
}

fn main() -> ExitCode {
    input::run("let größe = x; let x = größe;", |source, out| {
        let mut lex = Token::lexer(source);
        while let Some(token) = lex.next() {
            writeln!(out, "{:?}", token.map_err(|error| lex.locate(error))?)?;
        }
        for (index, name) in lex.extras.names.iter().enumerate() {
            writeln!(out, "Symbol({index}) is {name}")?;
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use super::Token::{Assign, Let, Name};
    use super::*;

    #[test]
    fn equal_names_share_a_symbol_and_keywords_get_none() {
        let mut lex = Token::lexer("let letter = é letter");
        let tokens: Vec<_> = lex.by_ref().collect();
        let expected = [Let, Name(Symbol(0)), Assign, Name(Symbol(1)), Name(Symbol(0))];
        assert_eq!(tokens, expected.map(Ok));
        assert_eq!(lex.extras.names, ["letter", "é"]);
    }

    #[test]
    fn a_table_passes_from_one_file_to_the_next() {
        let mut first = Token::lexer("a b");
        assert_eq!(first.by_ref().count(), 2);
        let second: Vec<_> = Token::lexer_with_extras("c b", first.extras).collect();
        assert_eq!(second, [Ok(Name(Symbol(2))), Ok(Name(Symbol(1)))]);
    }
}
