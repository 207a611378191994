//! JavaScript, with template literals, and `/` as a division or the start of a regular expression.
//!
//! The mode says what may come next. An opening bracket also switches to the mode that its closing
//! one will return to, so `if (a) /b/` has a regular expression and `f(a) /b/ c` two divisions. Only
//! a parser can tell a block from an object: after `}`, this takes `/` to start a regular expression.

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error(Error, |lex| lex.error_kind()))]
#[lexer(modes(
    Operand(includes = Code),
    Operator(includes = Code),
    Property(includes = Code),
    Condition(includes = Code),
    Template,
    Code, // the rules that the first four share
))]
#[lexer(subpattern unicode = r"\\u([0-9a-fA-F]{4}|\{[0-9a-fA-F]+\})")]
#[lexer(subpattern name = r"([\p{ID_Start}$_]|(?&unicode))([\p{ID_Continue}$\u{200C}\u{200D}]|(?&unicode))*")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(subpattern text = r"[^`\\$]|(?&escape)|\$+([^`\\${]|(?&escape))")]
#[lexer(subpattern in_line = r"[^\r\n\u{2028}\u{2029}]")]
#[lexer(skip(r"[\s\u{FEFF}]+", mode = Code))]
pub enum Token {
    #[regex(r"(//|\A#!)(?&in_line)*", mode = Code)]
    #[token("/*", |lex| lex.bump_until("*/").then_some(()).ok_or(Error::UnclosedComment), mode = Code)]
    Comment,

    /// After a dot a keyword is a name too, because a mode's own rule beats an included one.
    #[regex("#?(?&name)", mode(Code, Property), switch = Operator)]
    Name,
    #[regex("this|super|null|true|false", mode = Code, switch = Operator)]
    #[regex("if|for|while|with", followed_by = r"\s*\(", mode = Code, switch = Condition)]
    #[regex(
        "await|break|case|catch|class|const|continue|debugger|default|delete|do|else|export|\
         extends|finally|for|function|if|import|in|instanceof|let|new|return|switch|throw|try|\
         typeof|var|void|while|with|yield",
        mode = Code,
        switch = Operand
    )]
    Keyword,

    #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?|(?&digits)n", mode = Code, switch = Operator)]
    #[regex("0[xXoObB][0-9a-fA-F_]+n?", mode = Code, switch = Operator)]
    Number,
    #[regex(r#""([^"\\\r\n]|(?&escape))*"|'([^'\\\r\n]|(?&escape))*'"#, mode = Code, switch = Operator, unfinished = Error::UnclosedString)]
    String,
    /// Between `[` and `]`, a `/` ends nothing. A `*` cannot come first, where it opens a comment.
    #[regex(r"/([^*/\[\\\r\n]|\\.|\[([^\]\\\r\n]|\\.)*\])([^/\[\\\r\n]|\\.|\[([^\]\\\r\n]|\\.)*\])*/[a-z]*", switch = Operator, unfinished = Error::UnclosedRegex)]
    Regex,

    #[token("`", mode = Code, switch = Operator, push = Template)]
    #[token("`", mode = Template, pop)]
    Backquote,
    /// Text that reaches the end of input is an error.
    #[regex("(?&text)+", mode = Template)]
    #[regex(r"(?&text)*\$+", followed_by = r"`|\$\{", mode = Template)]
    #[regex(r"((?&text)+|\$)\$*\\?\z", |_| Err::<(), _>(Error::UnclosedString), mode = Template)]
    TemplateText,

    #[token("${", mode = Template, push = Operand)]
    #[token("{", mode = Code, switch = Operand, push = Operand)]
    #[token("(", mode = Code, switch = Operator, push = Operand)]
    #[token("(", mode = Condition, switch = Operand, push = Operand)]
    #[token("[", mode = Code, switch = Operator, push = Operand)]
    Open,
    #[regex(r"[)\]}]", mode = Code, pop)]
    Close,
    #[regex(r"\??\.", not_followed_by = "[0-9]", mode = Code, switch = Property)]
    // What may follow these is what might have come in their place.
    #[regex(r"\+\+|--", mode = Code)]
    #[regex(r"([-+*%&|^<>]|\*\*|<<|>>>?|&&|\|\||\?\?|[=!]=?)=?|[~?:;,]|=>|\.\.\.", mode = Code, switch = Operand)]
    #[regex("/=?", mode = Operator, switch = Operand)]
    Punctuator,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Error {
    #[default]
    Unexpected,
    TooDeep,
    UnclosedComment,
    UnclosedRegex,
    UnclosedString,
}

impl From<LexError> for Error {
    fn from(kind: LexError) -> Self {
        if kind == LexError::TooDeep { Error::TooDeep } else { Error::Unexpected }
    }
}
