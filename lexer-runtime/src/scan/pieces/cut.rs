//! From the classes of 64 bytes to the edges of their pieces, by arithmetic on bits.

use crate::grammar::classifier::Trie;
use crate::grammar::masks::{Masks, Role, Wide};
use crate::vector::Block;

/// Where the pieces start and where they end in `block`, with which `text` begins. Last, the ends of
/// those that have a fraction.
#[inline(always)]
pub(super) fn cut(masks: &Masks, text: &[u8], block: &Block) -> (u64, u64, u64) {
    // The masks say nothing from the first of the `stops` on.
    let (mut starts, mut lasts, mut stops, mut free) = (0, 0, 0, block.present());
    if let Some(strings) = &masks.strings {
        let quotes = block.bits(&[(strings.quote, strings.quote)]);
        let open = odd_so_far(quotes);
        (starts, lasts) = (quotes & open, quotes & !open);
        stops = block.bits(strings.stops) & open;
        free &= !(quotes | open);
    }

    let (mut words, mut inner, mut trailing) = (block.bits(masks.words) & free, 0, 0);
    match &masks.wide {
        Wide::Bytes => {}
        _ if block.is_ascii() => {}
        Wide::Chars => trailing = block.bits(&[(0x80, 0xBF)]),
        Wide::Words { leads, classes, roles } => {
            let outside;
            let wide = block.bits(&[(0x80, 0xFF)]) & free;
            (outside, inner, trailing) =
                look_up(masks, text, block.bits(leads) & wide, classes, roles);
            words |= wide & !outside;
        }
    }

    let mut numbers = 0;
    if masks.has_numbers {
        // Adding a run's first bit carries through the run, and so clears it.
        let digits = block.bits(&[(b'0', b'9')]) & free;
        let leading = digits & !digits.wrapping_add(digits & run_firsts(words));
        numbers = leading | digits & !words;
        words &= !numbers;
    }

    let blanks = block.bits(masks.blanks) & free;
    let others = free & !(words | numbers | blanks);
    let kept_blanks = if masks.skips_blanks { 0 } else { blanks };
    starts |=
        others & !trailing | run_firsts(words) | run_firsts(numbers) | run_firsts(kept_blanks);
    lasts |=
        others & !(trailing >> 1) | run_lasts(words) | run_lasts(numbers) | run_lasts(kept_blanks);

    let mut fractions = 0;
    let digits = if masks.has_numbers { numbers } else { words };
    if masks.has_fractions && digits != 0 {
        // A point between digits joins them, unless those before it are a fraction already.
        let mut points = block.bits(&[(b'.', b'.')]) & digits << 1 & digits >> 1;
        points &= !ends_after(points, digits);
        fractions = ends_after(points, digits);
        starts &= !(points | points << 1);
        lasts &= !(points | points >> 1);
    }
    if masks.has_signs {
        let signs = block.bits(&[(b'-', b'-')]) & free;
        // A minus by itself would be taken for a number.
        stops |= signs & !(digits >> 1);
        (starts, lasts) = (starts & !(signs << 1), lasts & !signs);
    }

    stops |= starts & inner;
    let known = stops.wrapping_sub(1) & !stops;
    // A piece that reaches the block's end may go on, and this drops its end.
    (starts & known, (lasts & known) << 1, fractions)
}

/// The bit after each run of `digits` that follows one of the `points`.
#[inline(always)]
fn ends_after(points: u64, digits: u64) -> u64 {
    digits.wrapping_add(points << 1) & !digits
}

/// The first bit of each run of bits.
#[inline(always)]
fn run_firsts(bits: u64) -> u64 {
    bits & !(bits << 1)
}

/// The last bit of each run of bits.
#[inline(always)]
fn run_lasts(bits: u64) -> u64 {
    bits & !(bits >> 1)
}

/// Sets each bit up to which an odd number of bits are set.
#[inline(always)]
fn odd_so_far(mut bits: u64) -> u64 {
    bits ^= bits << 1;
    bits ^= bits << 2;
    bits ^= bits << 4;
    bits ^= bits << 8;
    bits ^= bits << 16;
    bits ^ bits << 32
}

/// Of the characters that start at `leads`: the bytes of those that are in no word, the first bytes
/// of those that cannot start one, and the later bytes of those that are a piece.
///
/// One first byte stands either for words or for errors. Any other character outside a word stays
/// cut into bytes, so that its second byte puts its first in doubt.
#[inline(always)]
fn look_up(
    masks: &Masks,
    text: &[u8],
    mut leads: u64,
    classes: &Trie,
    roles: &[u8],
) -> (u64, u64, u64) {
    let (mut outside, mut inner, mut trailing) = (0, 0, 0);
    while leads != 0 {
        let at = leads.trailing_zeros() as usize;
        let (class, after) = classes.get(text, at);
        let (role, is_error) = (roles[class], masks.first(text[at], 0).is_error());
        if role < Role::Inner as u8 {
            let bytes = ((1 << (after - at)) - 1) << at;
            outside |= bytes;
            if is_error && role == Role::Error as u8 {
                trailing |= bytes & bytes << 1;
            }
        } else if is_error || role != Role::First as u8 {
            inner |= 1 << at;
        }
        leads &= leads - 1;
    }
    (outside, inner, trailing)
}
