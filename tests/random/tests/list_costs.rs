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

/// The first bytes of a token, which may start a search that never ends.
fn opener(case: &Case, texts: &mut Texts) -> Vec<u8> {
    let mut text = texts.repetitive(8);
    text.truncate(case.model.grammar.floor(&text, 4));
    text
}

#[test]
fn undone_edits_leave_nothing_behind() {
    for (case, mut texts) in cases_with_texts() {
        let openers = Vec::from_iter((0..4).map(|_| opener(case, &mut texts)));
        let text = [b"a ".repeat(15_000), texts.repetitive(3_000)].concat();
        case.check_undone_edits(&text, &openers, counting::held);
    }
}

/// Steps are counted only in unoptimised builds.
#[test]
#[cfg(debug_assertions)]
fn keystrokes_cost_no_more_in_a_longer_text() {
    for (case, mut texts) in cases_with_texts() {
        let head = [texts.clean(600), opener(case, &mut texts)].concat();
        case.check_distant_edits(&head, &[b"a ".to_vec(), opener(case, &mut texts)].concat());
    }
}

#[test]
#[cfg(debug_assertions)]
fn few_chunks_are_copied_for_callbacks_that_lie_far_apart() {
    let checked = cases_with_texts().map(|(case, mut texts)| case.check_chunk_costs(&mut texts));
    assert!(checked.filter(|&is_checked| is_checked).take(4).count() > 0);
}
