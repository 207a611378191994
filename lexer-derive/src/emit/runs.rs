//! Calls of the runtime's `run`.

use proc_macro2::TokenStream;

use super::byte_ranges;
use super::statics::Statics;
use crate::analysis::{Length, Run};

/// An expression for where the run from `end` in `text` ends.
pub fn call(run: &Run, statics: &mut Statics) -> TokenStream {
    let members = statics.bytes((0..=u8::MAX).map(|byte| run.contains(byte).into()).collect());
    let (ranges, negated) = (byte_ranges(&run.ranges), run.negated);
    let length = match run.length() {
        Length::Short => code!(Short),
        Length::Medium => code!(Medium),
        Length::Long => code!(Long),
    };
    code!(__lexer::run(text, end, const { &__lexer::ByteSet { ranges: #ranges, negated: #negated, members: #members } }, __lexer::Length::#length))
}
