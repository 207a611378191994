//! Every grammar with `backend = direct`.

use lexer_runtime::{Lexer, Skip, SpannedIter, Stream, TokenList};

suite::engine!("direct", [lexer #[derive(Lexer)] #[lexer(backend = direct)]]);
