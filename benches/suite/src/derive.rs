//! Stamps the grammars as enums for a derive, each with its consumer loops.
//!
//! The loops expand in the module of their enum, so every derive gets the same chance of inlining.
//! `$derive` is the name of the derive's attribute, then the attributes that head each enum. The
//! calling crate imports `Lexer` and `Skip`, and `Stream` if the attribute is `lexer`.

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

/// Defines one grammar's `Token` and `LEXER`.
#[macro_export]
macro_rules! lexers {
    (
        [$attribute:ident $($head:tt)*]
        skip [$($skip:tt),*]
        comments [$($line_open:tt => $line:tt, $block_open:tt => $block:tt)?]
        ignore(case) { $($keyword:ident $word:tt),* }
        $($role:ident $form:ident { $($variant:ident $text:tt),* })*
        $(=> Name $name:tt)?
    ) => {
        $($head)*
        #[derive(Clone, Copy)]
        $(#[$attribute(skip($skip, allow_greedy = true))])*
        $(#[$attribute(skip($line, allow_greedy = true))] #[$attribute(skip $block)])?
        enum Token {
            $(#[token($word, ignore(case))] $keyword,)*
            $($(#[$form($text)] $variant,)*)*
            $(#[regex($name)] Name,)?
        }

        $crate::loops!(Token, |token| token as u32);

        #[inline(never)]
        fn parse(text: &str) -> u64 {
            use $crate::consumer::{Parser, Role};
            let mut parser = Parser::default();
            let mut lexer = Token::lexer(text);
            while let Some(item) = lexer.next() {
                let span = lexer.span();
                match item {
                    $(Ok(token @ Token::$keyword) => parser.token(Role::Keyword, token as u32, text, span),)*
                    $(Ok(token @ ($(Token::$variant)|*)) => parser.token(Role::$role, token as u32, text, span),)*
                    $(Ok(token @ $crate::name_variant!($name)) => parser.token(Role::Name, token as u32, text, span),)?
                    Err(_) => parser.error(span),
                }
            }
            parser.checksum()
        }

        $crate::bump_lexer! {
            [$($line_open $block_open)?] [$($name)?]
            [$($head)* $(#[$attribute(skip($skip, allow_greedy = true))])*]
            $(#[token($word, ignore(case))] $keyword)*
            $($(#[$form($text)] $variant)*)*
        }

        $crate::stream_loop!($attribute);

        pub const LEXER: $crate::Derived = $crate::Derived {
            plain: LOOPS,
            parse,
            bump: BUMP,
            stream: STREAM,
            size: size_of::<Lexer<'static, Token>>(),
        };
    };
}

/// The pattern `Token::Name`; its argument drives the repetition that leaves it out for JSON.
#[macro_export]
macro_rules! name_variant {
    ($name:tt) => {
        Token::Name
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
macro_rules! bump_lexer {
    ([] $($rest:tt)*) => {
        const BUMP: Option<$crate::Loops> = None;
    };
    ([$line_open:tt $block_open:tt] [$name:tt] [$($head:tt)*] $(#$rule:tt $variant:ident)*) => {
        const BUMP: Option<$crate::Loops> = Some(bump::LOOPS);

        mod bump {
            use super::*;

            $($head)*
            enum DataToken<'s> {
                $(#$rule $variant,)*
                #[regex($name, |lex| lex.slice())]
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
                $(DataToken::$variant => Token::$variant as u32,)*
                DataToken::Name(name) => Token::Name as u32 + ((name.len() as u32) << 16),
                DataToken::CommentStart => Token::Name as u32 + 1,
            });
        }
    };
}

/// Defines `STREAM`, which logos lacks.
#[macro_export]
macro_rules! stream_loop {
    (logos) => {
        const STREAM: Option<$crate::StreamLoop> = None;
    };
    (lexer) => {
        const STREAM: Option<$crate::StreamLoop> = Some(stream);

        #[inline(never)]
        fn stream(reader: &mut dyn std::io::Read) -> std::io::Result<u64> {
            let mut sum = 0;
            let mut stream = Stream::<Token, _>::new(reader);
            while let Some(item) = stream.next() {
                let kind = item?.map_or($crate::ERROR, |token| token as u32);
                sum = $crate::consumer::mix(sum, kind, stream.span());
            }
            Ok(sum)
        }
    };
}
