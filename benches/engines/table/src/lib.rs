//! Every grammar with `backend = table`.

use lexer_runtime::{Lexer, Skip, SpannedIter, Stream, TokenList};

suite::engine!("table", [lexer #[derive(Lexer)] #[lexer(backend = table)]]);
