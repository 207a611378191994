//! C, with a kind for a directive at the start of a line.

use lexer_runtime::Lexer;
use suite::with_variants;

suite::c!(with_variants [lexer [#[derive(Lexer)] #[cfg_attr(feature = "table", lexer(backend = table))]] {
    #[regex("[A-Za-z_$][A-Za-z0-9_$]*")]
    Name,
    #[regex("(?m)^#[a-z]+")]
    Directive,
}]);

suite::run_units!(Token);
