//! Calls of the runtime's `run`.

use proc_macro2::TokenStream;
use quote::quote;

use super::byte_ranges;
use super::statics::Statics;
use crate::analysis::{Length, Plan, Run};
use crate::automaton::StateId;

/// An expression for where the state's run from `end` in `text` ends, if it has one.
pub fn call(plan: &Plan, state: StateId, statics: &mut Statics) -> Option<TokenStream> {
    let run = plan.fast.runs[state.index()].as_ref()?;
    let length = match run.length() {
        Length::Short => quote!(Short),
        Length::Medium => quote!(Medium),
        Length::Long => quote!(Long),
    };
    let set = set(run, statics);
    let from = match plan.fast.closers[state.index()] {
        Some([first, second]) => quote!(__operations::run_to(__text, __end, [#first, #second])),
        None => quote!(__end),
    };
    Some(quote!(__operations::run(__text, #from, #set, __lexer::Length::#length)))
}

/// A reference to the runtime's `ByteSet`.
pub fn set(run: &Run, statics: &mut Statics) -> TokenStream {
    let members = statics.bytes((0..=u8::MAX).map(|byte| run.contains(byte).into()).collect());
    let (ranges, negated) = (byte_ranges(&run.ranges), run.negated);
    quote!(const { &__lexer::ByteSet { ranges: #ranges, negated: #negated, members: #members } })
}
