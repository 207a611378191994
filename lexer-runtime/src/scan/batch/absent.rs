//! Without a heap there is no room for a batch, and every token is scanned plainly.

use super::BatchTable;
use crate::grammar::Match;

pub(crate) struct Batch {
    pub popped: usize,
}

impl Batch {
    pub const AVAILABLE: bool = false;

    pub fn new(_offset: usize) -> Batch {
        Batch { popped: 0 }
    }

    pub fn peek(&self) -> Option<(Match, usize)> {
        None
    }

    pub fn is_due(&self, _offset: usize) -> bool {
        false
    }

    pub fn resume(&mut self, _table: &BatchTable, _text: &[u8], _offset: usize) -> Option<Match> {
        None
    }

    pub fn pause(&mut self) {}

    pub fn restart(&mut self, _offset: usize) {}
}
