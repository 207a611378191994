//! Rust, with the token boundaries of the compiler's own lexer.
//!
//! As there, punctuation comes one character at a time: only the parser knows whether `>>` is a
//! shift or closes two lists of generics, and the spans tell it which tokens touch.

use std::fmt;

use lexer_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error = Error)]
#[lexer(subpattern name = r"[\p{XID_Start}_]\p{XID_Continue}*")]
#[lexer(subpattern digits = "[0-9][0-9_]*")]
#[lexer(subpattern exponent = "[eE][+-]?_*(?&digits)")]
#[lexer(subpattern escape = r"\\(x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\}|[^\r\n])")]
#[lexer(skip r"\p{Pattern_White_Space}+")]
pub enum Token {
    #[regex(r"\A#! */[^\r\n]*")]
    Shebang,
    #[regex(r"//[^\r\n]*")]
    LineComment,
    /// These nest, which no regular expression can describe.
    #[token("/*", |lex| lex.bump_nested("/*", "*/").then_some(()).ok_or(Error::UnclosedComment))]
    BlockComment,

    #[regex("(r#)?(?&name)")]
    Identifier,
    /// `'a'` is a character rather than the lifetime `'a` because it is the longer match.
    #[regex("'(r#)?(?&name)")]
    Lifetime,
    #[regex(r"b?'([^'\\\r\n]|(?&escape))'(?&name)?", unfinished = Error::UnclosedCharacter)]
    Character,
    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*"(?&name)?"#, unfinished = Error::UnclosedString)]
    String,
    #[regex(r#"[bc]?r#*""#, raw_string)]
    RawString,

    /// Any base and any suffix: a parser gives the better message for a wrong digit.
    #[regex(r"[0-9]\p{XID_Continue}*")]
    Integer,
    /// `1.` is a float, but not in `1..2` or `1.max(2)`.
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    #[regex(r"(?&digits)\.(?&digits)(?&exponent)?(?&name)?")]
    #[regex("(?&digits)(?&exponent)(?&name)?")]
    Float,

    #[token("as")]       As,
    #[token("async")]    Async,
    #[token("await")]    Await,
    #[token("break")]    Break,
    #[token("const")]    Const,
    #[token("continue")] Continue,
    #[token("crate")]    Crate,
    #[token("dyn")]      Dyn,
    #[token("else")]     Else,
    #[token("enum")]     Enum,
    #[token("extern")]   Extern,
    #[token("false")]    False,
    #[token("fn")]       Fn,
    #[token("for")]      For,
    #[token("if")]       If,
    #[token("impl")]     Impl,
    #[token("in")]       In,
    #[token("let")]      Let,
    #[token("loop")]     Loop,
    #[token("match")]    Match,
    #[token("mod")]      Mod,
    #[token("move")]     Move,
    #[token("mut")]      Mut,
    #[token("pub")]      Pub,
    #[token("ref")]      Ref,
    #[token("return")]   Return,
    #[token("self")]     SelfValue,
    #[token("Self")]     SelfType,
    #[token("static")]   Static,
    #[token("struct")]   Struct,
    #[token("super")]    Super,
    #[token("trait")]    Trait,
    #[token("true")]     True,
    #[token("type")]     Type,
    #[token("unsafe")]   Unsafe,
    #[token("use")]      Use,
    #[token("where")]    Where,
    #[token("while")]    While,

    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(".")] Dot,
    #[token("@")] At,
    #[token("#")] Pound,
    #[token("$")] Dollar,
    #[token("?")] Question,
    #[token("~")] Tilde,
    #[token("=")] Equal,
    #[token("!")] Bang,
    #[token("<")] Less,
    #[token(">")] Greater,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("/")] Slash,
    #[token("%")] Percent,
    #[token("&")] Ampersand,
    #[token("|")] Pipe,
    #[token("^")] Caret,
}

/// Extends an opening such as `r##"` through the quote that has as many hashes, and any suffix.
fn raw_string(lex: &mut Lexer<Token>) -> Result<(), Error> {
    let hashes = lex.slice().matches('#').count();
    if !lex.bump_until(format!("\"{}", "#".repeat(hashes))) {
        return Err(Error::UnclosedString);
    }
    if lex.remainder().starts_with(|c: char| c.is_alphabetic() || c == '_') {
        lex.bump_while(|c| c.is_alphanumeric() || c == '_');
    }
    Ok(())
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
