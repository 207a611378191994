//! Calls of the runtime's `run`.

use proc_macro2::TokenStream;

use super::byte_ranges;
use crate::analysis::{Length, Run};

/// An expression for where the run from `end` in `text` ends.
pub fn call(run: &Run) -> TokenStream {
    let (ranges, negated) = (byte_ranges(&run.ranges), run.negated);
    let length = match run.length() {
        Length::Short => code!(Short),
        Length::Medium => code!(Medium),
        Length::Long => code!(Long),
    };
    code!(__lexer::run(text, end, &__lexer::ByteSet { ranges: #ranges, negated: #negated }, __lexer::Length::#length))
}
