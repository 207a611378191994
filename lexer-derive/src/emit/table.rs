//! The table back end: the fast automaton as a row of transitions for each state.

use proc_macro2::TokenStream;
use quote::quote;

use super::statics::Statics;
use super::{number, option, runs, trie};
use crate::analysis::{ActionId, Plan};

/// The states nearest the start get vector runs. More would be direct code by another name.
const MOST_RUNS: usize = 16;

/// The body of `scan`.
pub fn scan(plan: &Plan, keywords: &[Option<TokenStream>], statics: &mut Statics) -> TokenStream {
    let transitions: Vec<usize> =
        plan.fast.dfa.transitions.iter().map(|target| target.index()).collect();
    let tokens: Vec<usize> = plan
        .fast
        .dfa
        .labels
        .iter()
        .map(|accept| accept.action().unwrap_or(ActionId::DEFER).0.into())
        .collect();
    let classifier = trie::classifier(&plan.alphabet, statics);
    let (classes, transitions, tokens) =
        (number(plan.fast.dfa.classes), statics.ints(&transitions), statics.ints(&tokens));
    let keywords = keywords.iter().cloned().map(option);
    let mut arms = Vec::new();
    for state in plan.fast.dfa.states() {
        if arms.len() < MOST_RUNS {
            let number = number(state.index());
            arms.extend(runs::call(plan, state, statics).map(|call| quote!(#number => #call,)));
        }
    }
    quote! {
        const TABLE: __lexer::Table = __lexer::Table {
            classifier: #classifier,
            classes: #classes,
            transitions: #transitions,
            tokens: #tokens,
            keywords: &[#(#keywords),*],
        };
        TABLE.scan(__text, __from, __mode, |__state, __end| match __state { #(#arms)* _ => __end })
    }
}
