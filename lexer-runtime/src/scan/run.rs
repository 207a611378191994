//! Runs: stretches of input over which a state loops on itself.

use crate::vector::{ByteSet, WIDTH, first_outside};

/// The end of the run of bytes in `S` that starts at `offset`.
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
    run_to_end::<S>(text, offset)
}

/// [`run`] with less than a block left. Short inputs spend much of their time here.
#[inline(never)]
fn run_to_end<S: ByteSet>(text: &[u8], offset: usize) -> usize {
    let outside = match text.last_chunk() {
        Some(_) if offset >= text.len() => None,
        Some(block) => first_outside::<S>(block, offset + WIDTH - text.len()),
        None => text[offset..].iter().position(|&byte| !S::contains(byte)),
    };
    outside.map_or(text.len(), |index| offset + index)
}
