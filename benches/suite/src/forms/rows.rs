//! What the files in `rows/` share.

/// Defines `Token` as a grammar's unit variants and some more:
/// `c!(with_variants [ATTRIBUTE [HEAD…] { VARIANTS… }])`.
///
/// The rule for names is left to `VARIANTS`. So are the skips to `HEAD`, if `ATTRIBUTE` is `_`.
#[macro_export]
macro_rules! with_variants {
    (
        @forms [_ [$($head:tt)*] { $($variants:tt)* }] $skips:tt $comments:tt
        [$($role:ident $fixed:ident $rule:tt)*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] $name:tt
    ) => {
        $($head)*
        #[derive(Clone, Copy)]
        enum Token {
            $(#[token $rule] $fixed,)*
            $(#[regex($digits)] $number,)*
            $(#[regex($quoted)] $string,)*
            $($variants)*
        }
    };
    (
        @forms [$attribute:ident [$($head:tt)*] $variants:tt] [$($skip:tt),*]
        [$line_open:tt $line:tt $block_open:tt $block:tt] $($rules:tt)*
    ) => {
        $crate::with_variants! {
            @forms [_ [
                $($head)* $(#[$attribute(skip($skip, allow_greedy = true))])*
                #[$attribute(skip($line, allow_greedy = true))]
                #[$attribute(skip($block, allow_greedy = true))]
            ] $variants] [] [] $($rules)*
        }
    };
    ($arguments:tt $($grammar:tt)*) => {
        $crate::with_rules!([with_variants $arguments] $($grammar)*);
    };
}

/// Defines `run`, the checksum of the kinds and spans of an enum with no fields.
#[macro_export]
macro_rules! run_units {
    ($enum:ident) => {
        #[inline(never)]
        pub fn run(text: &str) -> u64 {
            let (mut sum, mut lexer) = (0, $enum::lexer(text));
            while let Some(item) = lexer.next() {
                let kind = item.map_or($crate::ERROR, |token| token as u32);
                sum = $crate::consumer::mix(sum, kind, lexer.span());
            }
            sum
        }
    };
}
