//! The table back end: the fast automaton as a row of transitions for each state.

use proc_macro2::TokenStream;
use quote::quote;

use super::statics::Statics;
use super::{number, option, runs, runtime_struct, trie};
use crate::analysis::{Accept, ActionId, Exit, Plan};

/// The states nearest the start get vector runs. More would be direct code by another name.
const MOST_RUNS: usize = 16;

/// The body of `scan`.
pub fn scan(plan: &Plan, keywords: &[Option<TokenStream>], statics: &mut Statics) -> TokenStream {
    let dfa = &plan.fast.dfa;
    let (mut tokens, mut rollbacks) = (Vec::new(), Vec::new());
    for (label, exit) in dfa.labels.iter().zip(&plan.fast.exits) {
        tokens.push(label.action().unwrap_or(ActionId::DEFER).0.into());
        rollbacks.push(match *exit {
            Exit::Action(_) => matches!(label, Accept::Always(_)).into(),
            Exit::RollBack(most) => most,
        });
    }
    let rollbacks = statics.ints(&rollbacks);
    let keywords = keywords.iter().cloned().map(option);
    let table = runtime_struct!(Table {
        classifier: trie::classifier(&plan.alphabet, statics),
        classes: number(dfa.classes),
        transitions: statics.ints(&Vec::from_iter(dfa.transitions.iter().map(|to| to.index()))),
        tokens: statics.ints(&tokens),
        rollbacks: rollbacks,
        keywords: quote!(&[#(#keywords),*]),
    });
    let arm = |state| runs::call(plan, state, statics).map(|call| (number(state.index()), call));
    let (states, calls): (Vec<_>, Vec<_>) = dfa.states().filter_map(arm).take(MOST_RUNS).unzip();
    quote! {
        const TABLE: __lexer::Table = #table;
        const { &TABLE }.scan(
            __text,
            __from,
            (__mode, __situation),
            #[inline(always)] |__state, __end| match __state { #(#states => #calls,)* _ => __end },
            #[inline(always)] |__table, __start, __end, __host| {
                __operations::keyword(__table, __text, __start, __end, __host)
            },
        )
    }
}
