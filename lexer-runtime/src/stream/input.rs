//! From a reader's bytes to valid text.

use alloc::vec::Vec;
use alloc::{format, vec};
use core::ops::Range;
use std::io::{ErrorKind, Read};

use super::failure::Failure;
use super::limit::Limit;
use crate::text::growable::Growable;

const READ_SIZE: usize = 64 * 1024;

pub(super) struct Input<R: ?Sized> {
    /// What the reader writes into.
    bytes: Vec<u8>,
    /// The part of `bytes` that is not text yet: a split character, or invalid bytes.
    held: Range<usize>,
    held_is_invalid: bool,
    /// Whether a read has run into bytes that can never be text.
    pub is_invalid: bool,
    /// Whether the reader has ever given an error.
    pub has_failed: bool,
    pub reader: R,
}

impl<R> Input<R> {
    pub fn new(reader: R) -> Self {
        Input {
            bytes: vec![0; READ_SIZE],
            held: 0..0,
            held_is_invalid: false,
            is_invalid: false,
            has_failed: false,
            reader,
        }
    }
}

impl<R: ?Sized> Input<R> {
    /// The bytes that have been read, and are not text yet.
    pub fn held(&self) -> &[u8] {
        &self.bytes[self.held.clone()]
    }
}

impl Input<dyn Read + '_> {
    /// Reads the text that follows `offset` in the input, or finds that there is none.
    pub fn read<S: Growable + ?Sized>(
        &mut self,
        offset: usize,
        limit: Limit,
    ) -> Result<Option<&S>, Failure> {
        // With no more than the limit buffered, a longer token has to come through here.
        let most = limit.room(offset)?.max(1);
        let filled = loop {
            // Only the second byte tells UTF-16's byte-order mark from other invalid input.
            let may_be_utf16 = offset == 0 && matches!(self.held(), [0xFE | 0xFF]);
            if self.held_is_invalid && !may_be_utf16 {
                return Err(self.encoding_failure(offset));
            }
            let held = self.held.len();
            self.bytes.copy_within(core::mem::replace(&mut self.held, 0..held), 0);
            let room = &mut self.bytes[held..READ_SIZE.min(held.saturating_add(most))];
            self.held.end += match self.reader.read(room) {
                Ok(0) if held == 0 => return Ok(None),
                Ok(0) => return Err(self.encoding_failure(offset)),
                Ok(read) => read,
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => {
                    self.has_failed = true;
                    return Err(Failure::Reader(error));
                }
            };
            // One character tells whether there is any text.
            if self.bytes[0].is_ascii() {
                break self.held.end;
            }
            let (first, is_invalid) = S::valid_prefix(&self.bytes[..self.held.end.min(4)]);
            if first.len() > 0 {
                break self.held.end;
            }
            self.held_is_invalid = is_invalid;
        };
        if offset.checked_add(filled).is_none() {
            return Err(Failure::Fatal(format!(
                "the input is longer than the {} bytes that an offset can count on this target",
                usize::MAX
            )));
        }
        let (text, is_invalid) = S::valid_prefix(&self.bytes[..filled]);
        (self.held.start, self.held_is_invalid) = (text.len(), is_invalid);
        Ok(Some(text))
    }

    fn encoding_failure(&mut self, offset: usize) -> Failure {
        self.is_invalid = true;
        Failure::Encoding(match self.held() {
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] if offset == 0 => return Failure::utf16(),
            [first, ..] if self.held_is_invalid => {
                format!("0x{first:02X} does not start a valid character")
            }
            _ => "the input ends inside a character".into(),
        })
    }
}

#[test]
fn offsets_do_not_wrap() {
    let read = |offset| {
        let input: &mut Input<dyn Read> = &mut Input::new(&b"four"[..]);
        let text = input.read::<str>(offset, Limit { token_start: offset, token_len: 100 });
        text.map(|text| text.map(alloc::string::String::from))
    };
    assert!(matches!(read(usize::MAX - 4), Ok(Some(text)) if text == "four"));
    assert!(matches!(read(usize::MAX - 3), Err(Failure::Fatal(why)) if why.contains("offset")));
}
