//! The loop over a Linux audit log. The parent module makes the values of a token from its text.

use logos::Logos;
use suite::audit::{Stamp, mix_pair, mix_stamp};

#[derive(Logos)]
#[cfg_attr(feature = "table", logos(backend = table))]
#[logos(skip r"[\x00-\x20]+")]
enum Token<'s> {
    #[regex(r"msg=audit\([0-9]+\.[0-9]+:[0-9]+\):", |lex| super::stamp(lex.slice()))]
    Stamp(Stamp),
    #[regex(r#"[A-Za-z0-9_\[\]]+=("[^"]*"|[^\x00-\x20"]+)"#, |lex| super::pair(lex.slice()))]
    Pair((&'s str, &'s str)),
    #[regex(r"[^\x00-\x20=]+")]
    Word,
}

#[inline(never)]
pub fn run(text: &str) -> u64 {
    Token::lexer(text).fold(0, |sum, item| match item {
        Ok(Token::Stamp(stamp)) => mix_stamp(sum, stamp),
        Ok(Token::Pair((key, value))) => mix_pair(sum, key, value),
        _ => sum,
    })
}
