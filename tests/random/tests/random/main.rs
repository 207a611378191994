//! Every random grammar, on every back end, against the reference lexer.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use lexer_random::{Case, Edit, Op, PATHS, Paths, SEED, cases};
use lexer_reference::generate::Texts;
use lexer_reference::{Callback, Rule};

mod masks;

/// Runs `check` on every grammar, so that one failure does not hide the next.
fn for_each_grammar(salt: u64, check: impl Fn(&Case, &mut Texts, &mut Rng)) {
    let fails = |case: &&Case| {
        let mut rng = Rng::with_seed(SEED << 32 ^ salt << 16 ^ case.index as u64);
        let mut texts = Texts::new(&case.model, rng.u64(..));
        catch_unwind(AssertUnwindSafe(|| check(case, &mut texts, &mut rng))).is_err()
    };
    let failed: Vec<usize> = cases().iter().filter(fails).map(|case| case.index).collect();
    assert!(failed.is_empty(), "grammars {failed:?} failed");
}

fn script(rng: &mut Rng, len: usize) -> Vec<Op> {
    (0..len).map(|_| Op::random(rng)).collect()
}

#[test]
fn short_texts() {
    for_each_grammar(1, |case, texts, _| (0..300).for_each(|_| case.check_lexer(&texts.short())));
}

#[test]
fn runs_of_every_length_up_to_two_wide_vectors() {
    for_each_grammar(2, |case, texts, _| {
        (0..130).for_each(|count| case.check_lexer(&texts.runs(count)))
    });
}

#[test]
fn long_texts() {
    for_each_grammar(3, |case, texts, _| {
        case.check_lexer(&texts.clean(46_000));
        case.check_lexer(&texts.long(26_000, 50));
        case.check_lexer(&texts.long(5_000, 3));
    });
}

#[test]
fn one_text_from_several_offsets() {
    for_each_grammar(4, |case, texts, rng| {
        let text = texts.clean(4_500);
        for shift in 0..8 {
            let floor = |offset| case.model.grammar.floor(&text, offset);
            case.check_lexer(&text[floor(shift)..floor(rng.usize(1_000..4_500))]);
        }
    });
}

#[test]
fn long_overshoots() {
    for_each_grammar(5, |case, texts, _| {
        (0..20).for_each(|_| case.check_lexer(&texts.repetitive(200)));
        let after_tokens = [texts.clean(1_500), texts.repetitive(700), texts.repetitive(700)];
        case.check_lexer(&after_tokens.concat());
    });
}

#[test]
fn calls_between_tokens() {
    for_each_grammar(6, |case, texts, rng| {
        for _ in 0..20 {
            case.check_script(&texts.short(), &script(rng, 20));
        }
        for _ in 0..5 {
            case.check_script(&texts.repetitive(200), &script(rng, 20));
        }
        let text = texts.clean(40_000);
        for _ in 0..3 {
            case.check_script(&text, &script(rng, 40));
        }
    });
}

#[test]
fn partial_lexers() {
    for_each_grammar(7, |case, texts, rng| {
        for _ in 0..20 {
            let text = texts.short();
            (0..=text.len()).for_each(|len| case.check_partial(&text, len));
        }
        case.check_partial(&texts.repetitive(200), rng.usize(100..220));
        case.check_partial(&texts.long(4_000, 50), rng.usize(2_000..4_000));
    });
}

#[test]
fn streams_however_they_are_split() {
    for_each_grammar(8, |case, texts, rng| {
        for max_read in [1, 2, 7] {
            (0..20).for_each(|_| case.check_stream(&texts.short(), max_read, rng.u64(..)));
            case.check_stream(&texts.repetitive(200), max_read, rng.u64(..));
        }
        case.check_stream(&texts.long(1_500, 10), 1, rng.u64(..));
        case.check_stream(&texts.long(4_000, 10), 100, rng.u64(..));
        case.check_stream(&texts.clean(70_000), 70_000, rng.u64(..));
    });
}

/// The other tests take the paths of an optimised build, which alone has masks.
#[test]
fn the_paths_of_optimised_and_unoptimised_builds() {
    for_each_grammar(9, |case, texts, rng| {
        for paths in [Paths::Optimised, Paths::Unoptimised] {
            PATHS.set(paths);
            (0..40).for_each(|_| case.check_lexer(&texts.short()));
            (0..10).for_each(|_| case.check_lexer(&texts.runs(rng.usize(..130))));
            let text = [texts.clean(6_000), texts.long(6_000, 50), texts.repetitive(300)].concat();
            case.check_stream(&text, 5_000, rng.u64(..));
            case.check_script(&text, &script(rng, 40));
        }
    });
}

#[test]
fn feeds_and_readers_that_only_block() {
    for_each_grammar(10, |case, texts, rng| {
        let mut check = |text: Vec<u8>, max_read| {
            case.check_feed(&text, max_read, rng.u64(..));
            case.check_blocking_stream(&text, max_read, rng.u64(..));
        };
        for max_read in [1, 3] {
            (0..20).for_each(|_| check(texts.short(), max_read));
            check(texts.repetitive(200), max_read);
        }
        check(texts.long(1_500, 10), 2);
    });
}

#[test]
fn streams_that_meet_a_bad_byte() {
    for_each_grammar(23, |case, texts, rng| {
        for _ in 0..20 {
            let text = texts.short();
            (0..=text.len()).for_each(|len| case.check_bad_byte(&text, len, rng.u64(..)));
        }
    });
}

