/// Takes each name for a unit struct, which is a type, a value and a pattern.
macro_rules! shadow {
    ($($name:ident)*) => {$(
        /// Not the usual one.
        pub struct $name;
    )*};
}

shadow!(Option Some None Result Ok Err Default Clone Copy Debug PartialEq Eq Hash From Into);
shadow!(Iterator Sized Send Sync Box Vec String Lex Lexer Skip Span Action Grammar Outcome);

/// Not the crate.
pub mod core {}
/// Not the crate.
pub mod lexer_runtime {}

/// Has the name of a variable in generated code.
fn lexer<'s>(lex: &mut ::lexer_runtime::Lexer<'s, Program<'s>>) -> bool {
    lex.extras += 1;
    lex.bump_nested("/*", "*/")
}

/// Keywords, runs, rollback, look-ahead, modes and each kind of callback.
#[derive(::lexer_runtime::Lexer)]
#[lexer(backend = direct, display, modes(Code, Text), extras = usize)]
#[lexer(skip r"\s+", skip(r"/\*", lexer))]
pub enum Program<'s> {
    /// A keyword, which is hashed.
    #[token("select", ignore(case))]
    #[token("where")]
    Keyword,
    /// A Unicode class, with no callback.
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    /// Look-ahead.
    #[regex(r"\p{XID_Start}\p{XID_Continue}*", followed_by = " *:")]
    #[regex(r"(?m)^#[a-z]+\b")]
    Label,
    /// Rollback, and a callback that can fail.
    #[regex(r"[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?", |lex| lex.slice().parse())]
    Number(f64),
    /// A loop with several entries.
    #[regex("@(a(ba)*c|b(ab)*c|(ab|ba)+d)", |lex| lex.slice())]
    Tangle(&'s str),
    /// Changes of mode.
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    /// A rule of the second mode.
    #[regex("[^\"]+", mode = Text)]
    Text,
    /// Unmatched text.
    #[lexer(fallback, name = "a mistake")]
    Error(&'s str),
    /// The end.
    #[lexer(end)]
    End,
}

/// Bytes, a type parameter and an error callback.
#[derive(::lexer_runtime::Lexer)]
#[lexer(backend = direct, utf8 = false, type T = usize)]
#[lexer(error(usize, |lex| lex.span().start), unmatched = run)]
pub enum Packet<T> {
    /// A run of high bytes.
    #[regex(b"[\x80-\xFF]+", |lex| lex.slice().len())]
    High(T),
}

/// Groups, found by a walk and by the machine, and endings.
#[derive(::lexer_runtime::Lexer)]
#[lexer(backend = direct, modes(Only), unmatched = gap, ignore(ascii_case))]
pub enum Entry<'s> {
    /// Named fields.
    #[regex("(?<key>[a-z]+)=(?<value>[0-9]+)?")]
    Pair {
        /// By `From`.
        key: &'s str,
        /// By `FromStr`.
        value: ::core::option::Option<u8>,
    },
    /// Parameters, and a tuple.
    #[regex("<(?<left>x*)(?<right>x+)>", |_, left, right| (left.len(), right.len()))]
    Split(usize, usize),
    /// Never yielded.
    #[lexer(end, repeat = |lex| lex.mode_depth() > 0)]
    Open,
    /// The end in one mode.
    #[lexer(end, mode = Only)]
    Last,
}

/// One rule, so that most of what could be generated would be unused.
#[derive(::lexer_runtime::Logos)]
#[logos(backend = direct, crate = ::lexer_runtime)]
pub enum Single {
    /// The rule.
    #[token("a")]
    A,
}

/// No rule at all.
#[derive(::lexer_runtime::Lexer)]
#[lexer(backend = direct, display, error = u8)]
pub enum Empty {}
