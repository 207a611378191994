//! C, with a kind for the names that are called.

use lexer_runtime::Lexer;
use suite::with_variants;

suite::c!(with_variants [lexer [#[derive(Lexer)] #[cfg_attr(feature = "table", lexer(backend = table))]] {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*")]
    Name,
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*", followed_by = r" *\(")]
    Call,
}]);

suite::run_units!(Token);
