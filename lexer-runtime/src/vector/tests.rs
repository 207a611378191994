//! Every kernel against an obvious loop, on heap buffers of exactly the size that it may read.

use std::boxed::Box;
use std::vec::Vec;

use fastrand::Rng;

use super::*;
use crate::vector::run::{Length, run};

const SETS: [ByteSet; 5] = [
    ByteSet { ranges: &[(b'a', b'z'), (b'A', b'Z'), (b'0', b'9'), (b'_', b'_')], negated: false },
    ByteSet { ranges: &[(0, 0x1F), (b'"', b'"')], negated: true },
    ByteSet { ranges: &[(0x70, 0x90), (0xFE, 0xFF)], negated: false },
    ByteSet { ranges: &[(0, 0xFE)], negated: false },
    ByteSet { ranges: &[], negated: true },
];

fn is_member(set: &ByteSet, byte: u8) -> bool {
    set.ranges.iter().any(|&(low, high)| low <= byte && byte <= high) != set.negated
}

fn check_runs(set: &ByteSet) {
    let member = (0..=255).find(|&byte| is_member(set, byte)).unwrap();
    for byte in 0..=255 {
        for place in 0..WIDTH {
            let mut block = Box::new([member; WIDTH]);
            block[place] = byte;
            let expected =
                |skipped| (!is_member(set, byte) && place >= skipped).then(|| place - skipped);
            for skipped in [0, 5, WIDTH - 1] {
                assert_eq!(first_outside(set, &block, skipped), expected(skipped));
                assert_eq!(portable::first_outside(set, &block, skipped), expected(skipped));
            }
        }
    }
    let mut random = Rng::with_seed(16);
    for len in (0..4 * WIDTH).cycle().take(400) {
        let text: Box<[u8]> =
            (0..len).map(|_| if random.u8(..20) == 0 { random.u8(..) } else { member }).collect();
        for from in 0..=len {
            let expected = (from..len).find(|&at| !is_member(set, text[at])).unwrap_or(len);
            for length in [Length::Short, Length::Medium, Length::Long] {
                assert_eq!(run(&text, from, set, length), expected, "{text:?} from {from}");
            }
            if let Some(pair) = text[from..].as_chunks().0.first_chunk() {
                assert_eq!(
                    portable::first_outside_pair(set, pair),
                    Some(expected - from).filter(|&index| index < 2 * WIDTH)
                );
            }
        }
    }
}

#[test]
fn runs_end_at_the_first_byte_outside_their_set() {
    SETS.iter().for_each(check_runs);
}

#[test]
fn ranges_compare_without_sign() {
    let mut random = Rng::with_seed(64);
    for least in 1..=255 {
        let block: Box<[u8; 64]> = Box::new(core::array::from_fn(|_| random.u8(..)));
        let expected = (0..64).fold(0, |bits, index| {
            bits | u64::from(block[index] >= least || block[index] == 7) << index
        });
        assert_eq!(in_ranges(&block, &[(least, 255), (7, 7)]), expected);
        assert_eq!(portable::in_ranges(&block, &[(least, 255), (7, 7)]), expected);
    }
}

#[test]
fn the_lists_hold_the_tokens_of_a_trace() {
    check_lists(find_cuts, keep_tokens);
    check_lists(lists::find_cuts, lists::keep_tokens);
}

pub(super) fn check_lists(
    find_cuts: impl Fn(&[u8], usize, u8, &mut Cuts),
    keep_tokens: impl Fn(&Cuts, &[u8; 512], &mut Kept),
) {
    let mut random = Rng::with_seed(512);
    let mut full_lists = 0;
    for _ in 0..200 {
        let tokens: Vec<u16> =
            (0..256).map(|_| [0, 1, 1, 7, 300, 9 | lists::NAME][random.usize(..6)]).collect();
        let table: Vec<u8> = tokens.iter().flat_map(|token| token.to_le_bytes()).collect();
        let trace: Box<[u8]> = (0..=64 * random.usize(1..40)).map(|_| random.u8(..)).collect();
        let (from, first_cut) =
            (random.usize(..trace.len() - 1), [1, 255, random.u8(1..)][random.usize(..3)]);
        let offsets: Vec<usize> =
            (from..trace.len()).filter(|&at| at == from || trace[at] >= first_cut).collect();

        let (mut cuts, mut kept) = (Box::new(Cuts::EMPTY), Box::new(Kept::EMPTY));
        find_cuts(&trace, from, first_cut, &mut cuts);
        keep_tokens(&cuts, table[..].try_into().unwrap(), &mut kept);
        let is_full = cuts.len > LIST_CAPACITY - 64;
        assert!(is_full || cuts.len == offsets.len() - 1);
        full_lists += usize::from(is_full);

        let matches = offsets[..=cuts.len]
            .windows(2)
            .map(|span| (span[0], span[1], tokens[usize::from(trace[span[1] - 1])]));
        let listed = (0..kept.len).map(|index| {
            let name = if kept.names[..kept.name_count].contains(&(index as u16)) {
                lists::NAME
            } else {
                0
            };
            (kept.starts[index].into(), kept.ends[index].into(), kept.actions[index] | name)
        });
        assert!(listed.eq(matches.filter(|token| token.2 != 1)));
        assert_eq!(kept.name_count, kept.actions[..kept.len].iter().filter(|&&a| a == 9).count());
    }
    assert!(full_lists > 0);
}
