//! Calls of the runtime's `run`, and the types that stand for their sets of bytes.

use proc_macro2::TokenStream;
use quote::format_ident;

use super::byte_ranges;
use crate::analysis::{Length, Run};
use crate::collections::Interner;

#[derive(Default)]
pub struct Runs(Interner<Run>);

impl Runs {
    /// An expression for where the run from `end` in `text` ends.
    pub fn call(&mut self, run: &Run) -> TokenStream {
        let set = format_ident!("Run{}", self.0.intern(run.clone()));
        let length = match run.length() {
            Length::Short => code!(Short),
            Length::Medium => code!(Medium),
            Length::Long => code!(Long),
        };
        code!(__lexer::run::<#set>(text, end, __lexer::Length::#length))
    }

    /// The types that the calls have named.
    pub fn into_tokens(self) -> TokenStream {
        let item = |(index, Run { ranges, negated }): (usize, &Run)| {
            let (name, ranges) = (format_ident!("Run{index}"), byte_ranges(ranges));
            code! {
                enum #name {}
                impl __lexer::ByteSet for #name {
                    const RANGES: &'static [(__lexer::u8, __lexer::u8)] = #ranges;
                    const NEGATED: __lexer::bool = #negated;
                }
            }
        };
        self.0.values.iter().enumerate().map(item).collect()
    }
}
