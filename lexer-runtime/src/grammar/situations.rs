//! What the text before a token means for the rules that can match there.

use super::ints::Ints;
use crate::support::steps;

/// The places at which the same anchors and look-behinds hold. Each mode has a start state for each
/// situation, and one more for the tokens that do not depend on it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Situation(pub u8);

impl Situation {
    pub(crate) const UNKNOWN: Situation = Situation(0);
}

pub struct Situations {
    pub count: usize,
    /// For the byte before a token: its situation, or past those the row for the byte before that.
    pub by_byte: &'static [u8; 256],
    /// Those rows, of 256 bytes each. The first stand for the situations, and lead to themselves.
    pub rows: &'static [u8],
    /// The situation of each entry that look-behind can choose; with `has_anchors`, of each entry
    /// and boundary.
    pub by_entry: Ints,
    pub has_anchors: bool,
}

impl Situations {
    /// The situation at `offset`. It may be unknown near the text's start, or after a wide character.
    #[inline(always)]
    pub(crate) fn at(&self, text: &[u8], offset: usize) -> Situation {
        let mut offset = offset.wrapping_sub(1);
        let Some(&byte) = text.get(offset) else { return Situation::UNKNOWN };
        let mut found = self.by_byte[byte as usize];
        // The second byte is read even if the first has decided, which spares a branch.
        while !self.rows.is_empty() {
            offset = offset.wrapping_sub(1);
            let Some(&byte) = text.get(offset) else { return Situation::UNKNOWN };
            steps::count(1);
            found = self.rows[found as usize * 256 + byte as usize];
            if found as usize <= self.count {
                break;
            }
        }
        Situation(found)
    }
}
