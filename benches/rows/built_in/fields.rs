//! A Linux audit log, whose tokens take their fields from groups.

use suite::audit::{Stamp, mix_pair, mix_stamp};

#[inline(never)]
pub fn run(text: &str) -> u64 {
    #[derive(lexer_runtime::Lexer)]
    #[cfg_attr(feature = "table", lexer(backend = table))]
    #[lexer(skip r"[\x00-\x20]+")]
    enum Token<'s> {
        #[regex(r"msg=audit\((?<seconds>[0-9]+)\.(?<millis>[0-9]+):(?<serial>[0-9]+)\):")]
        Stamp { seconds: u64, millis: u16, serial: u32 },
        #[regex(r#"(?<key>[A-Za-z0-9_\[\]]+)=(?<value>"[^"]*"|[^\x00-\x20"]+)"#)]
        Pair { key: &'s str, value: &'s str },
        #[regex(r"[^\x00-\x20=]+")]
        Word,
    }

    Token::lexer(text).fold(0, |sum, item| match item {
        Ok(Token::Stamp { seconds, millis, serial }) => {
            mix_stamp(sum, Stamp { seconds, millis, serial })
        }
        Ok(Token::Pair { key, value }) => mix_pair(sum, key, value),
        _ => sum,
    })
}
