//! The form that users write, in which names, strings and numbers hold their values.

/// Also defines `values::CONSUMERS`.
#[macro_export]
macro_rules! value_form {
    (
        [$($head:tt)*] [$($role:ident $fixed:ident $rule:tt)*]
        [$($number:ident $digits:tt)*] [$($string:ident $quoted:tt)*] [$($name:ident $letters:tt)?]
    ) => {
        pub fn add(lexer: &mut $crate::Derived) {
            lexer.values = Some(values::CONSUMERS);
        }

        mod values {
            use $crate::consumer::{Parser, Role};

            use super::*;

            $($head)*
            #[derive(Clone, Copy)]
            enum Value<'s> {
                $(#[token $rule] $fixed,)*
                $(#[regex($digits, number)] $number(u64),)*
                $(#[regex($quoted, |lex| lex.slice())] $string(&'s str),)*
                $(#[regex($letters)] $name(&'s str),)?
            }

            fn number<'s>(lex: &mut Lexer<'s, Value<'s>>) -> u64 {
                $crate::consumer::leading_digits(lex.slice())
            }

            #[inline(always)]
            fn parse(parser: &mut Parser, token: Option<Value>) {
                match token {
                    $(Some(Value::$fixed) => parser.fixed(Role::$role),)*
                    $(Some(Value::$number(number)) => parser.number(number),)*
                    $(Some(Value::$string(text)) => parser.text(text),)*
                    $(Some(Value::$name(name)) => parser.name(name),)?
                    None => parser.error(),
                }
            }

            #[inline(never)]
            fn for_and_match(text: &str) -> u64 {
                let mut parser = Parser::default();
                for item in Value::lexer(text) {
                    parse(&mut parser, item.ok());
                }
                parser.checksum()
            }

            struct Tokens<'s> {
                lexer: Lexer<'s, Value<'s>>,
                current: Option<Result<Value<'s>, ()>>,
                span: std::ops::Range<usize>,
            }

            impl Tokens<'_> {
                #[inline(never)]
                fn advance(&mut self) {
                    self.current = self.lexer.next().map(|item| item.map_err(drop));
                    self.span = self.lexer.span();
                }
            }

            #[inline(never)]
            fn advance(text: &str) -> u64 {
                let mut parser = Parser::default();
                let mut tokens = Tokens { lexer: Value::lexer(text), current: None, span: 0..0 };
                tokens.advance();
                while let Some(item) = tokens.current {
                    parse(&mut parser, item.ok());
                    parser.span(&tokens.span);
                    tokens.advance();
                }
                parser.checksum()
            }

            type Peekable<'s> = std::iter::Peekable<SpannedIter<'s, Value<'s>>>;

            /// Parses up to the next separator.
            #[inline(never)]
            fn phrase(tokens: &mut Peekable, parser: &mut Parser) {
                while let Some((item, span)) = tokens.next() {
                    parse(parser, item.ok());
                    parser.span(&span);
                    if matches!(tokens.peek(), Some((Ok(Value::Comma), _))) {
                        break;
                    }
                }
            }

            #[inline(never)]
            fn peekable(text: &str) -> u64 {
                let mut parser = Parser::default();
                let mut tokens = Value::lexer(text).spanned().peekable();
                while tokens.peek().is_some() {
                    phrase(&mut tokens, &mut parser);
                }
                parser.checksum()
            }

            #[inline(never)]
            fn collect(text: &str) -> u64 {
                let tokens: Vec<_> = Value::lexer(text).spanned().collect();
                let mut parser = Parser::default();
                // A sample keeps the vector alive, and the time that of collecting it.
                for (item, span) in std::hint::black_box(&tokens).iter().step_by(101) {
                    parse(&mut parser, item.ok());
                    parser.span(span);
                }
                parser.checksum() ^ tokens.len() as u64
            }

            /// Through the loop of `advance`, since one more could change what is inlined.
            fn spans(text: &str) -> Vec<std::ops::Range<usize>> {
                let mut tokens = Tokens { lexer: Value::lexer(text), current: None, span: 0..0 };
                std::iter::from_fn(|| { tokens.advance(); tokens.current.map(|_| tokens.span.clone()) })
                    .collect()
            }

            pub const CONSUMERS: $crate::Consumers =
                $crate::Consumers { for_and_match, advance, peekable, collect, spans };
        }
    };
}
