//! The Rust compiler's hand-written lexer. It does less: no keywords, and no compound operators.

use std::ops::Range;

use ra_ap_rustc_lexer::{FrontmatterAllowed, TokenKind, tokenize};
use suite::consumer::mix;
use suite::{Lexeme, Loops};

pub const LOOPS: Loops = Loops { checksum, tokens };

fn spans(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    tokenize(text, FrontmatterAllowed::No).filter_map(move |token| {
        let start = end;
        end += token.len as usize;
        match token.kind {
            TokenKind::Whitespace
            | TokenKind::LineComment { .. }
            | TokenKind::BlockComment { .. } => None,
            _ => Some(start..end),
        }
    })
}

#[inline(never)]
fn checksum(text: &str) -> u64 {
    spans(text).fold(0, |sum, span| mix(sum, 0, span))
}

fn tokens(text: &str) -> Vec<Lexeme> {
    spans(text).map(|span| (0, span)).collect()
}
