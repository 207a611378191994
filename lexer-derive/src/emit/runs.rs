//! Calls of the runtime's `run`.

use proc_macro2::TokenStream;

use super::byte_ranges;
use super::statics::Statics;
use crate::analysis::{Length, Plan, Run};
use crate::automaton::StateId;
use crate::collections::Collect;

/// An expression for where the state's run from `end` in `text` ends, if it has one.
pub fn call(plan: &Plan, state: StateId, statics: &mut Statics) -> Option<TokenStream> {
    let run = plan.runs[state.index()].as_ref()?;
    let length = match run.length() {
        Length::Short => code!(Short),
        Length::Medium => code!(Medium),
        Length::Long => code!(Long),
    };
    let set = set(run, statics);
    let from = match plan.closers[state.index()] {
        Some([first, second]) => code!(__lexer::run_to(__text, __end, [#first, #second])),
        None => code!(__end),
    };
    Some(code!(__lexer::run(__text, #from, #set, __lexer::Length::#length)))
}

/// A reference to the runtime's `ByteSet`.
pub fn set(run: &Run, statics: &mut Statics) -> TokenStream {
    let members = statics.bytes((0..=u8::MAX).map(|byte| run.contains(byte).into()).collect_vec());
    let (ranges, negated) = (byte_ranges(&run.ranges), run.negated);
    code!(const { &__lexer::ByteSet { ranges: #ranges, negated: #negated, members: #members } })
}
