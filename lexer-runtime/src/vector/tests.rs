//! Every kernel against an obvious loop, on heap buffers of exactly the size that it may read.

use std::boxed::Box;

use fastrand::Rng;

use super::run::{Length, run, run_to};
use super::*;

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
        let bytes: Box<[u8; WIDTH]> = Box::new(core::array::from_fn(|_| random.u8(..)));
        let expected = (0..WIDTH).fold(0, |bits, index| {
            bits | u16::from(bytes[index] >= least || bytes[index] == 7) << index
        });
        assert_eq!(native::in_ranges(&bytes, &[(least, 255), (7, 7)]), expected);
        assert_eq!(portable::in_ranges(&bytes, &[(least, 255), (7, 7)]), expected);
    }
}

#[test]
fn a_block_has_a_bit_for_each_byte_from_its_offset() {
    let mut random = Rng::with_seed(512);
    for len in 0..100 {
        let text: Box<[u8]> = (0..len).map(|_| random.u8(..4)).collect();
        for offset in 0..=len {
            let block = Block::full(&text, offset).or_else(|| Block::last(&text, offset));
            assert_eq!(block.is_some(), len - offset >= WIDTH);
            let expected = |most| {
                text[offset..]
                    .iter()
                    .take(64)
                    .rfold(0, |bits, &byte| bits << 1 | u64::from(byte <= most))
            };
            if let Some(block) = block {
                assert_eq!((block.bits(&[(0, 1)]), block.present()), (expected(1), expected(3)));
            }
        }
    }
}

#[test]
fn a_run_to_a_closer_stops_there_or_near_the_end() {
    let mut random = Rng::with_seed(2);
    for len in (0..8 * WIDTH).cycle().take(1000) {
        let text: Box<[u8]> = (0..len).map(|_| b"*/abcdef"[random.usize(..8)]).collect();
        let closer = text.windows(2).position(|pair| pair == b"*/").unwrap_or(len);
        let stop = run_to(&text, 0, *b"*/");
        assert!(stop <= closer, "{text:?}");
        if super::HAS_SIMD {
            assert!(stop == closer || len - stop <= 2 * WIDTH, "{text:?}");
        } else {
            assert_eq!(stop, 0, "without vectors, an ordinary run takes all of it");
        }
    }
}
