//! The form with unit variants, and the one whose callbacks close comments.

/// Defines `Token` and its `LOOPS`.
#[macro_export]
macro_rules! unit_form {
    ($($rules:tt)*) => {
        $crate::unit_enum!($($rules)*);
        $crate::loops!(Token, |token| token as u32);
    };
}

/// Defines `Token` alone.
#[macro_export]
macro_rules! unit_enum {
    (
        [$($head:tt)*] [$($role:ident $fixed:ident $rule:tt)*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] [$($name:ident $letters:tt)?]
    ) => {
        $($head)*
        #[derive(Clone, Copy)]
        pub enum Token {
            $(#[token $rule] $fixed,)*
            $(#[regex($digits)] $number,)*
            $(#[regex($quoted)] $string,)*
            $(#[regex($letters)] $name,)?
        }
    };
}

/// Defines `LOOPS` for an enum.
#[macro_export]
macro_rules! loops {
    ($enum:ident, |$token:ident| $kind:expr) => {
        #[inline(never)]
        fn checksum(text: &str) -> u64 {
            let mut sum = 0;
            let mut lexer = $enum::lexer(text);
            while let Some(item) = lexer.next() {
                let kind = item.map_or($crate::ERROR, |$token| $kind);
                sum = $crate::consumer::mix(sum, kind, lexer.span());
            }
            sum
        }

        fn tokens(text: &str) -> Vec<$crate::Lexeme> {
            $enum::lexer(text)
                .spanned()
                .map(|(item, span)| (item.map_or($crate::ERROR, |$token| $kind), span))
                .collect()
        }

        pub const LOOPS: $crate::Loops = $crate::Loops { checksum, tokens };
    };
}

/// Defines `BUMP`: the grammar again, with `Name(&str)` and with comments closed by callbacks.
#[macro_export]
macro_rules! bump_form {
    ([] $($rest:tt)*) => {
        const BUMP: Option<$crate::Loops> = None;
    };
    (
        [$line_open:tt $block_open:tt] [$($head:tt)*] [$($role:ident $fixed:ident $rule:tt)*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] [$name:ident $letters:tt]
    ) => {
        const BUMP: Option<$crate::Loops> = Some(bump::LOOPS);

        mod bump {
            use super::*;

            $($head)*
            enum DataToken<'s> {
                $(#[token $rule] $fixed,)*
                $(#[regex($digits)] $number,)*
                $(#[regex($quoted)] $string,)*
                #[regex($letters, |lex| lex.slice())]
                Name(&'s str),
                #[token($line_open, line_comment)]
                #[token($block_open, block_comment)]
                CommentStart,
            }

            fn line_comment<'s>(lex: &mut Lexer<'s, DataToken<'s>>) -> Skip {
                lex.bump($crate::consumer::line_end(lex.remainder()));
                Skip
            }

            fn block_comment<'s>(lex: &mut Lexer<'s, DataToken<'s>>) -> Skip {
                lex.bump($crate::consumer::block_end(lex.remainder()));
                Skip
            }

            $crate::loops!(DataToken, |token| match token {
                $(DataToken::$fixed => Token::$fixed as u32,)*
                $(DataToken::$number => Token::$number as u32,)*
                $(DataToken::$string => Token::$string as u32,)*
                DataToken::Name(name) => Token::Name as u32 + ((name.len() as u32) << 16),
                DataToken::CommentStart => Token::Name as u32 + 1,
            });
        }
    };
}
