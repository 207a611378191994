//! Why a stream can get no more text.

use alloc::boxed::Box;
use alloc::string::String;
use std::io;

use crate::lexer::LexOwned;
use crate::lexer::driver::Step;

/// What came of one match. [`Step::Skip`] means that there is no item yet, for any reason.
pub(super) type Attempt<T> = Result<Step<T, <T as LexOwned>::OwnedError>, Box<Failure>>;

pub(super) enum Failure {
    /// The reader failed, and may do better next time.
    Reader(io::Error),
    /// What follows the buffer is not UTF-8, for this reason.
    Encoding(String),
    /// The stream ends with this message.
    Fatal(String),
}

impl Failure {
    pub fn utf16() -> Failure {
        Failure::Fatal("the input is UTF-16, not UTF-8: decode it first".into())
    }
}
