//! Tables, as byte strings: they compile far faster than lists of numbers.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::number;
use crate::automaton::Interner;

/// Tables are `static`, and not `const`, so that each is in the program once.
#[derive(Default)]
pub struct Statics {
    tables: Interner<Vec<u8>>,
    /// The trie of the alphabet, which several scanners share.
    pub trie: Option<TokenStream>,
}

impl Statics {
    /// A reference to an array of these bytes.
    pub fn bytes(&mut self, bytes: Vec<u8>) -> TokenStream {
        let name = name(self.tables.intern(bytes));
        quote!(&#name)
    }

    /// The runtime's `Ints` of the narrowest width for these values.
    pub fn ints(&mut self, values: &[usize]) -> TokenStream {
        let (variant, width) = match values.iter().max() {
            None | Some(..=0xFF) => (quote!(U8), 1),
            Some(..=0xFFFF) => (quote!(U16), 2),
            Some(_) => (quote!(U32), 4),
        };
        let mut bytes = Vec::with_capacity(width * values.len());
        for &value in values {
            bytes.push(value as u8);
            if width > 1 {
                bytes.extend_from_slice(&(value as u32).to_le_bytes()[1..width]);
            }
        }
        let bytes = self.bytes(bytes);
        quote!(__lexer::Ints::#variant(#bytes))
    }

    pub fn into_tokens(self) -> TokenStream {
        let item = |(index, bytes): (usize, &Vec<u8>)| {
            let (name, len, literal) =
                (name(index), number(bytes.len()), Literal::byte_string(bytes));
            quote!(static #name: [__lexer::u8; #len] = *#literal;)
        };
        self.tables.values.iter().enumerate().map(item).collect()
    }
}

fn name(index: usize) -> Ident {
    format_ident!("__LEXER_TABLE_{index}")
}
