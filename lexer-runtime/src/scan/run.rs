//! Runs: stretches of input over which a state loops on itself.

use crate::vector::{ByteSet, WIDTH, first_outside};

/// The end of the run of bytes in `S` that starts at `offset`.
///
/// It calls nothing, so that a scanner need save no registers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run<S: ByteSet>(text: &[u8], mut offset: usize) -> usize {
    while let Some(block) =
        text.get(offset..offset.wrapping_add(WIDTH)).and_then(<[u8]>::first_chunk)
    {
        if let Some(index) = first_outside::<S>(block, 0) {
            return offset + index;
        }
        offset += WIDTH;
    }
    core::hint::cold_path();
    match text.last_chunk() {
        // Short inputs spend much of their time here, so read the last block again.
        Some(block) if offset < text.len() => {
            first_outside::<S>(block, offset + WIDTH - text.len())
                .map_or(text.len(), |index| offset + index)
        }
        _ => {
            while offset < text.len() && S::contains(text[offset]) {
                offset += 1;
            }
            offset
        }
    }
}
