//! The masks of each mask set, in the layout that the runtime's `Masks` describes.

use proc_macro2::TokenStream;
use quote::quote;

use super::statics::Statics;
use super::{byte_ranges, number, option, trie};
use crate::analysis::masks::{Entry, PAIR_SLOTS, Shape, Strings, Tables, Wide};
use crate::analysis::{self, KeywordTable, Plan};

/// The items of `Grammar` that come before the back end. `keywords` is by mode.
pub fn items(plan: &Plan, keywords: &[Option<TokenStream>], statics: &mut Statics) -> TokenStream {
    let (mut all, mut arms) = (TokenStream::new(), TokenStream::new());
    for (index, set) in plan.fast.mask_sets.iter().enumerate() {
        let (index, lead) = (number(index), set.modes[0]);
        for &mode in &set.modes {
            let mode = number(mode);
            arms.extend(quote!(#mode => #index,));
        }
        let fields = fields(plan, lead, &set.shape, &set.tables, statics);
        let keywords = option(keywords[lead].clone());
        all.extend(quote!(__lexer::Masks { #fields keywords: #keywords },));
    }
    let singles = statics.bytes(plan.fast.singles.clone());
    let mut items = quote! {
        const MASKS: &'static [__lexer::Masks] = &[#all];
        const SINGLES: &'static [__lexer::u8] = #singles;
    };
    if plan.fast.mask_sets.first().is_some_and(|first| first.modes.len() < keywords.len()) {
        let others = number(plan.fast.mask_sets.len());
        items.extend(quote! {
            #[inline(always)]
            fn mask_set(__mode: __lexer::ModeId) -> __lexer::usize {
                match __mode.0 as __lexer::usize { #arms _ => #others }
            }
        });
    }
    items
}

fn fields(
    plan: &Plan,
    mode: usize,
    shape: &Shape,
    tables: &Tables,
    statics: &mut Statics,
) -> TokenStream {
    let ranges = |bytes: &[u8]| byte_ranges(&analysis::byte_ranges(bytes));
    let mut words = shape.words.clone();
    let wide = match &tables.wide {
        Wide::Bytes => quote!(Bytes),
        Wide::Chars => quote!(Chars),
        Wide::Words { leads, .. } if leads.is_empty() => {
            words.extend(0x80..=0xFF);
            quote!(Bytes)
        }
        Wide::Words { leads, roles } => {
            let (leads, classes) = (ranges(leads), trie::classes(&plan.alphabet, statics));
            let roles = statics.bytes(roles.iter().map(|&role| role as u8).collect());
            quote!(Words { leads: #leads, classes: #classes, roles: #roles })
        }
    };
    let strings = option(shape.strings.as_ref().map(|Strings { quote, stops }| {
        let stops = ranges(stops);
        quote!(__lexer::Strings { quote: #quote, stops: #stops })
    }));
    let lengths = plan.fast.keywords[mode].as_ref().map_or([0; 256], KeywordTable::lengths);
    let mut by_byte = Vec::new();
    for column in &tables.columns {
        by_byte.extend_from_slice(&(1_u32 << column).to_le_bytes());
    }
    for (&first, lengths) in tables.firsts.iter().zip(lengths.iter().cycle()) {
        by_byte.extend_from_slice(&entry(first, lengths.to_le_bytes()));
    }
    let situations = match tables.firsts.len() > 256 && !tables.has_fractions {
        true => quote!(<Self as __lexer::Grammar>::SITUATIONS),
        false => option(None),
    };
    // An empty slot has the key of two zero bytes, so it must be in doubt whatever follows.
    let slots = if tables.pairs.is_empty() { 0 } else { PAIR_SLOTS };
    let mut pairs = vec![entry(Entry::IN_DOUBT, [0; 2]); slots];
    for &(slot, bytes, pair) in &tables.pairs {
        pairs[slot] = entry(pair, bytes);
    }
    let (by_byte, pairs) = (statics.bytes(by_byte), statics.bytes(pairs.concat()));
    let (words, blanks, skips_blanks) = (ranges(&words), ranges(&shape.blanks), shape.skips_blanks);
    let Tables { has_numbers, has_fractions, has_signs, pair_multiplier, .. } = tables;
    quote! {
        words: #words,
        has_numbers: #has_numbers,
        has_fractions: #has_fractions,
        has_signs: #has_signs,
        blanks: #blanks,
        skips_blanks: #skips_blanks,
        strings: #strings,
        wide: __lexer::Wide::#wide,
        by_byte: #by_byte,
        situations: #situations,
        pairs: #pairs,
        pair_multiplier: #pair_multiplier,
    }
}

pub fn entry(Entry { action, doubts }: Entry, rest: [u8; 2]) -> [u8; 8] {
    (u64::from(doubts) | u64::from(action.0) << 32 | u64::from(u16::from_le_bytes(rest)) << 48)
        .to_le_bytes()
}
