//! The form with unit variants, and the one whose callbacks close comments.

#[macro_export]
macro_rules! unit_form {
    ($($rules:tt)*) => {
        $crate::unit_enum!($($rules)*);
        $crate::loops!(Token, |token| token as u32);

        pub fn add(lexer: &mut $crate::Derived) {
            (lexer.units, lexer.size) = (Some(LOOPS), size_of::<Lexer<'static, Token>>());
        }
    };
}

/// The same for logos, which also fills a `Vec` in place of a `TokenList`. It is slow to compile
/// Unicode classes, so both share one enum.
#[macro_export]
macro_rules! logos_unit_form {
    ($($rules:tt)*) => {
        mod units {
            use super::*;

            $crate::unit_form!($($rules)*);
        }

        fn store(text: &str) -> u64 {
            let items = units::Token::lexer(text).spanned();
            let items = items.map(|(item, span)| (item, span.start as u32..span.end as u32));
            std::hint::black_box(items.collect::<Vec<_>>()).len() as u64
        }

        pub fn add(lexer: &mut $crate::Derived) {
            units::add(lexer);
            lexer.store = Some(store);
        }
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

/// The grammar with `Name(&str)` and with comments closed by callbacks.
#[macro_export]
macro_rules! bump_form {
    (
        [$line_open:tt $block_open:tt] [$($head:tt)*] [$($role:ident $fixed:ident $rule:tt)*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] [$name:ident $letters:tt]
    ) => {
        pub fn add(lexer: &mut $crate::Derived) {
            lexer.bump = Some(bump::LOOPS);
        }

        mod bump {
            use super::*;

            /// The kinds, numbered as in the unit form.
            enum Token {
                $($fixed,)* $($number,)* $($string,)* Name,
            }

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
