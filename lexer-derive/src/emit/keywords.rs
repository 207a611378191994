//! A keyword table, in the layout that the runtime's `Keywords` describes.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::number;
use super::statics::Statics;
use crate::analysis::KeywordTable;

pub fn table(table: &KeywordTable, statics: &mut Statics) -> TokenStream {
    let KeywordTable { hosts, hash, entries } = table;
    // An empty slot can name any entry, since the text is compared in full.
    let (mut slots, mut bytes) = (vec![0; hash.slots()], Vec::new());
    for (index, (spelling, action)) in entries.iter().enumerate() {
        slots[hash.slot(spelling)] = index;
        bytes.extend_from_slice(
            &(spelling.text.len() as u64 | u64::from(action.0) << 32).to_le_bytes(),
        );
        bytes.extend_from_slice(&hash.layout.padded(&spelling.text));
        if hash.layout.folds_case {
            bytes.extend_from_slice(&hash.layout.padded(&spelling.ignored));
        }
    }
    let (slots, entries) = (statics.ints(&slots), statics.bytes(bytes));
    let lengths = statics.bytes(table.lengths().map(|bits| (bits | bits >> 8) as u8).to_vec());
    let case = if hash.layout.folds_case { quote!(Mixed) } else { quote!(Exact) };
    let (words, multiplier, shift) =
        (number(hash.layout.words), Literal::u64_unsuffixed(hash.multiplier), hash.shift());
    quote! {
        __lexer::Keywords {
            hosts: &[#(__lexer::Action(#hosts)),*],
            words: #words,
            case: __lexer::Case::#case,
            multiplier: #multiplier,
            shift: #shift,
            slots: #slots,
            entries: #entries,
            lengths: #lengths,
        }
    }
}
