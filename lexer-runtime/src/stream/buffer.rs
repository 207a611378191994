//! The part of the input that has been read and is still needed.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};
use std::io::{self, ErrorKind, Read};

use crate::Source;
use crate::scan::input::Extent;

const READ_SIZE: usize = 64 * 1024;

/// A source that a stream can assemble from bytes.
pub trait Growable: Source + 'static {
    type Owned: Default + AsRef<Self> + Send + Sync;
    const IS_UTF8: bool;

    /// Appends the longest valid prefix of `bytes`, and says whether the rest can never be valid.
    fn append(text: &mut Self::Owned, bytes: &[u8]) -> Appended;

    fn drop_front(text: &mut Self::Owned, len: usize);
}

pub struct Appended {
    len: usize,
    stopped_at_defect: bool,
}

impl Growable for str {
    type Owned = String;
    const IS_UTF8: bool = true;

    fn append(text: &mut String, bytes: &[u8]) -> Appended {
        // Most reads that split a character pass in one go without its first bytes.
        let last_lead = bytes.iter().rev().take(3).position(|&byte| byte >= 0xC0);
        let whole = bytes.len() - last_lead.map_or(0, |back| back + 1);
        let mut len = 0;
        for part in [&bytes[..whole], &bytes[whole..]] {
            match simdutf8::compat::from_utf8(part) {
                Ok(valid) => text.push_str(valid),
                Err(error) => {
                    text.extend(part.utf8_chunks().next().map(|chunk| chunk.valid()));
                    len += error.valid_up_to();
                    let is_last = len + part.len() - error.valid_up_to() == bytes.len();
                    return Appended {
                        len,
                        stopped_at_defect: error.error_len().is_some() || !is_last,
                    };
                }
            }
            len += part.len();
        }
        Appended { len, stopped_at_defect: false }
    }

    fn drop_front(text: &mut String, len: usize) {
        text.drain(..len);
    }
}

impl Growable for [u8] {
    type Owned = Vec<u8>;
    const IS_UTF8: bool = false;

    fn append(text: &mut Vec<u8>, bytes: &[u8]) -> Appended {
        text.extend_from_slice(bytes);
        Appended { len: bytes.len(), stopped_at_defect: false }
    }

    fn drop_front(text: &mut Vec<u8>, len: usize) {
        text.drain(..len);
    }
}

/// Why the buffer cannot grow.
pub(super) enum Failure {
    /// The reader failed, and may do better next time.
    Reader(io::Error),
    /// The text cannot grow, because what follows it is not UTF-8, for this reason.
    Encoding(String),
    /// The input cannot be lexed any further.
    Input(io::Error),
}

impl Failure {
    pub fn input(message: String) -> Failure {
        Failure::Input(io::Error::new(ErrorKind::InvalidData, message))
    }

    pub fn utf16() -> Failure {
        Failure::input("the input is UTF-16, not UTF-8: decode it first".into())
    }
}

pub(super) struct Buffer<S: Growable + ?Sized, R> {
    reader: R,
    text: S::Owned,
    /// Where reads land. Its first `held` bytes are left over from the last one.
    landing: Vec<u8>,
    held: usize,
    held_is_invalid: bool,
}

impl<S: Growable + ?Sized, R> Buffer<S, R> {
    pub fn new(reader: R) -> Self {
        Buffer {
            reader,
            text: Default::default(),
            landing: vec![0; READ_SIZE],
            held: 0,
            held_is_invalid: false,
        }
    }

    #[inline]
    pub fn text(&self) -> &S {
        self.text.as_ref()
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        self.text().__bytes()
    }

    pub fn drop_front(&mut self, len: usize) {
        S::drop_front(&mut self.text, len);
    }
}

impl<S: Growable + ?Sized, R: Read> Buffer<S, R> {
    /// Reads until the text has grown or ended, `most` bytes at a time at most. `base` is the
    /// text's offset in the input.
    pub fn grow(&mut self, base: usize, most: usize) -> Result<Extent, Failure> {
        loop {
            let offset = base + self.bytes().len();
            // Only the second byte tells UTF-16's byte-order mark from other invalid input.
            let may_be_utf16 = offset == 0 && matches!(self.landing[..self.held], [0xFE | 0xFF]);
            if self.held_is_invalid && !may_be_utf16 {
                return Err(self.defect(offset));
            }
            let room = &mut self.landing[self.held..READ_SIZE.min(self.held.saturating_add(most))];
            let filled = match self.reader.read(room) {
                Ok(0) if self.held == 0 => return Ok(Extent::Whole),
                Ok(0) => return Err(self.defect(offset)),
                Ok(read) => self.held + read,
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(Failure::Reader(error)),
            };
            let appended = S::append(&mut self.text, &self.landing[..filled]);
            self.landing.copy_within(appended.len..filled, 0);
            self.held = filled - appended.len;
            self.held_is_invalid = appended.stopped_at_defect;
            if appended.len > 0 {
                return Ok(Extent::Partial);
            }
        }
    }

    fn defect(&self, offset: usize) -> Failure {
        let cause = match self.landing[..self.held] {
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] if offset == 0 => return Failure::utf16(),
            _ if !self.held_is_invalid => "the input ends inside a character".into(),
            _ => format!("0x{:02X} does not start a valid character", self.landing[0]),
        };
        Failure::Encoding(cause)
    }
}
