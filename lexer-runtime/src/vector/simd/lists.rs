//! The list kernels, which pack the wanted items among eight with a shuffle from a table.

use super::operations::{Shuffle, load, store};
use super::runs::in_ranges;
use crate::support::newer::chunk;
use crate::vector::lists::{Cuts, DROPPED, FLAG, Kept, LIST_CAPACITY};

/// For each byte, the positions of its set bits, first in the low byte, and then 0x80s.
static POSITIONS: [u64; 256] = {
    let mut table = [0x8080_8080_8080_8080; 256];
    let mut bits = 1;
    while bits < 256 {
        table[bits] = table[bits & (bits - 1)] << 8 | bits.trailing_zeros() as u64;
        bits += 1;
    }
    table
};

#[inline(always)]
fn positions<S: Shuffle>(bits: u8) -> S::Vector {
    load(&[POSITIONS[bits as usize], 0], 0)
}

#[inline(always)]
fn splat<S: Shuffle>(word: u16) -> S::Vector {
    load(&[word; 8], 0)
}

#[inline(always)]
pub(super) fn find_cuts<S: Shuffle>(
    cpu: S,
    trace: &[u8],
    from: usize,
    first_cut: u8,
    cuts: &mut Cuts,
) {
    cuts.fill(
        trace,
        from,
        #[inline(always)]
        |cuts, len, offset, block, wanted| {
            let [_, following @ ..] = block;
            let last_bytes = wanted & in_ranges(cpu, following, &[(first_cut, u8::MAX)]);
            // Inside a long comment or string.
            if last_bytes == 0 {
                return 0;
            }
            let (mut first_end, mut index) = (splat::<S>(offset + 1), len);
            for (eighth, bits) in last_bytes.to_le_bytes().into_iter().enumerate() {
                let (lasts, mut states) = (positions::<S>(bits), [0_u8; 16]);
                let eight = load(&[u64::from_le_bytes(*chunk(block, eighth)), 0], 0);
                store(&mut states, 0, cpu.shuffle(eight, lasts));
                cuts.states[index..index + 8].copy_from_slice(&states[..8]);
                store(&mut cuts.offsets, index + 1, cpu.add_words(first_end, cpu.widen(lasts)));
                first_end = cpu.add_words(first_end, splat::<S>(8));
                index += bits.count_ones() as usize;
            }
            index - len
        },
    );
}

#[inline(always)]
pub(super) fn keep<S: Shuffle>(cpu: S, cuts: &Cuts, labels: &[u8; 512], kept: &mut Kept) {
    let doubling = load(&[0_u8, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7], 0);
    let (mut len, mut flagged) = (0, 0);
    // The `min` and each `%` change no value, and spare the bounds checks.
    let count = cuts.len.min(LIST_CAPACITY);
    for from in (0..count).step_by(8) {
        let at = |i: usize| u16::from_le_bytes(*chunk(labels, cuts.states[from + i] as usize));
        let labels = load(&[at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)], 0);
        let listed = !(u16::MAX << (count - from).min(8)) as u8;
        let wanted = listed & !cpu.top_bits(cpu.equal_words(labels, splat::<S>(DROPPED)));
        // The word at position `i` is the bytes at `2 * i` and `2 * i + 1`. What follows the
        // wanted words is left to chance, and so is not counted below.
        let pairs = cpu.shuffle(positions::<S>(wanted), doubling);
        let packing = cpu.or(cpu.add_words(pairs, pairs), splat::<S>(0x0100));
        let labels = cpu.shuffle(labels, packing);
        let (index, added) = (len % LIST_CAPACITY, wanted.count_ones());
        store(&mut kept.starts, index, cpu.shuffle(load(&cuts.offsets, from), packing));
        store(&mut kept.ends, index, cpu.shuffle(load(&cuts.offsets, from + 1), packing));
        store(&mut kept.labels, index, cpu.and(labels, splat::<S>(!FLAG)));

        let flags = cpu.top_bits(labels) & !(u16::MAX << added) as u8;
        let indices = cpu.add_words(cpu.widen(positions::<S>(flags)), splat::<S>(len as u16));
        store(&mut kept.flagged, flagged % LIST_CAPACITY, indices);
        len += added as usize;
        flagged += flags.count_ones() as usize;
    }
    (kept.len, kept.flagged_len) = (len, flagged);
}
