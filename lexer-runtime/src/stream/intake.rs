//! From a reader's bytes to valid text.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::ops::Range;
use std::io::{self, ErrorKind, Read};

use crate::text::growable::Growable;

const READ_SIZE: usize = 64 * 1024;

/// Why the text cannot grow.
pub(super) enum Failure {
    /// The reader failed, and may do better next time.
    Reader(io::Error),
    /// What follows is not UTF-8, for this reason.
    Encoding(String),
    /// The input cannot be lexed any further, for this reason.
    Input(String),
}

impl Failure {
    pub fn utf16() -> Failure {
        Failure::Input("the input is UTF-16, not UTF-8: decode it first".into())
    }
}

/// How far the text may grow for one token. These are offsets in the whole input.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub token_start: usize,
    pub token_len: usize,
}

impl Limit {
    /// The bytes that the token may still take after `offset`.
    pub fn room(self, offset: usize) -> Result<usize, Failure> {
        let Limit { token_start, token_len } = self;
        token_len.checked_sub(offset.saturating_sub(token_start)).ok_or_else(|| {
            Failure::Input(format!(
                "the token at byte {token_start} is longer than the limit of {token_len} bytes; \
                 `with_token_limit` raises it"
            ))
        })
    }
}

pub(super) struct Intake<R: ?Sized> {
    /// Where reads land.
    landing: Vec<u8>,
    /// What is left there of the last one.
    held: Range<usize>,
    held_is_invalid: bool,
    /// Whether a read has run into bytes that can never be text.
    pub is_broken: bool,
    /// Whether the input has ever failed to come.
    pub is_fickle: bool,
    pub reader: R,
}

impl<R> Intake<R> {
    pub fn new(reader: R) -> Self {
        Intake {
            landing: vec![0; READ_SIZE],
            held: 0..0,
            held_is_invalid: false,
            is_broken: false,
            is_fickle: false,
            reader,
        }
    }
}

impl<R: ?Sized> Intake<R> {
    /// The bytes that have been read, and are not text yet.
    pub fn held(&self) -> &[u8] {
        &self.landing[self.held.clone()]
    }
}

impl Intake<dyn Read + '_> {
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
                return Err(self.defect(offset));
            }
            let held = self.held.len();
            self.landing.copy_within(core::mem::replace(&mut self.held, 0..held), 0);
            let room = &mut self.landing[held..READ_SIZE.min(held.saturating_add(most))];
            self.held.end += match self.reader.read(room) {
                Ok(0) if held == 0 => return Ok(None),
                Ok(0) => return Err(self.defect(offset)),
                Ok(read) => read,
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => {
                    self.is_fickle = true;
                    return Err(Failure::Reader(error));
                }
            };
            // One character tells whether there is any text.
            let (first, is_invalid) = S::valid_prefix(&self.landing[..self.held.end.min(4)]);
            if first.len() > 0 {
                break self.held.end;
            }
            self.held_is_invalid = is_invalid;
        };
        if offset.checked_add(filled).is_none() {
            return Err(Failure::Input(format!(
                "the input is longer than the {} bytes that an offset can count on this target",
                usize::MAX
            )));
        }
        let (text, is_invalid) = S::valid_prefix(&self.landing[..filled]);
        (self.held.start, self.held_is_invalid) = (text.len(), is_invalid);
        Ok(Some(text))
    }

    fn defect(&mut self, offset: usize) -> Failure {
        self.is_broken = true;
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
        let intake: &mut Intake<dyn Read> = &mut Intake::new(&b"four"[..]);
        let text = intake.read::<str>(offset, Limit { token_start: offset, token_len: 100 });
        text.map(|text| text.map(String::from))
    };
    assert!(matches!(read(usize::MAX - 4), Ok(Some(text)) if text == "four"));
    assert!(matches!(read(usize::MAX - 3), Err(Failure::Input(why)) if why.contains("offset")));
}
