//! Calls of the runtime's `run`.

use proc_macro2::TokenStream;

use super::byte_ranges;
use super::statics::Statics;
use crate::analysis::{Length, Run};

/// An expression for where the run from `end` in `text` ends.
pub fn call(run: &Run, statics: &mut Statics) -> TokenStream {
    let length = match run.length() {
        Length::Short => code!(Short),
        Length::Medium => code!(Medium),
        Length::Long => code!(Long),
    };
    let set = set(run, statics);
    code!(__lexer::run(__text, __end, #set, __lexer::Length::#length))
}

/// A reference to the runtime's `ByteSet`.
pub fn set(run: &Run, statics: &mut Statics) -> TokenStream {
    let members = statics.bytes((0..=u8::MAX).map(|byte| run.contains(byte).into()).collect());
    let (ranges, negated) = (byte_ranges(&run.ranges), run.negated);
    code!(const { &__lexer::ByteSet { ranges: #ranges, negated: #negated, members: #members } })
}
