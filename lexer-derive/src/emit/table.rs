//! The table back end: the plain scanner's tables, and the batch engine's.

use proc_macro2::TokenStream;

use super::statics::Statics;
use super::{byte_ranges, number, option, runs, trie};
use crate::analysis::{ActionId, Folded, FoldedToken, Plan, StandIns};
use crate::syntax::Backend;

/// The bit of a batch state's token that says that it may be a keyword.
const NAME: u16 = 1 << 15;

/// The states nearest the start get vector runs. More would be direct code by another name.
const MOST_RUNS: usize = 16;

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
    let mut arms = Vec::new();
    for (state, run) in plan.runs.iter().enumerate() {
        if let Some(run) = run.as_ref().filter(|_| arms.len() < MOST_RUNS) {
            let (state, call) = (number(state), runs::call(run, statics));
            arms.push(code!(#state => #call,));
        }
    }
    code! {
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

pub fn batch(
    plan: &Plan,
    folded: &Folded,
    keywords: Option<TokenStream>,
    statics: &mut Statics,
) -> TokenStream {
    let states = folded.tokens.len();
    let mut transitions = folded.columns.concat();
    transitions.resize(255 * states + 256, 0);

    let token =
        |&FoldedToken { action, may_be_keyword }| action.0 | if may_be_keyword { NAME } else { 0 };
    let mut tokens: Vec<u8> = folded.tokens.iter().map(token).flat_map(u16::to_le_bytes).collect();
    tokens.resize(2 * 256, 0);

    let stand_ins = option(folded.stand_ins.clone().map(|StandIns { replaced, by_class }| {
        let (classes, by_class) = (trie::classes(&plan.alphabet, statics), statics.bytes(by_class));
        let replaced = byte_ranges(&replaced);
        code!(__lexer::StandIns { replaced: #replaced, classes: #classes, by_class: #by_class })
    }));
    let rival = match plan.engine.scanner {
        Backend::Table => code!(Table),
        Backend::Direct if plan.engine.is_program_source => code!(Source),
        Backend::Direct => code!(Data),
    };
    let [transitions, tokens] = [transitions, tokens].map(|bytes| statics.bytes(bytes));
    let (states, keywords) = (number(states), option(keywords));
    let Folded { first_cut, inside, .. } = folded;
    code! {
        __lexer::BatchTable {
            transitions: #transitions,
            states: #states,
            first_cut: #first_cut,
            inside: #inside,
            rival: __lexer::Rival::#rival,
            tokens: #tokens,
            keywords: #keywords,
            stand_ins: #stand_ins,
        }
    }
}
