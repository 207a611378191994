//! Without a heap there is no room for a batch, and every token is scanned plainly.

use crate::grammar::Match;
use crate::grammar::batch::BatchTable;

pub(crate) struct Batch {
    pub popped: usize,
}

impl Batch {
    pub const AVAILABLE: bool = false;

    pub fn new(_table: &Option<BatchTable>, _offset: usize) -> Batch {
        Batch { popped: 0 }
    }

    pub fn is_ready(&self) -> bool {
        false
    }

    pub fn get(&self, _index: usize) -> Match {
        unreachable!("it is never ready")
    }

    pub fn is_due(&self, _offset: usize) -> bool {
        false
    }

    pub fn resume(&mut self, _table: &BatchTable, _text: &[u8], _offset: usize) -> Option<Match> {
        None
    }

    pub fn step_aside(&mut self, _offset: usize) -> bool {
        false
    }

    pub fn wait_past(&mut self, _offset: usize) {}

    pub fn pause(&mut self) {}

    pub fn restart(&mut self, _offset: usize) {}
}
