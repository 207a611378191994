//! What the text before a token means for the rules that can match there.

use super::ints::Ints;

/// The places at which the same anchors and look-behinds hold. Each mode has a start state for each
/// situation, and one more for the tokens that do not depend on it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Situation(pub u8);

impl Situation {
    pub(crate) const UNKNOWN: Situation = Situation(0);
}

pub struct Situations {
    /// The situation after each byte, which is unknown if that byte alone does not tell.
    pub by_byte: &'static [u8; 256],
    /// The situation of each entry that look-behind can choose; with `has_anchors`, of each entry
    /// and boundary.
    pub by_entry: Ints,
    pub has_anchors: bool,
}

impl Situation {
    /// What the byte before `offset` tells, given [`Situations::by_byte`].
    #[inline(always)]
    pub(crate) fn at(offset: usize, text: &[u8], by_byte: &[u8; 256]) -> Situation {
        match text.get(offset.wrapping_sub(1)) {
            Some(&byte) => Situation(by_byte[byte as usize]),
            None => Situation::UNKNOWN,
        }
    }
}
