//! A keyword table, in the layout that the runtime's `Keywords` describes.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::statics::Statics;
use super::{number, runtime_struct};
use crate::analysis::KeywordTable;

pub fn table(table: &KeywordTable, statics: &mut Statics) -> TokenStream {
    let KeywordTable { hosts, hash, entries } = table;
    // An empty slot can name any entry, since the text is compared in full.
    let (mut slots, mut bytes) = (vec![0; hash.slots()], Vec::new());
    for (index, (spelling, action)) in entries.iter().enumerate() {
        slots[hash.slot(spelling)] = index;
        let head = spelling.text.len() as u64 | u64::from(action.0) << 32;
        bytes.extend_from_slice(&head.to_le_bytes());
        bytes.extend_from_slice(&hash.layout.padded(&spelling.text));
        if hash.layout.folds_case {
            bytes.extend_from_slice(&hash.layout.padded(&spelling.ignored));
        }
    }
    let case = if hash.layout.folds_case { quote!(Mixed) } else { quote!(Exact) };
    runtime_struct!(Keywords {
        hosts: quote!(&[#(__lexer::Action(#hosts)),*]),
        words: number(hash.layout.words),
        case: quote!(__lexer::Case::#case),
        multiplier: Literal::u64_unsuffixed(hash.multiplier),
        shift: hash.shift(),
        slots: statics.ints(&slots),
        entries: statics.bytes(bytes),
        lengths: statics.bytes(table.lengths().map(|bits| (bits | bits >> 8) as u8).to_vec()),
    })
}