#[test]
fn streams_that_meet_their_limit() {
    for_each_grammar(24, |case, texts, rng| {
        for _ in 0..20 {
            let text = texts.short();
            (1..12).for_each(|limit| case.check_limit(&text, limit, rng.u64(..)));
        }
    });
}

/// A place after `\r` is on the same line only if `\n` follows.
#[test]
fn a_line_end_split_between_reads() {
    for_each_grammar(21, |case, texts, rng| {
        // The rule for `^`, where there is one, makes an empty token two bytes on.
        for line in ["^a\r\n", "^a\r", "^\r\n"].repeat(4) {
            let text = [line.as_bytes(), &texts.short(), line.as_bytes()].concat();
            case.check_stream(&text, 1, rng.u64(..));
            case.check_feed(&text, 1, rng.u64(..));
        }
    });
}

/// What becomes of the extras must not depend on how often a callback has found its text at hand.
#[test]
fn a_callback_that_runs_out_after_many_quiet_runs() {
    for_each_grammar(22, |case, _, rng| {
        let moves_on =
            |rule: &Rule| matches!(rule.callback, Some(Callback::TryBump | Callback::Seek));
        if !case.model.grammar.rules.iter().any(moves_on) {
            return;
        }
        let text = "`abc^ab".repeat(600);
        for _ in 0..4 {
            case.check_feed(text.as_bytes(), text.len(), rng.u64(..));
        }
    });
}

/// Steps are counted only in unoptimised builds.
#[test]
#[cfg(debug_assertions)]
fn repeated_text_takes_linear_time() {
    for_each_grammar(14, |case, texts, rng| {
        // The long look-aheads, where a grammar has them, read through these.
        for (unit, tail) in [("[", ""), ("[", "!"), ("[]", "?"), ("[[]", " ")] {
            case.check_steps_in_memory(unit.as_bytes(), tail.as_bytes());
        }
        for _ in 0..10 {
            let text = texts.short();
            let (unit, tail) = text.split_at(case.model.grammar.floor(&text, rng.usize(1..7)));
            case.check_steps_in_memory(unit, tail);
        }
    });
}

/// Steps are counted only in unoptimised builds.
#[test]
#[cfg(debug_assertions)]
fn input_that_trickles_takes_linear_time() {
    for_each_grammar(13, |case, texts, rng| {
        // Each of these is a skip or unmatched text in many grammars.
        for filler in [" ", "\n", "\u{7F}"] {
            // The rule for `:` peeks, where there is one.
            case.check_streamed_steps(format!(":{}", filler.repeat(600)).as_bytes(), rng.u64(..));
            for _ in 0..4 {
                let text = [texts.runs(1), filler.repeat(600).into_bytes(), texts.short()];
                case.check_streamed_steps(&text.concat(), rng.u64(..));
            }
        }
        case.check_streamed_steps(&texts.repetitive(600), rng.u64(..));
        texts.search(600).inspect(|text| case.check_streamed_steps(text, rng.u64(..)));
    });
}

#[test]
fn a_first_long_search_after_several_buffers() {
    for_each_grammar(11, |case, texts, rng| {
        // The grammars with odd numbers overshoot too much for the reference.
        let Some(search) = texts.search(70_000).filter(|_| case.index % 2 == 0) else { return };
        let text = [texts.clean(140_000), search, texts.long(500, 10)].concat();
        case.check_blocking_stream(&text, 70_000, rng.u64(..));
        case.check_stream(&text, 9_000, rng.u64(..));
        case.check_feed(&text, 9_000, rng.u64(..));
    });
}

#[test]
fn edits_to_a_token_list() {
    for_each_grammar(12, |case, texts, rng| {
        let mut check = |texts: &mut Texts, text: Vec<u8>, count| {
            let edit = |_| Edit {
                start: if rng.usize(..8) == 0 {
                    text.len() * rng.usize(..2)
                } else {
                    rng.usize(..)
                },
                len: [0, 0, 1, 2, 5, 700][rng.usize(..6)],
                text: texts.insertion(),
            };
            case.check_edits(&text, &(0..count).map(edit).collect::<Vec<_>>());
        };
        for _ in 0..10 {
            let text = texts.short();
            check(texts, text, 8);
        }
        let text = [texts.clean(900), texts.repetitive(400), texts.clean(900)].concat();
        check(texts, text, 10);
        let text = texts.long(2_500, 20);
        check(texts, text, 15);
        // A window on chunks starts inside a text of this length.
        let text = [texts.clean(3_000), texts.repetitive(900), texts.clean(3_000)].concat();
        check(texts, text, 6);
    });
}

#[test]
fn a_byte_order_mark_comes_and_goes_in_a_token_list() {
    for_each_grammar(21, |case, texts, _| {
        let edit = |len, text: &str| Edit { start: 0, len, text: text.into() };
        let edits =
            [edit(0, "\u{FEFF}"), edit(3, ""), edit(0, "\u{FEFF}"), edit(0, "a"), edit(1, "")];
        case.check_edits(&texts.short(), &edits);
        case.check_edits(&texts.long(2_500, 20), &edits);
    });
}

/// Steps are counted only in unoptimised builds.
#[test]
#[cfg(debug_assertions)]
fn an_edit_costs_a_small_part_of_a_token_list() {
    for_each_grammar(22, |case, texts, rng| {
        case.check_edit_costs(&texts.long(60_000, 20), rng.u64(..));
        case.check_edit_costs(&texts.repetitive(60_000), rng.u64(..));
    });
}
