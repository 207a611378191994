//! The places at which the masks could go wrong. They cut a block of 64 bytes at a time, and the
//! first block starts with the text.

use fastrand::Rng;
use lexer_random::{Case, Op};
use lexer_reference::generate::Texts;

use crate::for_each_grammar;

const BLOCK: usize = 64;

fn for_each_grammar_with_masks(salt: u64, check: impl Fn(&Case, &mut Texts, &mut Rng)) {
    for_each_grammar(salt, |case, texts, rng| {
        if !case.masks().is_empty() {
            check(case, texts, rng);
        }
    });
}

/// Without this, a change to the derive or the generator could leave the other tests no masks.
#[test]
#[cfg(feature = "all-grammars")]
fn the_grammars_have_masks_of_every_kind() {
    use lexer_random::{FastPaths, SEED, cases};
    use lexer_reference::{Bom, Grammar, ModeOptions};
    use lexer_runtime::__private::{Masks, Wide};

    let masked: Vec<&Case> = cases().iter().filter(|case| !case.masks().is_empty()).collect();
    assert!(3 * masked.len() >= cases().len(), "only {} grammars have masks", masked.len());
    if SEED != 0 {
        // Another series may lack a rare kind by chance.
        return;
    }
    let count = |has: &dyn Fn(&Case) -> bool| masked.iter().filter(|case| has(case)).count();
    let masks = |has: fn(&Masks) -> bool| count(&|case| case.masks().iter().any(has));
    let grammars = |has: fn(&Grammar) -> bool| count(&|case| has(&case.model.grammar));
    let modes = |has: fn(&ModeOptions) -> bool| {
        count(&|case| case.model.grammar.mode_options.iter().any(has))
    };
    let fast = |has: fn(FastPaths) -> bool| count(&|case| has(case.fast_paths()));
    let unmasked = |has: fn(FastPaths) -> bool| {
        cases().iter().filter(|case| case.masks().is_empty() && has(case.fast_paths())).count()
    };
    let has_unfinished = |of: &Grammar| of.rules.iter().any(|rule| rule.unfinished.is_some());
    let has_strings = |case: &Case| case.masks().iter().any(|masks| masks.strings.is_some());
    let counts = [
        ("skipped blanks", masks(|masks| masks.skips_blanks)),
        ("blanks as tokens", masks(|masks| !masks.skips_blanks && !masks.blanks.is_empty())),
        ("numbers", masks(|masks| masks.has_numbers)),
        ("fractions", masks(|masks| masks.has_fractions && !masks.has_signs)),
        ("signs", masks(|masks| masks.has_signs)),
        ("strings", masks(|masks| masks.strings.is_some())),
        ("pairs", masks(|masks| !masks.pairs.is_empty())),
        ("keywords", masks(|masks| masks.keywords.is_some())),
        ("wide bytes", masks(|masks| matches!(masks.wide, Wide::Bytes))),
        ("wide characters", masks(|masks| matches!(masks.wide, Wide::Chars))),
        ("wide words", masks(|masks| matches!(masks.wide, Wide::Words { .. }))),
        ("several mask sets", count(&|case| case.masks().len() > 1)),
        ("look-behind", grammars(|of| of.rules.iter().any(|rule| !rule.look_behinds.is_empty()))),
        ("includes", modes(|mode| !mode.includes.is_empty())),
        ("otherwise", fast(|fast| fast.has_otherwise)),
        ("a mode's unmatched", modes(|mode| mode.unmatched.is_some())),
        ("a mode's fallback", modes(|mode| mode.fallback)),
        ("unfinished", grammars(has_unfinished)),
        (
            "unfinished with strings",
            count(&|it| has_unfinished(&it.model.grammar) && has_strings(it)),
        ),
        ("a stripped mark", grammars(|of| of.bom == Bom::Strip)),
        ("entries by situation", masks(|masks| masks.situations.is_some())),
        ("situations", fast(|fast| fast.has_situations)),
        ("situations without masks", unmasked(|fast| fast.has_situations)),
        ("questions", fast(|fast| fast.has_questions && !fast.has_gaps)),
        ("questions without masks", unmasked(|fast| fast.has_questions && !fast.has_gaps)),
        ("gaps", fast(|fast| fast.has_gaps)),
        ("gaps without masks", unmasked(|fast| fast.has_gaps)),
        ("otherwise without masks", unmasked(|fast| fast.has_otherwise)),
    ];
    println!("{} with masks: {counts:?}", masked.len());
    assert!(counts.iter().all(|&(_, count)| count >= 2), "{counts:?}");
}

/// The last offsets lie across the edge of the block, and after it.
#[test]
fn every_byte_at_every_offset_of_a_block() {
    const STRIDE: usize = 6;
    for_each_grammar_with_masks(101, |case, texts, _| {
        for unit in texts.units() {
            for first in 0..STRIDE {
                case.check_lexer(&texts.with_unit_at(&unit, (first..BLOCK + 2).step_by(STRIDE)));
            }
        }
    });
}

#[test]
fn a_text_that_ends_at_every_offset_of_two_blocks() {
    for_each_grammar_with_masks(102, |case, texts, _| {
        let text = texts.long(3 * BLOCK, 20);
        for len in 0..=2 * BLOCK + 2 {
            case.check_lexer(&text[..case.model.grammar.floor(&text, len)]);
            case.check_partial(&text, len);
        }
    });
}

#[test]
fn calls_inside_a_block() {
    for_each_grammar_with_masks(103, |case, texts, rng| {
        // Many calls come near the end of the shorter texts.
        for len in [BLOCK / 2, 2 * BLOCK, 10 * BLOCK] {
            for _ in 0..10 {
                let ops: Vec<Op> = (0..100).map(|_| Op::nearby(rng)).collect();
                case.check_script(&texts.long(len, 20), &ops);
            }
        }
    });
}
