//! The extras of a random grammar.

use std::ops::Range;

/// A digest of what the callbacks have seen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Calls {
    count: usize,
    digest: usize,
    turns: usize,
}

impl Calls {
    pub fn record(&mut self, span: Range<usize>) {
        self.count += 1;
        self.mix([span.start, span.end]);
    }

    /// What a forgetful grammar does instead.
    pub fn note(&mut self, len: usize) {
        self.digest = len % 2;
    }

    pub fn record_group(&mut self, group: Option<&[u8]>) {
        self.mix([group.map_or(0, |text| text.len() + 1)]);
        self.mix(group.into_iter().flatten().map(|&byte| byte.into()));
    }

    pub fn is_odd(&self) -> bool {
        self.digest % 2 == 1
    }

    /// True twice, and then false once.
    pub fn repeats(&mut self) -> bool {
        self.turns += 1;
        !self.turns.is_multiple_of(3)
    }

    fn mix(&mut self, numbers: impl IntoIterator<Item = usize>) {
        for number in numbers {
            self.digest = self.digest.wrapping_mul(31).wrapping_add(number);
        }
    }
}
