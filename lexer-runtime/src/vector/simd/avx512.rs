//! The list kernels in AVX-512, whose `compress` packs the wanted items of a vector in one step.

use core::arch::x86_64::*;

use super::operations::{Register, load, store};
use crate::vector::lists::{Cuts, DROPPED, FLAG, Kept};

// SAFETY: it is 512 bits of integers.
unsafe impl Register for __m512i {}

/// Proof that this CPU has the instructions.
#[derive(Clone, Copy)]
pub(super) struct Avx512(());

impl Avx512 {
    #[inline]
    pub fn detect() -> Option<Avx512> {
        use std::is_x86_feature_detected as has;
        (has!("avx512vbmi2") && has!("avx512bw") && has!("popcnt")).then_some(Avx512(()))
    }

    pub fn find_cuts(self, trace: &[u8], from: usize, first_cut: u8, cuts: &mut Cuts) {
        // SAFETY: `self` exists only if `detect` found the features.
        unsafe { find_cuts(trace, from, first_cut, cuts) }
    }

    pub fn keep(self, cuts: &Cuts, labels: &[u8; 512], kept: &mut Kept) {
        // SAFETY: as above.
        unsafe { keep(cuts, labels, kept) }
    }
}

/// The first 32 bytes, each as a `u16`.
#[inline]
#[target_feature(enable = "avx512bw")]
fn widen(bytes: __m512i) -> __m512i {
    _mm512_cvtepu8_epi16(_mm512_castsi512_si256(bytes))
}

#[target_feature(enable = "avx512bw,avx512vbmi2,popcnt")]
fn find_cuts(trace: &[u8], from: usize, first_cut: u8, cuts: &mut Cuts) {
    let counting = load(&core::array::from_fn::<_, 64, _>(|index| index as u8 + 1), 0);
    cuts.fill(trace, from, |cuts, len, offset, block, wanted| {
        let last_bytes =
            _mm512_mask_cmpge_epu8_mask(wanted, load(block, 1), _mm512_set1_epi8(first_cut as i8));
        let ends = _mm512_maskz_compress_epi8(last_bytes, counting);
        let (offset, count) = (_mm512_set1_epi16(offset as i16), last_bytes.count_ones() as usize);
        store(&mut cuts.states, len, _mm512_maskz_compress_epi8(last_bytes, load(block, 0)));
        store(&mut cuts.offsets, len + 1, _mm512_add_epi16(offset, widen(ends)));
        if count > 32 {
            let later_ends = _mm512_cvtepu8_epi16(_mm512_extracti64x4_epi64::<1>(ends));
            store(&mut cuts.offsets, len + 33, _mm512_add_epi16(offset, later_ends));
        }
        count
    });
}

#[target_feature(enable = "avx512bw,avx512vbmi2,popcnt")]
fn keep(cuts: &Cuts, labels: &[u8; 512], kept: &mut Kept) {
    let counting = load(&core::array::from_fn::<_, 32, _>(|index| index as u16), 0);
    let splat = |value: u16| _mm512_set1_epi16(value as i16);
    let (mut len, mut flagged) = (0, 0);
    for from in (0..cuts.len).step_by(32) {
        let states = widen(load(&cuts.states, from));
        // One permutation picks among 64 states, and the top two bits among four of those.
        let quarter = |index: usize| {
            _mm512_permutex2var_epi16(
                load(labels, 128 * index),
                states,
                load(labels, 128 * index + 64),
            )
        };
        let pick = |bit, clear, set| {
            _mm512_mask_blend_epi16(_mm512_test_epi16_mask(states, splat(bit)), clear, set)
        };
        let labels = pick(128, pick(64, quarter(0), quarter(1)), pick(64, quarter(2), quarter(3)));

        let listed = !u32::MAX.unbounded_shl((cuts.len - from) as u32);
        let wanted = _mm512_mask_cmpneq_epi16_mask(listed, labels, splat(DROPPED));
        let labels = _mm512_maskz_compress_epi16(wanted, labels);
        store(
            &mut kept.starts,
            len,
            _mm512_maskz_compress_epi16(wanted, load(&cuts.offsets, from)),
        );
        store(
            &mut kept.ends,
            len,
            _mm512_maskz_compress_epi16(wanted, load(&cuts.offsets, from + 1)),
        );
        store(&mut kept.labels, len, _mm512_andnot_si512(splat(FLAG), labels));

        let flags = _mm512_test_epi16_mask(labels, splat(FLAG));
        store(
            &mut kept.flagged,
            flagged,
            _mm512_maskz_compress_epi16(flags, _mm512_add_epi16(counting, splat(len as u16))),
        );
        len += wanted.count_ones() as usize;
        flagged += flags.count_ones() as usize;
    }
    (kept.len, kept.flagged_len) = (len, flagged);
}
