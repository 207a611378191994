//! Python, with the tokens and spans of the `tokenize` module of Python 3.11.
//!
//! An f-string is one `String`. Python 3.12 splits it into parts, and lets it hold its own kind
//! of quote; `template.rs` shows how to lex strings that way.

use std::fmt;

use lexer_runtime::{Lexer, Span};

/// Lex through [`tokens`], which starts in the right mode.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
// The extras are the margins of the open blocks, innermost last.
#[lexer(emit, extras = Vec<usize>, error = Error)]
// A rule that names no mode is for `Code`. Each open bracket is one more `Code` on the mode stack.
// A line is `Blank` until it has code.
#[lexer(modes(Code, Blank(otherwise = Code)))]
#[lexer(subpattern eol = r"\r\n?|\n")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern prefix = "([rR][bBfF]?|[bBfF][rR]?|[uU])?")]
#[lexer(subpattern escape = r"\\([^\r\n]|(?&eol))")]
#[lexer(skip r"[ \t\f]+|\\(?&eol)")]
#[lexer(skip(r"(?&eol)[ \t\f]*", new_line, mode = _), skip(r"[ \t\f]+", new_line, mode = Blank))]
pub enum Token {
    Indent,
    /// The end of a statement.
    #[lexer(end, mode = Code)]
    Newline,
    /// A line end that ends no statement. A last line that is only a comment gets one too.
    #[regex(r"#[^\r\n]*\z", |lex| lex.emit(Token::Comment, 0..lex.slice().len()), mode = Blank)]
    Nl,
    #[lexer(end, repeat = |lex| lex.extras.pop().is_some())]
    Dedent,
    #[regex(r"#[^\r\n]*", mode = _)]
    Comment,

    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex("0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    #[regex("0(_?0)*|[1-9](_?[0-9])*")]
    #[regex("(?&digits)([jJ]|(?&exponent)[jJ]?)")]
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?[jJ]?")]
    Number,
    #[regex(r#"(?&prefix)"([^"\\\r\n]|(?&escape))*""#, unfinished = Error::OpenString)]
    #[regex(r#"(?&prefix)'([^'\\\r\n]|(?&escape))*'"#, unfinished = Error::OpenString)]
    #[regex(r#"(?&prefix)"""([^\\]|(?&escape))*?""""#, unfinished = Error::OpenString)]
    #[regex(r#"(?&prefix)'''([^\\]|(?&escape))*?'''"#, unfinished = Error::OpenString)]
    String,
    #[regex(r"[(\[{]", push = Code)]
    #[regex(r"[)\]}]", pop)]
    #[regex(r"([-+*/%@&|^<>=:]|\*\*|//|<<|>>)=?")]
    #[regex(r"[~,;.]|!=|->|\.\.\.")]
    Op,

    #[lexer(end)]
    EndMarker,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Error {
    #[default]
    NoToken,
    Unaligned,
    OpenBracket,
    OpenString,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NoToken => f.write_str("this is no token"),
            Self::Unaligned => f.write_str("the line is aligned with no enclosing block"),
            Self::OpenBracket => f.write_str("a bracket is never closed"),
            Self::OpenString => f.write_str("a string is never closed"),
        }
    }
}

/// A line end and the margin after it, or the first line's margin.
fn new_line(lex: &mut Lexer<Token>) -> Result<(), Error> {
    let text = lex.slice();
    let margin = text.bytes().take_while(|byte| b"\r\n".contains(byte)).count()..text.len();
    if lex.mode() == TokenMode::Code && lex.mode_depth() == 0 {
        lex.emit(Token::Newline, 0..margin.start);
        lex.set_mode(TokenMode::Blank);
    } else if margin.start > 0 {
        lex.emit(Token::Nl, 0..margin.start);
    }
    let has_code = lex.remainder().bytes().next().is_some_and(|next| !b"#\r\n".contains(&next));
    if has_code && lex.mode_depth() == 0 {
        let width = width(text);
        if width > lex.extras.last().copied().unwrap_or(0) {
            lex.extras.push(width);
            lex.emit(Token::Indent, margin);
        } else if width > 0 && !lex.extras.contains(&width) {
            return Err(Error::Unaligned);
        }
        close_blocks(lex, width);
    }
    Ok(())
}

fn width(margin: &str) -> usize {
    margin.bytes().fold(0, |column, byte| match byte {
        b' ' => column + 1,
        b'\t' => column / 8 * 8 + 8,
        _line_end_or_form_feed => 0,
    })
}

fn close_blocks(lex: &mut Lexer<Token>, width: usize) {
    while lex.extras.pop_if(|open| *open > width).is_some() {
        lex.emit(Token::Dedent, lex.slice().len()..lex.slice().len());
    }
}

/// The tokens of `source`, with an error before the last line's end if a bracket is still open.
pub fn tokens(source: &str) -> impl Iterator<Item = (Result<Token, Error>, Span)> {
    let mut lex = Token::lexer(source);
    lex.set_mode(TokenMode::Blank);
    let next = move || {
        let (token, span) = (lex.next()?, lex.span());
        if token == Err(Error::Unaligned) {
            close_blocks(&mut lex, width(&source[span.clone()]));
        }
        let is_open = token == Ok(Token::Newline) && lex.mode_depth() > 0;
        let error = is_open.then(|| (Err(Error::OpenBracket), span.clone()));
        Some(error.into_iter().chain([(token, span)]))
    };
    std::iter::from_fn(next).flatten()
}
