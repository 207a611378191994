//! Every kernel against an obvious loop, on heap buffers of exactly the size that it may read.

use std::boxed::Box;
use std::vec::Vec;

use fastrand::Rng;

use super::run::{Length, run};
use super::*;

type Ranges = &'static [(u8, u8)];

const WIDTH: usize = 16;

const SETS: [(Ranges, bool); 5] = [
    (&[(b'a', b'z'), (b'A', b'Z'), (b'0', b'9'), (b'_', b'_')], false),
    (&[(0, 0x1F), (b'"', b'"')], true),
    (&[(0x70, 0x90), (0xFE, 0xFF)], false),
    (&[(0, 0xFE)], false),
    (&[], true),
];

fn check_runs((ranges, negated): (Ranges, bool)) {
    let is_member = |byte| ranges.iter().any(|&(low, high)| low <= byte && byte <= high) != negated;
    let members = Box::leak(Box::new(core::array::from_fn(|byte| is_member(byte as u8).into())));
    let set = &ByteSet { ranges, negated, members };
    let check = |text: &[u8], from| {
        let expected = (from..text.len()).find(|&at| !is_member(text[at])).unwrap_or(text.len());
        let found = [
            native::run(text, from, set, false),
            native::run(text, from, set, true),
            portable::run(text, from, set, false),
            portable::run(text, from, set, true),
            run(text, from, set, Length::Short),
            set.skip(text, from),
        ];
        assert_eq!(found, [expected; 6], "{text:?} from {from}");
    };
    let member = (0..=255).find(|&byte| is_member(byte)).unwrap();
    for byte in 0..=255 {
        for place in 0..WIDTH {
            let mut block = Box::new([member; WIDTH]);
            block[place] = byte;
            [0, 5, WIDTH - 1].into_iter().for_each(|from| check(&*block, from));
        }
    }
    let mut random = Rng::with_seed(16);
    for len in (0..4 * WIDTH).cycle().take(400) {
        let text: Box<[u8]> =
            (0..len).map(|_| if random.u8(..20) == 0 { random.u8(..) } else { member }).collect();
        (0..=len).for_each(|from| check(&text, from));
    }
}

#[test]
fn runs_end_at_the_first_byte_outside_their_set() {
    SETS.into_iter().for_each(check_runs);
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
fn the_lists_hold_the_pieces_of_a_trace() {
    check_lists(find_cuts, keep);
    check_lists(lists::find_cuts, lists::keep);
}

pub(super) fn check_lists(
    find_cuts: impl Fn(&[u8], usize, u8, &mut Cuts),
    keep: impl Fn(&Cuts, &[u8; 512], &mut Kept),
) {
    let mut random = Rng::with_seed(512);
    let mut full_lists = 0;
    for _ in 0..200 {
        let labels: Vec<u16> =
            (0..256).map(|_| [0, 1, 1, 7, 300, 9 | lists::FLAG][random.usize(..6)]).collect();
        let table: Vec<u8> = labels.iter().flat_map(|label| label.to_le_bytes()).collect();
        let trace: Box<[u8]> = (0..=64 * random.usize(1..40)).map(|_| random.u8(..)).collect();
        let (from, first_cut) =
            (random.usize(..trace.len() - 1), [1, 255, random.u8(1..)][random.usize(..3)]);
        let offsets: Vec<usize> =
            (from..trace.len()).filter(|&at| at == from || trace[at] >= first_cut).collect();

        let (mut cuts, mut kept) = (Box::new(Cuts::EMPTY), Box::new(Kept::EMPTY));
        find_cuts(&trace, from, first_cut, &mut cuts);
        keep(&cuts, table[..].try_into().unwrap(), &mut kept);
        let is_full = cuts.len > LIST_CAPACITY - 64;
        assert!(is_full || cuts.len == offsets.len() - 1);
        full_lists += usize::from(is_full);

        let matches = offsets[..=cuts.len]
            .windows(2)
            .map(|span| (span[0], span[1], labels[usize::from(trace[span[1] - 1])]));
        let listed = (0..kept.len).map(|index| {
            let name = if kept.flagged[..kept.flagged_len].contains(&(index as u16)) {
                lists::FLAG
            } else {
                0
            };
            (kept.starts[index].into(), kept.ends[index].into(), kept.labels[index] | name)
        });
        assert!(listed.eq(matches.filter(|label| label.2 != 1)));
        assert_eq!(kept.flagged_len, kept.labels[..kept.len].iter().filter(|&&a| a == 9).count());
    }
    assert!(full_lists > 0);
}
