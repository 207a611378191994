//! The tables of the exact scanner.
//!
//! Most states differ from another in few classes. Such a state shares the other's row of
//! transitions, and lists only its *exceptions*.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::statics::Statics;
use super::{number, option, runtime_struct, trie};
use crate::analysis::{Accept, ActionId, Candidate, LookBehind, Plan};
use crate::automaton::{Boundaries, Dfa, Interner, StateId, unicode_words};
use crate::syntax::Polarity;

/// A state that differs from a shared row in more classes than this gets a row of its own.
const MOST_EXCEPTIONS: usize = 6;

pub fn automaton(plan: &Plan, modes: usize, statics: &mut Statics) -> TokenStream {
    let dfa = &plan.exact.dfa;
    let (mut rows, mut states, mut exceptions) = (Vec::new(), Vec::new(), Vec::new());
    let mut row_numbers = vec![None; dfa.len()];
    let mut conditions = Interner::default();
    for state in dfa.states() {
        let (model, differences) = model(dfa, state);
        let row = *row_numbers[model.index()].get_or_insert_with(|| {
            rows.extend(dfa.row(model).iter().map(|target| target.index()));
            rows.len() / dfa.classes - 1
        });
        let mut condition = |candidates| plan.actions.len() + conditions.intern(candidates);
        // To the runtime, a look-ahead that has matched is any action at all.
        let accept = match dfa.label(state) {
            Accept::Never => 0,
            Accept::Always(action) | Accept::OnStop(action) => action.0.into(),
            Accept::LookAhead(Boundaries::ALL) => ActionId::SKIP.0.into(),
            &Accept::LookAhead(boundaries) => {
                condition(vec![Candidate::new(ActionId::SKIP, boundaries)])
            }
            Accept::If(candidates) => condition(candidates.clone()),
        };
        states.extend_from_slice(&[row, exceptions.len() / 2, accept]);
        for class in differences {
            exceptions.extend_from_slice(&[class, dfa.row(state)[class].index()]);
        }
    }
    // Where the last state's exceptions end.
    states.extend_from_slice(&[0, exceptions.len() / 2]);

    let starts: Vec<usize> = dfa.starts.concat().iter().map(|start| start.index()).collect();
    let conditions = conditions.values.iter().map(|candidates| {
        let candidates = candidates.iter().map(|it| candidate(it, modes));
        quote!(&[#(#candidates),*])
    });
    let unbounded = plan.exact.unbounded.iter().map(|&entry| number(entry));
    runtime_struct!(Automaton {
        classifier: trie::classifier(&plan.alphabet, statics),
        classes: number(dfa.classes),
        rows: statics.ints(&rows),
        states: statics.ints(&states),
        exceptions: statics.ints(&exceptions),
        actions: number(plan.actions.len()),
        conditions: quote!(&[#(#conditions),*]),
        starts: statics.ints(&starts),
        has_anchors: starts.len() > dfa.starts.len(),
        word: option(unicode_words(plan.anchors).map(|words| trie::members(words, statics))),
        unbounded: quote!(&[#(#unbounded),*]),
        token_states: number(plan.exact.token_states),
        reverse: option(plan.look_behind.as_ref().map(|behind| reverse(plan, behind, statics))),
    })
}

fn reverse(plan: &Plan, behind: &LookBehind, statics: &mut Statics) -> TokenStream {
    let LookBehind { nfa, reverse, .. } = behind;
    let width = reverse.rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut rows = Vec::new();
    for (state, row) in reverse.rows.iter().enumerate() {
        rows.push(plan.entries.of(0, row[0]));
        rows.extend_from_slice(&row[1..]);
        rows.resize((state + 1) * width, 0);
    }
    // This alphabet has a trie of its own.
    let shared = statics.trie.take();
    let classifier = trie::classifier(&nfa.alphabet, statics);
    statics.trie = shared;
    let word = option(unicode_words(nfa.anchors).map(|words| trie::members(words, statics)));
    let (rows, width, has_anchors) = (statics.ints(&rows), number(width), !nfa.anchors.is_empty());
    quote! {
        &__lexer::Reverse { classifier: #classifier, width: #width, rows: #rows, has_anchors: #has_anchors, word: #word }
    }
}

/// The state whose row `state` can share, and the classes in which it differs.
///
/// A state inside a keyword is like the state for names, which is where most of its transitions
/// go, or if there is none like the dead state.
fn model(dfa: &Dfa<Accept>, state: StateId) -> (StateId, Vec<usize>) {
    let row = dfa.row(state);
    // Boyer and Moore's majority vote.
    let (mut majority, mut lead) = (StateId::DEAD, 0);
    for &target in row.iter().filter(|target| target.0 != 0) {
        majority = if lead == 0 { target } else { majority };
        lead += if target.0 == majority.0 { 1 } else { -1 };
    }
    let differences = |model: StateId| {
        let other = dfa.row(model);
        let classes = (0..row.len()).filter(|&class| row[class].0 != other[class].0);
        let classes: Vec<usize> = classes.take(MOST_EXCEPTIONS + 1).collect();
        (classes.len() <= MOST_EXCEPTIONS).then_some((model, classes))
    };
    let loops = dfa.row(majority).contains(&majority);
    let mut models = loops.then_some(majority).into_iter().chain([StateId::DEAD]);
    models.find_map(differences).unwrap_or((state, Vec::new()))
}

fn candidate(candidate: &Candidate, modes: usize) -> TokenStream {
    let Candidate { action, boundaries, look_aheads, commit } = candidate;
    let look_aheads = look_aheads.iter().map(|&(polarity, look_ahead)| {
        let entry = number(modes + look_ahead.0);
        match polarity {
            Polarity::Present => quote!(__lexer::LookAhead::Present(#entry)),
            Polarity::Absent => quote!(__lexer::LookAhead::Absent(#entry)),
        }
    });
    let verdict = match commit.map(number) {
        Some(entry) => quote!(Commit(#entry)),
        None => quote!(Token(__lexer::Action(#action))),
    };
    runtime_struct!(Candidate {
        verdict: quote!(__lexer::Verdict::#verdict),
        boundaries: Literal::u64_unsuffixed(boundaries.0),
        look_aheads: quote!(&[#(#look_aheads),*]),
    })
}
