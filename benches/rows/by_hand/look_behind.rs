//! C, where a callback reads back to tell whether a name is that of a member.

use logos::{Lexer, Logos};
use suite::with_variants;

suite::c!(with_variants [logos [#[derive(Logos)] #[cfg_attr(feature = "table", logos(backend = table))]] {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*", name_or_member)]
    Name,
    Member,
}]);

fn name_or_member(lex: &mut Lexer<Token>) -> Token {
    match lex.source().as_bytes()[..lex.span().start] {
        [.., b'.'] | [.., b'-', b'>'] => Token::Member,
        _ => Token::Name,
    }
}

suite::run_units!(Token);
