//! The tables of the exact scanner.

use proc_macro2::{Literal, TokenStream};

use super::statics::Statics;
use super::{number, option, trie};
use crate::analysis::{Accept, ActionId, Candidate, LookBehind, Plan};
use crate::automaton::{Boundaries, Dfa, StateId};
use crate::collections::Interner;
use crate::collections::{Collect, List};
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
            rows.push_all(dfa.row(model).iter().map(|target| target.index()));
            rows.len() / dfa.classes - 1
        });
        let mut condition = |candidates| plan.actions.len() + conditions.intern(candidates);
        // To the runtime, a context that has matched is any action at all.
        let accept = match dfa.label(state) {
            Accept::Never => 0,
            Accept::Always(action) | Accept::OnStop(action) => action.0.into(),
            Accept::Context(Boundaries::ALL) => ActionId::SKIP.0.into(),
            &Accept::Context(boundaries) => condition(vec![Candidate {
                action: ActionId::SKIP,
                boundaries,
                contexts: Vec::new(),
                commit: None,
            }]),
            Accept::If(candidates) => condition(candidates.clone()),
        };
        states.extend_from_slice(&[row, exceptions.len() / 2, accept]);
        for class in differences {
            exceptions.extend_from_slice(&[class, dfa.row(state)[class].index()]);
        }
    }
    // Where the last state's exceptions end.
    states.extend_from_slice(&[0, exceptions.len() / 2]);

    let starts: Vec<usize> = dfa.starts.concat().iter().map(|start| start.index()).collect_vec();
    let looks_behind = starts.len() > dfa.starts.len();
    let classifier = trie::classifier(&plan.alphabet, statics);
    let rows = statics.ints(&rows);
    let states = statics.ints(&states);
    let exceptions = statics.ints(&exceptions);
    let starts = statics.ints(&starts);
    let word = option(plan.looks.unicode_words().map(|words| trie::members(words, statics)));
    let reverse = option(plan.look_behind.as_ref().map(|behind| reverse(plan, behind, statics)));
    let conditions =
        conditions.values.iter().map(|candidates| condition(candidates, modes)).collect_vec();
    let classes = number(dfa.classes);
    let actions = number(plan.actions.len());
    let first_context = number(modes);
    let entries = number(plan.exact.contexts.end);
    let token_states = number(plan.exact.token_states);
    code! {
        __lexer::Automaton {
            classifier: #classifier,
            classes: #classes,
            rows: #rows,
            states: #states,
            exceptions: #exceptions,
            actions: #actions,
            conditions: &[#(#conditions),*],
            starts: #starts,
            looks_behind: #looks_behind,
            word: #word,
            contexts: #first_context..#entries,
            token_states: #token_states,
            reverse: #reverse,
        }
    }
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
    let word = option(nfa.looks.unicode_words().map(|words| trie::members(words, statics)));
    let (rows, width, has_anchors) = (statics.ints(&rows), number(width), !nfa.looks.is_empty());
    code! {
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
        let classes: Vec<usize> = (0..row.len())
            .filter(|&class| row[class].0 != other[class].0)
            .take(MOST_EXCEPTIONS + 1)
            .collect_vec();
        (classes.len() <= MOST_EXCEPTIONS).then_some((model, classes))
    };
    let loops = dfa.row(majority).contains(&majority);
    loops
        .then(|| differences(majority))
        .flatten()
        .or_else(|| differences(StateId::DEAD))
        .unwrap_or((state, Vec::new()))
}

fn condition(candidates: &[Candidate], modes: usize) -> TokenStream {
    let candidates = candidates.iter().map(|Candidate { action, boundaries, contexts, commit }| {
        let boundaries = Literal::u64_unsuffixed(boundaries.0);
        let contexts = contexts.iter().map(|&(polarity, context)| {
            let entry = number(modes + context.0);
            match polarity {
                Polarity::Present => code!(__lexer::Context::Present(#entry)),
                Polarity::Absent => code!(__lexer::Context::Absent(#entry)),
            } }).collect_vec(); let verdict = match commit.map(number) {
            Some(entry) => code!(Commit(#entry)),
            None => code!(Token(__lexer::Action(#action))),
        };
        code!(__lexer::Candidate { verdict: __lexer::Verdict::#verdict, boundaries: #boundaries, contexts: &[#(#contexts),*] })
    }).collect_vec();
    code!(&[#(#candidates),*])
}
