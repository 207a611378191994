//! Runs: stretches of input over which a state loops on itself.

use crate::vector::{ByteSet, WIDTH, first_outside, first_outside_pair};

/// How long a run is likely to be, which decides how it is best scanned.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Length {
    /// Often over at once, like a single space. A vector step would only add its latency.
    Short,
    Medium,
    /// Like a string or a comment.
    Long,
}

/// The end of the run of bytes in `set` that starts at `offset`.
///
/// Inlined, it folds `set` into constants, and calls nothing, so that a scanner need save no registers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run(text: &[u8], mut offset: usize, set: &ByteSet, length: Length) -> usize {
    if length == Length::Short && (offset >= text.len() || !set.contains(text[offset])) {
        return offset;
    }
    while length == Length::Long
        && let Some(blocks) = blocks(text, offset)
    {
        if let Some(index) = first_outside_pair(set, blocks) {
            return offset + index;
        }
        offset += 2 * WIDTH;
    }
    while let Some([block]) = blocks(text, offset) {
        if let Some(index) = first_outside(set, block, 0) {
            return offset + index;
        }
        offset += WIDTH;
    }
    core::hint::cold_path();
    match text.last_chunk() {
        // Short inputs spend much of their time here, so read the last block again.
        Some(block) if offset < text.len() => {
            first_outside(set, block, offset + WIDTH - text.len())
                .map_or(text.len(), |index| offset + index)
        }
        _ => {
            while offset < text.len() && set.contains(text[offset]) {
                offset += 1;
            }
            offset
        }
    }
}

#[inline(always)]
fn blocks<const N: usize>(text: &[u8], offset: usize) -> Option<&[[u8; WIDTH]; N]> {
    text.get(offset..offset.wrapping_add(N * WIDTH))?.as_chunks().0.first_chunk()
}

/// `text[offset]`. Unoptimised, each check that direct code made itself would take a slot in the
/// one stack frame that all its states share.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn byte_at(text: &[u8], offset: usize) -> u8 {
    text[offset]
}

/// `offset + 1`, for the same reason.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn after(offset: usize) -> usize {
    offset + 1
}
