//! The list kernels in SSE4.1, which packs the wanted items among eight with a shuffle from a table.

use core::arch::x86_64::*;

use super::memory::{load, store};
use crate::grammar::Action;
use crate::vector::lists::{Cuts, Kept, LIST_CAPACITY, NAME};

/// Proof that this CPU has the instructions.
#[derive(Clone, Copy)]
pub(super) struct Sse4(());

impl Sse4 {
    #[inline]
    pub fn detect() -> Option<Sse4> {
        use std::is_x86_feature_detected as has;
        (has!("sse4.1") && has!("popcnt")).then_some(Sse4(()))
    }

    pub fn find_cuts(self, trace: &[u8], from: usize, first_cut: u8, cuts: &mut Cuts) {
        // SAFETY: `self` exists only if `detect` found the features.
        unsafe { find_cuts(trace, from, first_cut, cuts) }
    }

    pub fn keep_tokens(self, cuts: &Cuts, tokens: &[u8; 512], kept: &mut Kept) {
        // SAFETY: as above.
        unsafe { keep_tokens(cuts, tokens, kept) }
    }
}

/// For each byte, the positions of its set bits, first in the low byte. The rest are 0x40, which
/// when doubled makes a shuffle give zero.
static POSITIONS: [u64; 256] = {
    let mut table = [0x4040_4040_4040_4040; 256];
    let mut bits = 1;
    while bits < 256 {
        table[bits] = table[bits & (bits - 1)] << 8 | bits.trailing_zeros() as u64;
        bits += 1;
    }
    table
};

#[inline]
#[target_feature(enable = "sse4.1")]
fn positions(bits: u8) -> __m128i {
    _mm_cvtsi64_si128(POSITIONS[bits as usize] as i64)
}

/// A bit for each of the `states` that is at least `least`.
#[inline]
#[target_feature(enable = "sse4.1")]
fn at_least(states: __m128i, least: u8) -> u16 {
    let raised = _mm_max_epu8(states, _mm_set1_epi8(least as i8));
    _mm_movemask_epi8(_mm_cmpeq_epi8(states, raised)) as u16
}

/// The top bit of each `u16`.
#[inline]
#[target_feature(enable = "sse4.1")]
fn top_bits(words: __m128i) -> u8 {
    _mm_movemask_epi8(_mm_packs_epi16(words, words)) as u8
}

#[target_feature(enable = "sse4.1,popcnt")]
fn find_cuts(trace: &[u8], from: usize, first_cut: u8, cuts: &mut Cuts) {
    cuts.fill(trace, from, |cuts, len, offset, block, wanted| {
        let quarter = |from: usize| u64::from(at_least(load(block, from + 1), first_cut)) << from;
        let last_bytes = wanted & (quarter(0) | quarter(16) | quarter(32) | quarter(48));
        // Inside a long comment or string.
        if last_bytes == 0 {
            return 0;
        }
        let (mut first_end, mut index) = (_mm_set1_epi16(offset as i16 + 1), len);
        for (bits, &states) in last_bytes.to_le_bytes().into_iter().zip(block.as_chunks().0) {
            let (lasts, states) = (positions(bits), _mm_cvtsi64_si128(i64::from_le_bytes(states)));
            let states = _mm_cvtsi128_si64(_mm_shuffle_epi8(states, lasts));
            cuts.states[index..index + 8].copy_from_slice(&states.to_le_bytes());
            store(&mut cuts.offsets, index + 1, _mm_add_epi16(first_end, _mm_cvtepu8_epi16(lasts)));
            first_end = _mm_add_epi16(first_end, _mm_set1_epi16(8));
            index += bits.count_ones() as usize;
        }
        index - len
    });
}

#[target_feature(enable = "sse4.1,popcnt")]
fn keep_tokens(cuts: &Cuts, tokens: &[u8; 512], kept: &mut Kept) {
    let splat = |value: u16| _mm_set1_epi16(value as i16);
    let (mut len, mut names) = (0, 0);
    // The `min` and each `%` change no value, and spare the bounds checks.
    let count = cuts.len.min(LIST_CAPACITY);
    for from in (0..count).step_by(8) {
        let at =
            |i: usize| i16::from_le_bytes(tokens.as_chunks().0[cuts.states[from + i] as usize]);
        let tokens = _mm_setr_epi16(at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7));
        let listed = !u8::MAX.unbounded_shl((count - from) as u32);
        let wanted = listed & !top_bits(_mm_cmpeq_epi16(tokens, splat(Action::SKIP.0)));
        // The `u16` at position `i` is the bytes at `2 * i` and `2 * i + 1`.
        let pairs = _mm_unpacklo_epi8(positions(wanted), positions(wanted));
        let packing = _mm_or_si128(_mm_add_epi8(pairs, pairs), splat(0x0100));
        let tokens = _mm_shuffle_epi8(tokens, packing);
        let index = len % LIST_CAPACITY;
        store(&mut kept.starts, index, _mm_shuffle_epi8(load(&cuts.offsets, from), packing));
        store(&mut kept.ends, index, _mm_shuffle_epi8(load(&cuts.offsets, from + 1), packing));
        store(&mut kept.actions, index, _mm_andnot_si128(splat(NAME), tokens));

        let are_names = top_bits(tokens);
        let indices = _mm_add_epi16(_mm_cvtepu8_epi16(positions(are_names)), splat(len as u16));
        store(&mut kept.names, names % LIST_CAPACITY, indices);
        len += wanted.count_ones() as usize;
        names += are_names.count_ones() as usize;
    }
    (kept.len, kept.name_count) = (len, names);
}

/// The shared test reaches only the widest kernels that the CPU has.
#[test]
fn the_lists_hold_the_tokens_of_a_trace() {
    let cpu = Sse4::detect().expect("these tests need SSE4.1");
    crate::vector::tests::check_lists(
        |trace, from, first_cut, cuts| cpu.find_cuts(trace, from, first_cut, cuts),
        |cuts, tokens, kept| cpu.keep_tokens(cuts, tokens, kept),
    );
}
