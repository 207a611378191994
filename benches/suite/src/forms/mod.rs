//! Stamps the grammars as enums for a derive, in several forms, each with its consumer loops.
//!
//! The loops expand in the module of their enum, so every derive gets the same chance of inlining.
//! The calling crate imports everything from logos or from lexer-runtime.

mod extended;
mod rows;
mod units;
mod values;

/// Stamps a grammar in one form: `c!(one_form [FORM ATTRIBUTE HEAD…])`.
///
/// `FORM` is a macro such as `value_form`, `ATTRIBUTE` is `lexer` or `logos`, and `HEAD` is the
/// attributes that head each enum. Every form defines `add`, which puts its loops in a `Derived`.
#[macro_export]
macro_rules! one_form {
    (
        @forms [bump_form $attribute:ident $($head:tt)*] [$($skip:tt),*]
        [$line_open:tt $line:tt $block_open:tt $block:tt] $($rules:tt)*
    ) => {
        $crate::bump_form! {
            [$line_open $block_open]
            [$($head)* $(#[$attribute(skip($skip, allow_greedy = true))])*] $($rules)*
        }
    };
    (
        @forms [switching_form lexer $($head:tt)*] [$($skip:tt),*]
        [$($line_open:tt $line:tt $block_open:tt $block:tt)?] $($rules:tt)*
    ) => {
        $crate::switching_form!([$($head)*] [$($skip)* $($line $block)?] $($rules)*);
    };
    (
        @forms [$form:ident $attribute:ident $($head:tt)*] [$($skip:tt),*]
        [$($line_open:tt $line:tt $block_open:tt $block:tt)?] $($rules:tt)*
    ) => {
        $crate::$form! {
            [$($head)* $(#[$attribute(skip($skip, allow_greedy = true))])*
                $(#[$attribute(skip($line, allow_greedy = true))] #[$attribute(skip($block, allow_greedy = true))])?]
            $($rules)*
        }
    };
    ($derive:tt $($grammar:tt)*) => {
        $crate::with_rules!([one_form $derive] $($grammar)*);
    };
}

/// Sorts a grammar's rules for the macro `$next`.
#[macro_export]
macro_rules! with_rules {
    (
        [$next:ident $derive:tt]
        skip [$($skip:tt),*]
        comments [$($line_open:tt => $line:tt, $block_open:tt => $block:tt)?]
        ignore(case) { $($keyword:ident $word:tt),* }
        $($role:ident { $($variant:ident $text:tt),* })*
        => numbers { $($number:ident $digits:tt),* }
        texts { $($string:ident $quoted:tt),* }
        $(Name $name:tt)?
    ) => {
        $crate::$next! {
            @forms $derive [$($skip),*] [$($line_open $line $block_open $block)?]
            [
                $(Keyword $keyword ($word, ignore(case)))*
                $($($role $variant ($text))*)*
            ]
            [$($number $digits)*] [$($string $quoted)*] [$(Name $name)?]
        }
    };
}
