//! Stamps the grammars as enums for a derive, in several forms, each with its consumer loops.
//!
//! The loops expand in the module of their enum, so every derive gets the same chance of inlining.
//! `$derive` is the name of the derive's attribute, then the attributes that head each enum. The
//! calling crate imports `Lexer`, `Skip` and `SpannedIter`, and if the attribute is `lexer` also
//! `Stream` and `TokenList`.

mod extended;
mod units;
mod values;

/// Defines `pub fn engine() -> Engine`, with all grammars.
#[macro_export]
macro_rules! engine {
    ($name:literal, $derive:tt) => {
        $crate::engine!($name, $derive,
            c C, rust Rust, javascript JavaScript, sql Sql, json Json, prose Prose);
    };
    ($name:literal, $derive:tt, $($module:ident $grammar:ident),*) => {
        $(mod $module {
            use super::*;
            use $crate::lexers;
            $crate::$module!(lexers $derive);
        })*

        pub fn engine() -> $crate::Engine {
            let lexers = vec![$(($crate::Grammar::$grammar, $crate::Lexer::Derived($module::LEXER))),*];
            $crate::Engine { name: $name, lexers }
        }
    };
}

/// Defines one grammar's `LEXER`.
#[macro_export]
macro_rules! lexers {
    ($derive:tt $($grammar:tt)*) => {
        $crate::with_rules!([every_form $derive] $($grammar)*);
    };
}

/// Calls only the macro `$form`, such as `value_form`.
#[macro_export]
macro_rules! one_form {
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

#[macro_export]
macro_rules! every_form {
    (
        @forms [$attribute:ident $($head:tt)*] [$($skip:tt),*]
        [$($line_open:tt $line:tt $block_open:tt $block:tt)?]
        $fixed:tt $numbers:tt $texts:tt $name:tt
    ) => {
        $crate::every_form! {
            @all [$attribute $($head)*] [$($skip,)* $($line, $block,)?] $fixed $numbers $texts $name
        }
        $crate::bump_form! {
            [$($line_open $block_open)?]
            [$($head)* $(#[$attribute(skip($skip, allow_greedy = true))])*]
            $fixed $numbers $texts $name
        }

        pub const LEXER: $crate::Derived = $crate::Derived {
            plain: LOOPS,
            values: values::CONSUMERS,
            bump: BUMP,
            list,
            extended: EXTENDED,
            size: size_of::<Lexer<'static, Token>>(),
        };
    };
    (@all [$attribute:ident $($head:tt)*] [$($skip:tt,)*] $($rules:tt)*) => {
        $crate::unit_form!([$($head)* $(#[$attribute(skip($skip, allow_greedy = true))])*] $($rules)*);
        $crate::value_form!([$($head)* $(#[$attribute(skip($skip, allow_greedy = true))])*] $($rules)*);
        $crate::extended_forms!($attribute [$($head)*] [$($skip)*] $($rules)*);
    };
}
