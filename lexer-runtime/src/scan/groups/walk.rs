//! The steps of which the derive makes one pass over a match, where the pattern leaves no choice.

use super::UNSET;
use crate::grammar::classifier::char_len;
use crate::support::steps;
use crate::text::Span;

/// A run may read this far past the match, so that a short one still takes one vector.
const MARGIN: usize = 16;

pub struct Walk<'t, const SLOTS: usize> {
    /// Starts with the match.
    pub text: &'t [u8],
    len: usize,
    pub offset: usize,
    pub marks: [usize; SLOTS],
}

impl<'t, const SLOTS: usize> Walk<'t, SLOTS> {
    #[inline(always)]
    pub(crate) fn new(text: &'t [u8], Span { start, end }: Span) -> Self {
        steps::count(end - start);
        let text = &text[start..text.len().min(end + MARGIN)];
        Walk { text, len: end - start, offset: 0, marks: [UNSET; SLOTS] }
    }

    #[inline(always)]
    pub fn mark(&mut self, slot: usize) {
        self.marks[slot] = self.offset;
    }

    #[inline(always)]
    pub fn forward(&mut self, len: usize) {
        self.offset += len;
    }

    #[inline(always)]
    pub fn before_end(&mut self, len: usize) {
        self.offset = self.len - len;
    }

    #[inline(always)]
    pub fn pass_char(&mut self) {
        let lead = self.text[self.offset];
        self.offset += if lead < 0x80 { 1 } else { char_len(lead) };
    }

    #[inline(always)]
    pub fn pass_to(&mut self, offset: usize) {
        self.offset = offset.min(self.len);
    }

    /// Whether the match goes on with a byte in one of the `ranges`.
    #[inline(always)]
    pub fn sees(&self, ranges: &[(u8, u8)]) -> bool {
        self.offset < self.len
            && ranges.iter().any(|&(low, high)| (low..=high).contains(&self.text[self.offset]))
    }
}
