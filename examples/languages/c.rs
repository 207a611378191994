//! C, as the preprocessor sees it: directives stay in the text, as `#` and ordinary tokens.
//!
//! A backslash may join lines between tokens, in a string or in a comment, but not inside a name,
//! a number or an operator.

use std::fmt;

use lexer_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error = Error)]
#[lexer(subpattern splice = r"\\(\r\n?|\n)")]
#[lexer(subpattern escape = r"\\[^\r\n]|(?&splice)")]
#[lexer(skip r"[ \t\r\n\v\f]+", skip "(?&splice)")]
#[lexer(skip r"//([^\r\n]|(?&splice))*")]
#[lexer(skip(r"/\*(?s:.)*?\*/", unfinished = Error::UnclosedComment))]
pub enum Token {
    #[regex(r"[\p{XID_Start}_$][\p{XID_Continue}$]*")]
    Identifier,
    /// The standard's "preprocessing number", which covers every base, exponent and suffix.
    #[regex(r"\.?[0-9]([eEpP][+-]|'?[0-9A-Za-z_]|\.)*")]
    Number,
    #[regex(r"(u8|[uUL])?'([^'\\\r\n]|(?&escape))+'", unfinished = Error::UnclosedCharacter)]
    Character,
    #[regex(r#"(u8|[uUL])?"([^"\\\r\n]|(?&escape))*""#, unfinished = Error::UnclosedString)]
    String,
    /// The rest of such a line is prose, in which an apostrophe opens nothing.
    #[regex(r"#[ \t]*(error|warning)[ \t]([^\r\n]|(?&splice))*")]
    Diagnostic,

    #[token("auto")]           Auto,
    #[token("break")]          Break,
    #[token("case")]           Case,
    #[token("char")]           Char,
    #[token("const")]          Const,
    #[token("continue")]       Continue,
    #[token("default")]        Default,
    #[token("do")]             Do,
    #[token("double")]         Double,
    #[token("else")]           Else,
    #[token("enum")]           Enum,
    #[token("extern")]         Extern,
    #[token("float")]          Float,
    #[token("for")]            For,
    #[token("goto")]           Goto,
    #[token("if")]             If,
    #[token("inline")]         Inline,
    #[token("int")]            Int,
    #[token("long")]           Long,
    #[token("register")]       Register,
    #[token("restrict")]       Restrict,
    #[token("return")]         Return,
    #[token("short")]          Short,
    #[token("signed")]         Signed,
    #[token("sizeof")]         Sizeof,
    #[token("static")]         Static,
    #[token("struct")]         Struct,
    #[token("switch")]         Switch,
    #[token("typedef")]        Typedef,
    #[token("union")]          Union,
    #[token("unsigned")]       Unsigned,
    #[token("void")]           Void,
    #[token("volatile")]       Volatile,
    #[token("while")]          While,
    #[token("_Alignas")]       Alignas,
    #[token("_Alignof")]       Alignof,
    #[token("_Atomic")]        Atomic,
    #[token("_Bool")]          Bool,
    #[token("_Complex")]       Complex,
    #[token("_Generic")]       Generic,
    #[token("_Imaginary")]     Imaginary,
    #[token("_Noreturn")]      Noreturn,
    #[token("_Static_assert")] StaticAssert,
    #[token("_Thread_local")]  ThreadLocal,

    #[token("(")]   OpenParen,
    #[token(")")]   CloseParen,
    #[token("[")]   OpenBracket,
    #[token("]")]   CloseBracket,
    #[token("{")]   OpenBrace,
    #[token("}")]   CloseBrace,
    #[token(",")]   Comma,
    #[token(";")]   Semicolon,
    #[token(":")]   Colon,
    #[token("?")]   Question,
    #[token(".")]   Dot,
    #[token("...")] Ellipsis,
    #[token("->")]  Arrow,
    #[token("#")]   Hash,
    #[token("##")]  HashHash,
    #[token("+")]   Plus,
    #[token("-")]   Minus,
    #[token("*")]   Star,
    #[token("/")]   Slash,
    #[token("%")]   Percent,
    #[token("++")]  Increment,
    #[token("--")]  Decrement,
    #[token("&")]   Ampersand,
    #[token("|")]   Pipe,
    #[token("^")]   Caret,
    #[token("~")]   Tilde,
    #[token("<<")]  ShiftLeft,
    #[token(">>")]  ShiftRight,
    #[token("!")]   Not,
    #[token("&&")]  And,
    #[token("||")]  Or,
    #[token("==")]  Equal,
    #[token("!=")]  NotEqual,
    #[token("<")]   Less,
    #[token("<=")]  LessEqual,
    #[token(">")]   Greater,
    #[token(">=")]  GreaterEqual,
    #[token("=")]   Assign,
    #[token("+=")]  PlusAssign,
    #[token("-=")]  MinusAssign,
    #[token("*=")]  StarAssign,
    #[token("/=")]  SlashAssign,
    #[token("%=")]  PercentAssign,
    #[token("&=")]  AmpersandAssign,
    #[token("|=")]  PipeAssign,
    #[token("^=")]  CaretAssign,
    #[token("<<=")] ShiftLeftAssign,
    #[token(">>=")] ShiftRightAssign,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Error {
    #[default]
    Unexpected,
    UnclosedCharacter,
    UnclosedComment,
    UnclosedString,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Error::Unexpected => "unexpected input",
            Error::UnclosedCharacter => "unclosed character",
            Error::UnclosedComment => "unclosed comment",
            Error::UnclosedString => "unclosed string",
        })
    }
}
