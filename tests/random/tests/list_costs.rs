//! What edits to a token list cost in steps, chunks and memory, for every random grammar. A binary
//! of its own, since it replaces the allocator.

use lexer_random::{Case, SEED, cases};
use lexer_reference::generate::Texts;

#[path = "../../support/counting.rs"]
#[expect(dead_code, reason = "only `held` is needed here")]
mod counting;

fn cases_with_texts() -> impl Iterator<Item = (&'static Case, Texts<'static>)> {
    cases().iter().map(|case| (case, Texts::new(&case.model, SEED << 32 ^ case.index as u64)))
}

/// Gives `check` each grammar that has one, an opener that nothing closes, and a filler.
fn for_each_opener(check: impl Fn(&Case, &[u8], &[u8])) {
    let found = |(case, mut texts): (&'static Case, _)| Some((case, case.unclosed(&mut texts)?));
    let cases = Vec::from_iter(cases_with_texts().filter_map(found));
    assert!(!cases.is_empty());
    for (case, (opener, filler)) in cases {
        check(case, &opener, &filler);
    }
}

#[test]
fn a_deleted_opener_leaves_nothing_behind() {
    for_each_opener(|case, opener, filler| {
        let text = [&filler.repeat(15_000), opener, &filler.repeat(1_000)].concat();
        case.check_undone_edits(&text, opener, counting::held);
    });
}

#[test]
fn many_openers_share_a_block() {
    for_each_opener(|case, opener, filler| {
        for fillers in [1, 30] {
            case.check_block_count(
                &[opener, &filler.repeat(fillers)].concat().repeat(3_000 / fillers),
            );
        }
    });
}

/// Steps are counted only in unoptimised builds.
#[test]
#[cfg(debug_assertions)]
fn keystrokes_after_an_opener_may_lie_far_apart() {
    for_each_opener(|case, opener, filler| {
        case.check_distant_edits(&[opener, &filler.repeat(20_000)].concat());
    });
}

#[test]
#[cfg(debug_assertions)]
fn few_chunks_are_copied_for_callbacks_that_lie_far_apart() {
    let checked = cases_with_texts().map(|(case, mut texts)| case.check_chunk_costs(&mut texts));
    assert!(checked.filter(|&is_checked| is_checked).take(4).count() > 0);
}
