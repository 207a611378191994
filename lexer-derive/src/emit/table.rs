//! The table back end: the plain scanner's tables, and the batch engine's.

use proc_macro2::TokenStream;

use super::statics::Statics;
use super::{number, option, trie};
use crate::analysis::{ActionId, Folded, Plan};

/// The bit of a batch state's token that says that it hosts keywords.
const HOST: u16 = 1 << 15;

/// The body of `scan`.
pub fn scan(plan: &Plan, keywords: &[Option<TokenStream>], statics: &mut Statics) -> TokenStream {
    let transitions: Vec<usize> =
        plan.fast.transitions.iter().map(|target| target.index()).collect();
    let tokens: Vec<usize> = plan
        .fast
        .labels
        .iter()
        .map(|accept| accept.action().unwrap_or(ActionId::DEFER).0.into())
        .collect();
    let classifier = trie::classifier(&plan.alphabet, statics);
    let (classes, transitions, tokens) =
        (number(plan.fast.classes), statics.ints(&transitions), statics.ints(&tokens));
    let keywords = keywords.iter().cloned().map(option);
    code! {
        const TABLE: __lexer::Table = __lexer::Table {
            classifier: #classifier,
            classes: #classes,
            transitions: #transitions,
            tokens: #tokens,
            keywords: &[#(#keywords),*],
        };
        TABLE.scan(text, from, mode)
    }
}

pub fn batch(
    plan: &Plan,
    folded: &Folded,
    keywords: Option<TokenStream>,
    statics: &mut Statics,
) -> TokenStream {
    let states = folded.actions.len();
    let mut transitions = folded.columns.concat();
    transitions.resize(255 * states + 256, 0);

    let is_host =
        |action| plan.keywords[0].as_ref().is_some_and(|table| table.hosts.contains(action));
    let token = |action| if is_host(action) { action.0 | HOST } else { action.0 }.to_le_bytes();
    let mut tokens: Vec<u8> = folded.actions.iter().flat_map(token).collect();
    tokens.resize(2 * 256, 0);

    let stand_ins = option(folded.stand_ins.clone().map(|stand_ins| {
        let (classes, stand_ins) =
            (trie::classes(&plan.alphabet, statics), statics.bytes(stand_ins));
        code!((#classes, #stand_ins))
    }));
    let (transitions, tokens) = (statics.bytes(transitions), statics.bytes(tokens));
    let (states, first_cut, keywords) = (number(states), folded.first_cut, option(keywords));
    code! {
        __lexer::BatchTable {
            transitions: #transitions,
            states: #states,
            first_cut: #first_cut,
            tokens: #tokens,
            keywords: #keywords,
            stand_ins: #stand_ins,
        }
    }
}
