//! The table back end: the fast automaton as a row of transitions for each state.

use proc_macro2::TokenStream;
use quote::quote;

use super::statics::Statics;
use super::{number, option, runs, trie};
use crate::analysis::{Accept, ActionId, Exit, Plan};

/// The states nearest the start get vector runs. More would be direct code by another name.
const MOST_RUNS: usize = 16;

/// The body of `scan`.
pub fn scan(plan: &Plan, keywords: &[Option<TokenStream>], statics: &mut Statics) -> TokenStream {
    let transitions: Vec<usize> =
        plan.fast.dfa.transitions.iter().map(|target| target.index()).collect();
    let (mut tokens, mut rollbacks) = (Vec::new(), Vec::new());
    for (label, exit) in plan.fast.dfa.labels.iter().zip(&plan.fast.exits) {
        tokens.push(label.action().unwrap_or(ActionId::DEFER).0.into());
        rollbacks.push(match *exit {
            Exit::Action(_) => matches!(label, Accept::Always(_)).into(),
            Exit::RollBack(most) => most,
        });
    }
    let rollbacks = statics.ints(&rollbacks);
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
            rollbacks: #rollbacks,
            keywords: &[#(#keywords),*],
        };
        const { &TABLE }.scan(
            __text,
            __from,
            (__mode, __situation),
            #[inline(always)] |__state, __end| match __state { #(#arms)* _ => __end },
            #[inline(always)] |__table, __start, __end, __host| {
                __operations::keyword(__table, __text, __start, __end, __host)
            },
        )
    }
}
