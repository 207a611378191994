//! Runs: stretches of input over which a state loops on itself.

use super::{ByteSet, HAS_SIMD, WIDTH, native};
use crate::support::newer::chunk;

/// How long a run is likely to be, which decides how it is best scanned.
#[derive(Clone, Copy)]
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
#[inline(always)]
pub fn run(text: &[u8], offset: usize, set: &ByteSet, length: Length) -> usize {
    let is_short = matches!(length, Length::Short);
    if is_short && (offset >= text.len() || set.members[text[offset] as usize] == 0) {
        return offset;
    }
    native::run(text, offset, set, matches!(length, Length::Long))
}

/// Passes over text that does not hold the two bytes of `closer`, like the `*/` of a comment. It stops
/// at them, or so near the end of the text that an ordinary run can take the rest. Without vectors, it
/// leaves all the text to that run.
#[inline(always)]
pub fn run_to(text: &[u8], mut offset: usize, closer: [u8; 2]) -> usize {
    while let Some(bytes) = text.get(offset..offset.wrapping_add(2 * WIDTH + 1)) {
        if !HAS_SIMD {
            break;
        }
        match closers(bytes, closer) | closers(&bytes[WIDTH..], closer) << WIDTH {
            0 => offset += 2 * WIDTH,
            bits => return offset + bits.trailing_zeros() as usize,
        }
    }
    offset
}

/// A bit for each of the first [`WIDTH`] bytes at which the `closer` starts.
#[inline(always)]
fn closers(bytes: &[u8], [first, second]: [u8; 2]) -> u32 {
    let firsts = native::in_ranges(chunk(bytes, 0), &[(first, first)]);
    (firsts & native::in_ranges(chunk(&bytes[1..], 0), &[(second, second)])) as u32
}
