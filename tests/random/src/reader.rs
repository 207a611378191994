//! A reader that splits its text at random, and may fail in ways that lose nothing.

use std::cell::Cell;
use std::io::{self, ErrorKind, Read};

use fastrand::Rng;

thread_local! {
    /// The error that the reader has given, until the stream has passed it on.
    pub static UNREPORTED: Cell<Option<ErrorKind>> = const { Cell::new(None) };
}

const ERRORS: [ErrorKind; 3] =
    [ErrorKind::TimedOut, ErrorKind::ConnectionReset, ErrorKind::WouldBlock];

/// Which errors a reader gives, apart from `Interrupted`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Failures {
    None,
    Any,
    /// Any, but the first is not `WouldBlock`.
    WouldBlockLater,
    /// Any, starting with the very first read.
    FromTheStart,
}

pub struct Choppy {
    text: io::Cursor<Vec<u8>>,
    max_read: usize,
    rng: Rng,
    failures: Failures,
}

impl Choppy {
    pub fn boxed(text: &[u8], max_read: usize, seed: u64, failures: Failures) -> Box<dyn Read> {
        let text = io::Cursor::new(text.to_vec());
        Box::new(Self { text, max_read, rng: Rng::with_seed(seed), failures })
    }
}

impl Read for Choppy {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        assert_eq!(UNREPORTED.take(), None, "the stream read on after an error");
        let len = self.rng.usize(1..=self.max_read).min(buffer.len());
        let kinds = match (self.rng.usize(..8), self.failures) {
            (0, _) => return Err(ErrorKind::Interrupted.into()),
            (1, Failures::Any) | (_, Failures::FromTheStart) => &ERRORS[..],
            (1, Failures::WouldBlockLater) => &ERRORS[..2],
            _ => return self.text.read(&mut buffer[..len]),
        };
        let kind = kinds[self.rng.usize(..kinds.len())];
        self.failures = Failures::Any;
        UNREPORTED.set(Some(kind));
        Err(kind.into())
    }
}
