//! Python, with the tokens and spans of the `tokenize` module of Python 3.11.
//!
//! An f-string is one `String`. Python 3.12 splits it into parts, and lets it hold its own kind
//! of quote; `template.rs` shows how to lex strings that way.

use std::fmt;

use lexer_runtime::{FilterResult, Lexer, Span};

/// Lex through [`tokens`], which starts in the right mode.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = Blocks, error = Error)]
// A rule that names no mode is for `Code`. Each open bracket is one more `Code` on the mode stack.
#[lexer(modes(Code, LineStart, Dedenting, LastComment))]
#[lexer(subpattern eol = r"\r\n?|\n")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern prefix = "([rR][bBfF]?|[bBfF][rR]?|[uU])?")]
#[lexer(subpattern escape = r"\\([^\r\n]|(?&eol))")]
#[lexer(skip(r"[ \t\f]+", mode(Code, LineStart)), skip r"\\(?&eol)")]
pub enum Token {
    /// The margin and the first character after it, so that a line with no margin matches too,
    /// and a blank line or a comment does not.
    #[regex(r"[ \t\f]*[^ \t\f\r\n#]", margin, mode = LineStart)]
    Indent,
    /// The end of a statement.
    #[regex("(?&eol)", line_end)]
    #[lexer(end, mode = Code)]
    Newline,
    /// A line end that ends no statement.
    #[regex("(?&eol)", mode = LineStart)]
    #[lexer(end, mode = LastComment)]
    Nl,
    #[regex("(?s:.)", dedent, mode = Dedenting)]
    #[lexer(end, repeat = |lex| lex.extras.open.pop().is_some())]
    Dedent,
    #[regex(r"#[^\r\n]*", mode(Code, LineStart))]
    #[regex(r"#[^\r\n]*\z", mode = LineStart, switch = LastComment)]
    Comment,

    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex("0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    #[regex("0(_?0)*|[1-9](_?[0-9])*")]
    #[regex("(?&digits)([jJ]|(?&exponent)[jJ]?)")]
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?[jJ]?")]
    Number,
    #[regex(r#"(?&prefix)"([^"\\\r\n]|(?&escape))+""#)]
    #[regex(r#"(?&prefix)'([^'\\\r\n]|(?&escape))+'"#)]
    #[regex(r#"(?&prefix)"""([^\\]|(?&escape))*?""""#)]
    #[regex(r#"(?&prefix)'''([^\\]|(?&escape))*?'''"#)]
    // Three quotes that are never closed are an error, not an empty string and one more quote.
    #[regex(r#"(?&prefix)"""#, not_followed_by = "\"")]
    #[regex(r#"(?&prefix)''"#, not_followed_by = "'")]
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
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NoToken => f.write_str("this is no token"),
            Self::Unaligned => f.write_str("the line is aligned with no enclosing block"),
            Self::OpenBracket => f.write_str("a bracket is never closed"),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Blocks {
    /// The margin of each open block, innermost last.
    open: Vec<usize>,
    /// The margin of the current line.
    margin: usize,
}

impl Blocks {
    fn innermost(&self) -> usize {
        self.open.last().copied().unwrap_or(0)
    }
}

/// Measures a line's margin: a wider one is an `Indent`, and a narrower one starts the `Dedent`s.
fn margin(lex: &mut Lexer<Token>) -> FilterResult<(), Error> {
    let blanks = lex.slice().bytes().take_while(u8::is_ascii_whitespace);
    let (len, margin) = blanks.fold((0, 0), |(len, column), blank| match blank {
        b' ' => (len + 1, column + 1),
        b'\t' => (len + 1, column / 8 * 8 + 8),
        _form_feed => (len + 1, 0),
    });
    lex.truncate(len);
    lex.extras.margin = margin;

    if margin > lex.extras.innermost() {
        lex.extras.open.push(margin);
        lex.set_mode(TokenMode::Code);
        return FilterResult::Emit(());
    }
    if margin == lex.extras.innermost() {
        lex.set_mode(TokenMode::Code);
        return FilterResult::Skip;
    }
    lex.set_mode(TokenMode::Dedenting);
    if margin == 0 || lex.extras.open.contains(&margin) {
        FilterResult::Skip
    } else {
        FilterResult::Error(Error::Unaligned)
    }
}

/// Closes one block with an empty token. The character is given back, so it can close the next.
fn dedent(lex: &mut Lexer<Token>) {
    lex.truncate(0);
    lex.extras.open.pop();
    if lex.extras.innermost() <= lex.extras.margin {
        lex.set_mode(TokenMode::Code);
    }
}

/// Inside brackets, the statement goes on.
fn line_end(lex: &mut Lexer<Token>) -> Token {
    if lex.mode_depth() > 0 {
        return Token::Nl;
    }
    lex.set_mode(TokenMode::LineStart);
    Token::Newline
}

/// The tokens of `source`, with an error before the last line's end if a bracket is still open.
pub fn tokens(source: &str) -> impl Iterator<Item = (Result<Token, Error>, Span)> {
    let mut lex = Token::lexer(source);
    lex.set_mode(TokenMode::LineStart);
    let next = move || {
        let token = lex.next()?;
        let is_open = token == Ok(Token::Newline) && lex.mode_depth() > 0;
        let error = is_open.then(|| (Err(Error::OpenBracket), lex.span()));
        Some(error.into_iter().chain([(token, lex.span())]))
    };
    std::iter::from_fn(next).flatten()
}
