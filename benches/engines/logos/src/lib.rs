//! Every grammar on logos, the baseline of all ratios.

use logos::{Lexer, Logos, Skip, SpannedIter};

suite::engine!("logos", [logos #[derive(Logos)]]);
