//! C, where a callback reads on to tell whether a name is called.

use logos::{Lexer, Logos};
use suite::with_variants;

suite::c!(with_variants [logos [#[derive(Logos)] #[cfg_attr(feature = "table", logos(backend = table))]] {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*", name_or_call)]
    Name,
    Call,
}]);

fn name_or_call(lex: &mut Lexer<Token>) -> Token {
    let next = lex.remainder().bytes().find(|&byte| byte != b' ');
    if next == Some(b'(') { Token::Call } else { Token::Name }
}

suite::run_units!(Token);
