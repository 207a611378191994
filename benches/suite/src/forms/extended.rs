//! The forms that logos has no counterpart of.

#[macro_export]
macro_rules! list_form {
    ($($rules:tt)*) => {
        $crate::unit_enum!($($rules)*);

        pub fn add(lexer: &mut $crate::Derived) {
            lexer.store = Some(|text| std::hint::black_box(TokenList::<Token>::new(text)).len() as u64);
            lexer.list = Some(|text| Box::new(List(TokenList::new(text))));
        }

        struct List(TokenList<Token>);

        impl $crate::List for List {
            fn edit(&mut self, text: &str, replaced: std::ops::Range<usize>, inserted: usize) -> usize {
                self.0.edit(text, replaced, inserted).inserted.len()
            }

            fn spans(&self) -> Vec<std::ops::Range<usize>> {
                self.0.iter().map(|(_, span)| span).collect()
            }
        }
    };
}

#[macro_export]
macro_rules! switching_form {
    (
        [$($head:tt)*] [$($skip:tt)*] [$($role:ident $fixed:ident ($($rule:tt)*))*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] [$($name:ident $letters:tt)?]
    ) => {
        pub fn add(lexer: &mut $crate::Derived) {
            lexer.switching = Some(switching::LOOPS);
        }

        #[allow(clippy::duplicated_attributes, reason = "every skip names the same modes")]
        mod switching {
            use super::*;

            $crate::switching_enum! {
                [$($head)* $(#[lexer(skip($skip, mode(Operand, Operator)))])*]
                $($role $fixed token($($rule)*))*
                $(Literal $number regex($digits))*
                $(Literal $string regex($quoted))*
                $(Name $name regex($letters))?
            }

            $crate::loops!(Switching, |token| token as u32);
        }
    };
}

/// The unit form with rules that no input reaches, for features that then only stand by.
#[macro_export]
macro_rules! idle_form {
    (
        [$($head:tt)*] [$($role:ident $fixed:ident ($($rule:tt)*))*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] [$($name:ident $letters:tt)?]
    ) => {
        pub fn add(lexer: &mut $crate::Derived) {
            lexer.idle = Some(LOOPS);
        }

        $($head)*
        #[derive(Clone, Copy)]
        #[lexer(modes(Code, Inside), extras = usize)]
        enum Idle {
            $(#[token($($rule)*)] $fixed,)*
            $(#[regex($digits)] $number,)*
            $(#[regex($quoted)] $string,)*
            $(#[regex($letters)] $name,)?
            #[token("\x01", push = Inside)]
            #[token("\x01", mode = Inside, pop)]
            #[regex("\x02+", followed_by = "\x03*;")]
            #[token("\x03", |lex| { lex.extras += 1; lex.bump_until("\x03") })]
            Unreached,
        }

        $crate::loops!(Idle, |token| token as u32);
    };
}

#[macro_export]
macro_rules! stream_form {
    ($($rules:tt)*) => {
        pub fn add(lexer: &mut $crate::Derived) {
            lexer.streams = Some($crate::Streams {
                units: stream,
                owned_in_memory: owned::in_memory,
                owned: owned::stream,
            });
        }

        $crate::unit_enum!($($rules)*);
        $crate::stream_loop!(Token, |token| token as u32);

        mod owned {
            use super::*;

            $crate::owned_loops!($($rules)*);
        }
    };
}

/// Values that a stream can yield. Only numbers have any, or allocation would hide the lexer.
#[macro_export]
macro_rules! owned_loops {
    (
        [$($head:tt)*] [$($role:ident $fixed:ident ($($rule:tt)*))*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] [$($name:ident $letters:tt)?]
    ) => {
        $($head)*
        enum Owned {
            $(#[token($($rule)*)] $fixed,)*
            $(#[regex($digits, number)] $number(u64),)*
            $(#[regex($quoted, |lex| lex.slice().len())] $string(usize),)*
            $(#[regex($letters, |lex| lex.slice().len())] $name(usize),)?
        }

        fn number(lex: &mut Lexer<Owned>) -> u64 {
            $crate::consumer::leading_digits(lex.slice())
        }

        #[inline(always)]
        fn weigh(token: Owned) -> u32 {
            match token {
                $(Owned::$number(number) => number as u32,)*
                $(Owned::$string(len) => len as u32,)*
                $(Owned::$name(len) => len as u32,)?
                _ => 1,
            }
        }

        #[inline(never)]
        pub fn in_memory(text: &str) -> u64 {
            let (mut sum, mut lexer) = (0, Owned::lexer(text));
            while let Some(item) = lexer.next() {
                sum = $crate::consumer::mix(sum, item.map_or($crate::ERROR, weigh), lexer.span());
            }
            sum
        }

        $crate::stream_loop!(Owned, |token| weigh(token));
    };
}

/// Defines `Switching`, in which every rule says whether an operand or an operator comes next, and
/// `/` starts a regex literal only in place of an operand.
#[macro_export]
macro_rules! switching_enum {
    ([$($head:tt)*] $($role:ident $variant:ident $kind:ident $rule:tt)*) => {
        $crate::switching_enum!(@sort [$($head)*] [] $([$role $variant $kind $rule])*);
    };
    // Eight at a time where possible, to stay within the limit of recursion.
    (@sort $head:tt [$($done:tt)*]
        [Keyword $a:ident token $ar:tt] [Keyword $b:ident token $br:tt]
        [Keyword $c:ident token $cr:tt] [Keyword $d:ident token $dr:tt]
        [Keyword $e:ident token $er:tt] [Keyword $f:ident token $fr:tt]
        [Keyword $g:ident token $gr:tt] [Keyword $h:ident token $hr:tt] $($rest:tt)*
    ) => {
        $crate::switching_enum!(@sort $head [$($done)*
            [Operand $a token $ar] [Operand $b token $br] [Operand $c token $cr] [Operand $d token $dr]
            [Operand $e token $er] [Operand $f token $fr] [Operand $g token $gr] [Operand $h token $hr]
        ] $($rest)*);
    };
    (@sort $head:tt [$($done:tt)*] [$role:ident $variant:ident regex $rule:tt] $($rest:tt)*) => {
        $crate::switching_enum!(@sort $head [$($done)* [Operator $variant regex $rule]] $($rest)*);
    };
    (@sort $head:tt [$($done:tt)*] [Close $($rule:tt)*] $($rest:tt)*) => {
        $crate::switching_enum!(@sort $head [$($done)* [Operator $($rule)*]] $($rest)*);
    };
    (@sort $head:tt [$($done:tt)*] [$role:ident $($rule:tt)*] $($rest:tt)*) => {
        $crate::switching_enum!(@sort $head [$($done)* [Operand $($rule)*]] $($rest)*);
    };
    (@sort [$($head:tt)*] [$([$next:ident $variant:ident $kind:ident ($($rule:tt)*)])*]) => {
        $($head)*
        #[derive(Clone, Copy)]
        #[lexer(modes(Operand, Operator))]
        enum Switching {
            $(#[$kind($($rule)*, mode(Operand, Operator), switch = $next)] $variant,)*
            #[regex(r"/([^/*\\\n]|\\.)([^/\\\n]|\\.)*/[a-z]*", switch = Operator)]
            Regex,
        }
    };
}

/// Defines `stream`, the checksum of an enum's tokens from a reader.
#[macro_export]
macro_rules! stream_loop {
    ($enum:ident, |$token:ident| $kind:expr) => {
        #[inline(never)]
        pub fn stream(reader: &mut dyn std::io::Read) -> std::io::Result<u64> {
            let mut sum = 0;
            let mut stream = Stream::<$enum, _>::new(reader);
            while let Some(item) = stream.next() {
                let kind = item?.map_or($crate::ERROR, |$token| $kind);
                sum = $crate::consumer::mix(sum, kind, stream.span());
            }
            Ok(sum)
        }
    };
}
