//! C, where a callback reads back to tell whether a `#` starts a line.

use logos::{Lexer, Logos};
use suite::with_variants;

suite::c!(with_variants [logos [#[derive(Logos)] #[cfg_attr(feature = "table", logos(backend = table))]] {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*")]
    Name,
    #[token("#", hash_or_directive, priority = 3)]
    Directive,
}]);

/// A callback cannot give text back, so the rule takes only the `#`.
fn hash_or_directive(lex: &mut Lexer<Token>) -> Token {
    if !matches!(lex.source().as_bytes()[..lex.span().start], [] | [.., b'\n']) {
        return Token::Hash;
    }
    let letters = lex.remainder().bytes().take_while(u8::is_ascii_lowercase).count();
    lex.bump(letters);
    if letters == 0 { Token::Hash } else { Token::Directive }
}

suite::run_units!(Token);
