//! How far a stream reads for one token.

use alloc::format;

use super::failure::Failure;

#[derive(Clone, Copy)]
pub(super) struct Limit {
    /// An offset in the whole input.
    pub token_start: usize,
    pub token_len: usize,
}

impl Limit {
    /// The bytes that the token may still take after `offset` in the whole input.
    pub fn room(self, offset: usize) -> Result<usize, Failure> {
        let Limit { token_start, token_len } = self;
        token_len.checked_sub(offset.saturating_sub(token_start)).ok_or_else(|| {
            Failure::Fatal(format!(
                "the token at byte {token_start} is longer than the limit of {token_len} bytes; \
                 `with_token_limit` raises it"
            ))
        })
    }
}
