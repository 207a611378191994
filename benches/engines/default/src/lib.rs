//! Every grammar with no `backend` given.

use lexer_runtime::{Lexer, Skip, Stream};

suite::engine!("default", [lexer #[derive(Lexer)]]);
